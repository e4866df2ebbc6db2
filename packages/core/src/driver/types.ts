import type { ScoreReport } from "../protocol/score.js";
import type { CalibrationMethod } from "../tables/calibration-methods.js";
import type { AnyComponent, Reading } from "../tables/components.js";

/** Time, as the driver sees it. Tests and the simulator supply a virtual one. */
export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  setTimeout(callback: () => void, ms: number): unknown;
  clearTimeout(timer: unknown): void;
}

/** Who paces a stream: the host, the module, or the host with the module asleep in between. */
export type StreamMode = "poll" | "continuous" | "sync";

export interface CalibrationOptions {
  /** Default `"full-range"`. */
  method?: CalibrationMethod;
  /** Default: the count recommended for the method. */
  points?: number;
  /** Take points on `takeSample()`. A module may still take the first by itself. */
  manual?: boolean;
  /** The sets to calibrate into. They stay selected unless the run is aborted or fails. */
  magCoeffSet?: number;
  accelCoeffSet?: number;
  /** Whether the module sends attitude meanwhile. Default true. */
  liveAttitude?: boolean;
  /** Gets each count that the module reports. At `count === points` it is computing. */
  onPoint?: (count: number, points: number) => void;
  /** Gets the live attitude, in degrees. */
  onAttitude?: (attitude: Reading) => void;
}

/** An aborted module may send no score. Numbers after an abort may mean new coefficients. */
export interface CalibrationResult extends ScoreReport {
  method: CalibrationMethod;
  /** The last count that the module reported. */
  count: number;
}

export interface CalibrationRun {
  /** Settles once the settings that the run needed are put back. Nothing is saved. */
  readonly result: Promise<CalibrationResult>;
  /** Asks for a point. The module takes it only once it has moved enough and is still. */
  takeSample(): void;
  abort(): void;
}

/** What a module sends to the software that owns it. */
export interface ModuleOutput {
  /** In the order of each reading. A component that has no name here is given by its ID. */
  components: readonly (AnyComponent | number)[];
  /** Whether it sends readings unasked. */
  streaming: boolean;
}

/** Later releases may add to these. */
export type WarningCode =
  /** A stream was too slow to wait for, or had to be stopped unheard. One is taken to have run. */
  | "STREAM_ASSUMED"
  /** A save is about to store the stream that the module was found with. */
  | "STREAM_SAVED"
  /** A save is about to store the module with its stream stopped, as it is deaf while streaming. */
  | "STREAM_NOT_SAVED"
  /** A save is about to store whatever the module is doing. Its stream would be too slow to hear. */
  | "STREAM_UNKNOWN"
  /** The module on the port is not the one that was there before. */
  | "OTHER_UNIT";

/** Something that the user should know, although no call fails. */
export interface Warning {
  code: WarningCode;
  message: string;
}
