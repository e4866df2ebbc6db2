import type { AbortSignalLike, CompassInfo, LinkStats, ModuleOutput } from "@tcm-compass/core";
import type { SettingName, Settings, Traffic } from "@tcm-compass/core";

export interface DoctorOptions {
  /** Gives up, with code `ABORTED`, once the settings are put back. */
  signal?: AbortSignalLike;
  /** Told in a few words what is being done now. */
  onProgress?: (step: string) => void;
}

/** A `note` is worth knowing, a `warning` may spoil the heading, and a `problem` does. */
export type Level = "ok" | "note" | "warning" | "problem";

export interface Finding {
  /** Stable. For a finding about one setting it is the setting's name. */
  id: string;
  label: string;
  level: Level;
  /** What was found, in a few words. */
  summary: string;
  /** What to do about it. Absent if the level is `ok`. */
  advice?: string;
}

/** The mean of some readings, and the difference between their largest and smallest. */
export interface Spread {
  mean: number;
  range: number;
}

/** Which way a quaternion must turn to agree with heading, pitch and roll. */
export type QuaternionSense = "body to earth" | "earth to body" | "either" | "neither";

export interface SensorMeasurements {
  /** Magnitudes: the field and its horizontal part in µT, and gravity in g. */
  field: Spread;
  horizontalField: Spread;
  gravity: Spread;
  /** Degrees between the host's vertical and the true one. */
  tilt: Spread;
  /** NaN on a model without a thermometer. */
  temperature: Spread;
  /** Whether any reading had the distortion flag, or a heading status of 3. */
  distorted: boolean;
  /** Whether it was the flag. */
  fieldOutOfRange?: boolean;
  calibrated: boolean;
  /** The worst that was seen. These three are absent on a model that lacks them. */
  headingStatus?: number;
  headingError?: Spread;
  quaternion?: { sense: QuaternionSense; lacksDeclination: boolean };
}

export interface Measurements {
  /** What the driver counted during the examination. */
  link: LinkStats;
  /** Milliseconds that an exchange took, beyond the time of its bytes. */
  roundTrip?: number;
  /** Polled readings of heading, pitch and roll a second. Absent if too few came. */
  sampleRate?: number;
  /** Absent if no reading came. */
  sensors?: SensorMeasurements;
  /** Why readings stopped coming, if they did. */
  failure?: string;
}

export interface DoctorReport {
  format: "tcm-doctor";
  version: 1;
  /** ISO 8601, in UTC. */
  time: string;
  info: CompassInfo;
  /** Those that this module has: fewer or more than a TCM XB's. */
  settings: Settings;
  /** The component list and the stream as found. Absent if no reading came. */
  output?: ModuleOutput;
  measurements: Measurements;
  findings: Finding[];
  /** The worst level among the findings. */
  level: Level;
}

export interface ProbeAnswer {
  /** Stable, and unique in the report. */
  id: string;
  question: string;
  /** `null` if this run could not tell. `remark` then says why. */
  answer: string | null;
  remark?: string;
}

export interface ProbeCheck {
  title: string;
  answers: ProbeAnswer[];
  /** Why the check broke off, if it did. */
  failure?: string;
  /** Every byte of the check, which runs twice, with milliseconds from its start. */
  traffic: { ms: number; direction: Traffic["direction"]; hex: string }[];
}

export interface ProbeReport {
  format: "tcm-probe";
  version: 1;
  /** ISO 8601, in UTC. */
  time: string;
  info: CompassInfo;
  /** Those that this module has: fewer or more than a TCM XB's. */
  settings: Settings;
  checks: ProbeCheck[];
  /** The checks that need what this module lacks, each with a sentence on that. */
  skipped?: { title: string; reason: string }[];
  /** The settings, of any model, that read differently afterwards. It should be empty. */
  unrestored: SettingName[];
  /** What the user should know or do now, as sentences. */
  warnings: string[];
}
