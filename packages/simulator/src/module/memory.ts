import { ALL_SETTINGS, checkSettings, hasComponent, MODELS } from "@tcm-compass/core";
import { settingSpec, tcmError } from "@tcm-compass/core";
import type { AnyComponent, AnySettingName, AnySettings } from "@tcm-compass/core";
import type { Component, ModelName, Settings } from "@tcm-compass/core";
import type { Correction } from "@tcm-compass/magnetics";
import * as v from "valibot";
import { componentName, idsOf } from "./components.js";
import { setFilters, type Filter } from "./filter.js";
import type { Variant } from "./variant.js";

/**
 * A TCM XB's settings, and those that the model adds. One that it lacks stays at its default.
 * `mountingRef` is typed as an XB's, though a Prime's may be any `AnyMounting`.
 */
export type ModelSettings = Settings & Partial<AnySettings>;

/** All that kSave can store. It is plain JSON, and every later release opens it. */
export interface AnyMemory {
  format: "tcm-simulator-state";
  /** 1 for a TCM XB with none but its own components, so that an earlier release opens it too. */
  version: 1 | 2;
  settings: ModelSettings;
  /** Those of the list that a TCM XB has. */
  components: Component[];
  streaming: boolean;
  sync: boolean;
  /** The user's coefficients by set number, in the board's axes. Other sets are the factory's. */
  magSets: Record<string, Correction>;
  accelSets: Record<string, Correction>;
  /** Version 2. */
  model?: ModelName;
  /** Version 2: the whole list, which then counts in place of `components`. */
  componentIds?: number[];
  /** Version 2: the filters on axes after the first, by axis. */
  otherFilters?: Record<string, Filter>;
}

/** The same, as the firmware holds it. */
export interface State extends Pick<AnyMemory, "streaming" | "sync" | "magSets" | "accelSets"> {
  settings: AnySettings;
  componentIds: number[];
  otherFilters: Record<string, Filter>;
}

/** What the module sends, and whether it sends it unasked. */
export interface Output {
  /** Names or IDs, in order. */
  components?: readonly (AnyComponent | number)[];
  streaming?: boolean;
}

/** The highest coefficient set of any model. */
export const LAST_SET = ALL_SETTINGS.magCoeffSet.max;

function factorySettings(model: ModelName): AnySettings {
  const names = Object.keys(ALL_SETTINGS) as AnySettingName[];
  const defaults = names.map((name) => [
    name,
    (settingSpec(model, name) ?? ALL_SETTINGS[name]).default,
  ]);
  return Object.fromEntries(defaults) as AnySettings;
}

export function factoryState({ model, factoryList, filterAxes }: Variant): State {
  const settings = factorySettings(model);
  const idle = { streaming: false, sync: false, magSets: {}, accelSets: {} };
  const state = { settings, componentIds: factoryList, otherFilters: {}, ...idle };
  setFilters(state, filterAxes, settings.firTaps);
  return state;
}

/** The names of those components that a TCM XB has. */
export function xbNames(ids: readonly number[]): AnyMemory["components"] {
  return ids
    .map(componentName)
    .filter((name): name is AnyMemory["components"][0] => !!name && hasComponent("tcm-xb", name));
}

export function settingsShown(settings: AnySettings, model: ModelName): ModelSettings {
  const isShown = ([name]: [string, unknown]): boolean =>
    name in MODELS["tcm-xb"].settings || name in MODELS[model].settings;
  return structuredClone(
    Object.fromEntries(Object.entries(settings).filter(isShown)),
  ) as ModelSettings;
}

export function memoryOf(state: State, model: ModelName): AnyMemory {
  const { settings, componentIds, otherFilters, ...rest } = structuredClone(state);
  const components = xbNames(componentIds);
  const memory: AnyMemory = {
    format: "tcm-simulator-state",
    version: 1,
    settings: settingsShown(settings, model),
    components,
    ...rest,
  };
  const fitsVersion1 =
    model === "tcm-xb" &&
    components.length === componentIds.length &&
    !Object.keys(otherFilters).length &&
    settings.userCalNumPoints <= MODELS[model].maxPoints;
  return fitsVersion1 ? memory : { ...memory, version: 2, model, componentIds, otherFilters };
}

export function stateOf(memory: AnyMemory, variant: Variant): State {
  const { components, streaming, sync, magSets, accelSets } = memory;
  const settings = { ...factorySettings(variant.model), ...memory.settings };
  const componentIds = memory.componentIds ?? idsOf(components);
  const state = { settings, componentIds, otherFilters: {}, streaming, sync, magSets, accelSets };
  setFilters(state, variant.filterAxes, settings.firTaps);
  Object.assign(state.otherFilters, memory.otherFilters);
  return state;
}

const finite = v.pipe(v.number(), v.finite());
const triple = v.strictTuple([finite, finite, finite]);
const sets = v.record(
  v.pipe(v.string(), v.regex(/^[0-7]$/, "Expected a set from 0 to 7")),
  v.object({ offset: triple, matrix: v.strictTuple([triple, triple, triple]) }),
);
const filter = v.union([v.number(), v.array(finite)]);
const mergeRate = v.optional(v.pipe(finite, v.gtValue(0)));
const SCHEMA = v.object({
  format: v.literal("tcm-simulator-state"),
  version: v.picklist(
    [1, 2],
    (issue) => `This release reads versions 1 and 2, not ${issue.received}`,
  ),
  // A module takes these beyond the limits that the driver keeps to.
  settings: v.looseObject({
    firTaps: v.optional(filter),
    accelCoeffSet: v.optional(v.picklist([...Array(LAST_SET + 1).keys()])),
    mergeRate,
    magMergeRate: mergeRate,
  }),
  components: v.array(v.picklist(MODELS["tcm-xb"].components)),
  streaming: v.boolean(),
  sync: v.boolean(),
  magSets: sets,
  accelSets: sets,
  model: v.optional(v.picklist(Object.keys(MODELS) as ModelName[])),
  componentIds: v.optional(
    v.array(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(255))),
  ),
  otherFilters: v.optional(
    v.record(v.pipe(v.string(), v.regex(/^[2-6]$/, "Expected an axis from 2 to 6")), filter),
  ),
});

/** Gives a checked copy of stored memory. Throws `BAD_FILE`, naming `source` and what is wrong. */
export function parseMemory(stored: unknown, source: string): AnyMemory {
  try {
    const memory = v.parse(SCHEMA, stored, { abortEarly: true });
    const { model = "tcm-xb", otherFilters = {} } = memory;
    const settings = { ...settingsShown(factorySettings(model), model), ...memory.settings };
    const others = Object.entries(settings).filter(
      ([name]) => !(name in SCHEMA.entries.settings.entries),
    );
    checkSettings(Object.fromEntries(others), memory.version === 1 ? undefined : "any");
    for (const taps of [settings.firTaps, ...Object.values(otherFilters)]) {
      checkSettings({ firTaps: typeof taps === "number" ? taps : taps.length });
    }
    return { ...memory, settings } as AnyMemory;
  } catch (error) {
    const path = v.isValiError(error) && v.getDotPath(error.issues[0]);
    const reason = `${path ? `${path}: ` : ""}${(error as Error).message}`.slice(0, 300);
    throw tcmError("BAD_FILE", `${source} is not a simulator's saved state. ${reason}.`, error);
  }
}
