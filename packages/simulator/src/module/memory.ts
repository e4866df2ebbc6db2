import { checkSettings, COMPONENTS, SETTINGS, tcmError } from "@tcm-compass/core";
import type { Component, Settings } from "@tcm-compass/core";
import type { Correction } from "@tcm-compass/magnetics";
import * as v from "valibot";
import { ANGLES, idsOf, xbNames } from "./components.js";

/** All that kSave can store. It is plain JSON, and every later release opens it. */
export interface Memory {
  format: "tcm-simulator-state";
  /** 1 whenever that can hold the state, so that an earlier release opens it too. */
  version: 1 | 2;
  settings: Settings;
  components: Component[];
  /** Version 2: the whole list, which then counts in place of `components`. */
  componentIds?: number[];
  streaming: boolean;
  sync: boolean;
  /** The user's coefficients by set number, in the board's axes. Other sets are the factory's. */
  magSets: Record<string, Correction>;
  accelSets: Record<string, Correction>;
}

/** The same, as the firmware holds it. */
export interface State extends Pick<Memory, "streaming" | "sync" | "magSets" | "accelSets"> {
  settings: Settings;
  componentIds: number[];
}

/** What the module sends, and whether it sends it unasked. */
export interface Output {
  /** Names or IDs, in order. */
  components?: readonly (Component | number)[];
  streaming?: boolean;
}

/** The highest accelerometer set of any model. */
export const LAST_ACCEL_SET = 7;

export function factoryState(): State {
  const defaults = Object.entries(SETTINGS).map(([name, row]) => [name, row.default]);
  return {
    settings: Object.fromEntries(defaults) as Settings,
    componentIds: [...ANGLES],
    streaming: false,
    sync: false,
    magSets: {},
    accelSets: {},
  };
}

export function memoryOf(state: State): Memory {
  const { settings, componentIds, ...rest } = structuredClone(state);
  const components = xbNames(componentIds);
  const first = { format: "tcm-simulator-state", version: 1, settings, components } as const;
  if (components.length === componentIds.length) return { ...first, ...rest };
  return { ...first, version: 2, componentIds, ...rest };
}

export function stateOf(memory: Memory): State {
  const { settings, components, streaming, sync, magSets, accelSets } = memory;
  const componentIds = memory.componentIds ?? idsOf(components);
  return { settings, componentIds, streaming, sync, magSets, accelSets };
}

const finite = v.pipe(v.number(), v.finite());
const triple = v.strictTuple([finite, finite, finite]);
const sets = v.record(
  v.pipe(v.string(), v.regex(/^[0-7]$/, "Expected a set from 0 to 7")),
  v.object({ offset: triple, matrix: v.strictTuple([triple, triple, triple]) }),
);
const SCHEMA = v.object({
  format: v.literal("tcm-simulator-state"),
  version: v.picklist(
    [1, 2],
    (issue) => `This release reads versions 1 and 2, not ${issue.received}`,
  ),
  // A module takes these two beyond the limits that the driver keeps to.
  settings: v.looseObject({
    firTaps: v.optional(v.union([v.number(), v.array(finite)])),
    accelCoeffSet: v.optional(v.picklist([...Array(LAST_ACCEL_SET + 1).keys()])),
  }),
  components: v.array(v.picklist(Object.keys(COMPONENTS) as Component[])),
  componentIds: v.optional(
    v.array(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(255))),
  ),
  streaming: v.boolean(),
  sync: v.boolean(),
  magSets: sets,
  accelSets: sets,
});

/** Gives a checked copy of stored memory. Throws `BAD_FILE`, naming `source` and what is wrong. */
export function parseMemory(stored: unknown, source: string): Memory {
  try {
    const memory = v.parse(SCHEMA, stored, { abortEarly: true });
    const settings = { ...factoryState().settings, ...memory.settings } as Settings;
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
