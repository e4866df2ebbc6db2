import type { Reading, Settings } from "@tcm-compass/core";
import { WATCH_COMPONENTS } from "@tcm-compass/magnetics";
import { ANGLES } from "../../instruments/angles.js";
import type { Tone } from "../../ui/panel.js";

export const TEST_COMPONENTS = [...ANGLES, "distortion", "calStatus"] as const;

export const WATCHED_COMPONENTS = [...TEST_COMPONENTS, ...WATCH_COMPONENTS] as const;

/** A module in sync mode may leave the flags out. */
export type TestReading = Reading &
  Partial<Reading<"distortion" | "calStatus">> & { disturbed?: boolean };

export interface Trust {
  tone: Tone;
  flag: "Live" | "Snapshot" | "Distorted" | "Disturbed" | "Stale" | "Stopped" | "Waiting" | "Ready";
  detail: string;
  /** The reading, if it may be shown. */
  reading?: TestReading;
}

/** Seconds without a reading after which the last one is too old to show. */
export function staleAfter(settings: Settings, pollDelay: number): number {
  const { acquisitionMode, sampleDelay, acquireDelay, flushFilter, firTaps } = settings;
  const taps = typeof firTaps === "number" ? firTaps : firTaps.length;
  const measuring = (acquireDelay + 1 / 25) * (flushFilter ? Math.max(taps, 1) : 1);
  return 1 + measuring + (acquisitionMode === "poll" ? pollDelay : sampleDelay);
}

function judge(reading: TestReading, sound: Trust): Trust {
  if (reading.distortion) {
    const detail = "The field is beyond the sensor's range. Do not steer by this heading.";
    return { tone: "bad", flag: "Distorted", detail, reading };
  }
  if (reading.disturbed) {
    const cause = reading.calStatus === false ? ", as it does in any turn until you calibrate" : "";
    const detail = `${sound.detail} The field's strength or dip has changed${cause}. Do not steer by this heading.`;
    return { tone: "bad", flag: sound.flag === "Live" ? "Disturbed" : sound.flag, detail, reading };
  }
  if (reading.calStatus !== false) return { ...sound, reading };
  const detail = `${sound.detail} Not calibrated: iron nearby bends the heading.`;
  return { ...sound, tone: "warn", detail, reading };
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
