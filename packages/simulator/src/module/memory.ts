import { checkSettings, COMPONENTS, SETTINGS, tcmError } from "@tcm-compass/core";
import type { Component, Settings } from "@tcm-compass/core";
import type { Correction } from "@tcm-compass/magnetics";
import * as v from "valibot";

/** All that kSave can store. It is plain JSON, and every later release opens it. */
export interface Memory {
  format: "tcm-simulator-state";
  version: 1;
  settings: Settings;
  components: Component[];
  streaming: boolean;
  sync: boolean;
  /** The user's coefficients by set number, in the board's axes. Other sets are the factory's. */
  magSets: Record<string, Correction>;
  accelSets: Record<string, Correction>;
}

export const ANGLES: readonly Component[] = ["heading", "pitch", "roll"];

/** The highest accelerometer set of any model. */
export const LAST_ACCEL_SET = 7;

export function factoryMemory(): Memory {
  const defaults = Object.entries(SETTINGS).map(([name, row]) => [name, row.default]);
  return {
    format: "tcm-simulator-state",
    version: 1,
    settings: Object.fromEntries(defaults) as Settings,
    components: [...ANGLES],
    streaming: false,
    sync: false,
    magSets: {},
    accelSets: {},
  };
}

const finite = v.pipe(v.number(), v.finite());
const triple = v.strictTuple([finite, finite, finite]);
const sets = v.record(
  v.pipe(v.string(), v.regex(/^[0-7]$/, "Expected a set from 0 to 7")),
  v.object({ offset: triple, matrix: v.strictTuple([triple, triple, triple]) }),
);
const SCHEMA = v.object({
  format: v.literal("tcm-simulator-state"),
  version: v.literal(1, (issue) => `This release reads version 1, not ${issue.received}`),
  // A module takes these two beyond the limits that the driver keeps to.
  settings: v.looseObject({
    firTaps: v.optional(v.union([v.number(), v.array(finite)])),
    accelCoeffSet: v.optional(v.picklist([...Array(LAST_ACCEL_SET + 1).keys()])),
  }),
  components: v.array(v.picklist(Object.keys(COMPONENTS) as Component[])),
  streaming: v.boolean(),
  sync: v.boolean(),
  magSets: sets,
  accelSets: sets,
});

/** Gives a checked copy of stored memory. Throws `BAD_FILE`, naming `source` and what is wrong. */
export function parseMemory(stored: unknown, source: string): Memory {
  try {
    const memory = v.parse(SCHEMA, stored, { abortEarly: true });
    const settings = { ...factoryMemory().settings, ...memory.settings } as Settings;
    const { firTaps } = settings;
    const count = typeof firTaps === "number" ? firTaps : firTaps.length;
    checkSettings({ ...settings, accelCoeffSet: 0, firTaps: count });
    return { ...memory, settings };
  } catch (error) {
    const path = v.isValiError(error) && v.getDotPath(error.issues[0]);
    const reason = `${path ? `${path}: ` : ""}${(error as Error).message}`.slice(0, 300);
    throw tcmError("BAD_FILE", `${source} is not a simulator's saved state. ${reason}.`, error);
  }
}
