import { filterApplies, hasComponent, type ModelName, type Reading } from "@tcm-compass/core";
import { describeHeadingStatus, isDistorted } from "@tcm-compass/formats";
import { WATCH_COMPONENTS } from "@tcm-compass/magnetics";
import { ANGLES } from "../../instruments/angles.js";
import type { SomeSettings } from "../../state/module-settings.js";
import type { Tone } from "../../ui/panel.js";

export const TEST_COMPONENTS = [...ANGLES, "distortion", "calStatus"] as const;

export const WATCHED_COMPONENTS = [...TEST_COMPONENTS, ...WATCH_COMPONENTS] as const;

/** Only some models have these. */
const EXTRAS = ["headingStatus", "headingError", "gyroX", "gyroY", "gyroZ"] as const;

type Extra = (typeof EXTRAS)[number];

export function extrasOf(model: ModelName): Extra[] {
  return EXTRAS.filter((name) => hasComponent(model, name));
}

/** The heading status between good and distorted. */
const WITHIN_10_DEGREES = 2;

/** A module in sync mode may leave the flags out. */
export type TestReading = Reading &
  Partial<Reading<"distortion" | "calStatus" | Extra>> & {
    disturbed?: boolean;
    /** As it was when the reading came, since a restart can change it. */
    north?: string;
  };

export interface Trust {
  tone: Tone;
  flag:
    | "Live"
    | "Snapshot"
    | "Distorted"
    | "Disturbed"
    | "Garbled"
    | "Stale"
    | "Stopped"
    | "Waiting"
    | "Ready";
  detail: string;
  /** The reading, if it may be shown. */
  reading?: TestReading;
}

/** Seconds without a reading after which the last one is too old. `roundTrip` is in milliseconds. */
export function staleAfter(settings: SomeSettings, pollDelay: number, roundTrip = 0): number {
  const { acquisitionMode, sampleDelay = 0, acquireDelay = 0, firTaps = 0 } = settings;
  const flushes = settings.flushFilter && filterApplies(settings);
  const taps = typeof firTaps === "number" ? firTaps : firTaps.length;
  const measuring = (acquireDelay + 1 / 25) * (flushes ? Math.max(taps, 1) : 1);
  const pause = acquisitionMode === "continuous" ? sampleDelay : pollDelay + roundTrip / 1000;
  return 1 + measuring + pause;
}

function judge(reading: TestReading, sound: Trust): Trust {
  if (isDistorted(reading)) {
    const cause = reading.distortion
      ? "The field is beyond the sensor's range."
      : "The module gives its heading as over 10° uncertain.";
    const detail = `${cause} Do not steer by this heading.`;
    return { tone: "bad", flag: "Distorted", detail, reading };
  }
  if (reading.disturbed) {
    const cause = reading.calStatus === false ? ", as it does in any turn until you calibrate" : "";
    const detail = `${sound.detail} The field's strength or dip has changed${cause}. Do not steer by this heading.`;
    return { tone: "bad", flag: sound.flag === "Live" ? "Disturbed" : sound.flag, detail, reading };
  }
  const doubts = [
    reading.headingStatus === WITHIN_10_DEGREES &&
      `The module gives its heading as only ${describeHeadingStatus(WITHIN_10_DEGREES)}.`,
    reading.calStatus === false && "Not calibrated: iron nearby bends the heading.",
  ].filter(Boolean);
  if (!doubts.length) return { ...sound, reading };
  return { ...sound, tone: "warn", detail: [sound.detail, ...doubts].join(" "), reading };
}

export function judgeLive(reading: TestReading, age: number, limit: number, lost: boolean): Trust {
  if (!lost && age <= limit) return judge(reading, { tone: "good", flag: "Live", detail: "" });
  return { tone: "bad", flag: "Stale", detail: `The last reading is ${Math.ceil(age)} s old.` };
}

export function judgeSnapshot(reading: TestReading, age: number): Trust {
  const unflagged = reading.distortion === undefined ? " It came with no distortion flag." : "";
  const detail = `Taken ${Math.floor(age)} s ago, and not live.${unflagged}`;
  return judge(reading, { tone: "info", flag: "Snapshot", detail });
}
