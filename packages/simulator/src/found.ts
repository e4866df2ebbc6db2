/** Which module this is, and the state in which earlier owners left it. */
import { ALL_COMPONENTS, ALL_SETTINGS, checkSettings, firCoefficients } from "@tcm-compass/core";
import { MODELS, tcmError, unsupported } from "@tcm-compass/core";
import type { AnyComponent, AnySettingName, AnySettings } from "@tcm-compass/core";
import { componentName, type ExtraComponents } from "./module/components.js";
import { setFilters } from "./module/filter.js";
import { factoryState, parseMemory, stateOf, type Output, type State } from "./module/memory.js";
import { quirksOf, Variant } from "./module/variant.js";
import { swapHalves } from "./module/wire.js";
import type { Setup } from "./options.js";
import { ANY_SCENE, QUIRKS } from "./switches/index.js";
import { checkOneOf, checkSwitch, withDefaults } from "./switches/spec.js";

export interface Found {
  variant: Variant;
  flash: State;
  ram: State;
}

export function foundModule(options: Setup): Found {
  const memory =
    options.memory === undefined ? undefined : parseMemory(options.memory, "The memory");
  const stored = memory && (memory.model ?? "tcm-xb");
  const variant = variantOf({ ...options, model: options.model ?? stored });
  if (stored && stored !== variant.model) {
    const labels = `a ${MODELS[stored].label}'s, and cannot go into a ${variant.row.label}`;
    throw tcmError("BAD_FILE", `The saved state is ${labels}.`);
  }
  const flash = memory ? stateOf(memory, variant) : factoryState(variant);
  applyOwnersChanges(flash, variant, options.saved, options.savedOutput);
  if (options.garbledTaps) garbleTaps(flash, variant);
  const ram = structuredClone(flash);
  applyOwnersChanges(ram, variant, options.unsaved, options.unsavedOutput);
  return { variant, flash, ram };
}

function variantOf(options: Setup): Variant {
  const { model = "tcm-xb", extraComponents = {}, silentSettings = [], quirks = {} } = options;
  checkSwitch("model", ANY_SCENE.model, model);
  checkExtraComponents(extraComponents);
  for (const name of silentSettings) checkOneOf("A setting", Object.keys(ALL_SETTINGS), name);
  const usual = { ...quirksOf(model), ...(options.savedOutput && { savesStreaming: true }) };
  const given = Object.entries(quirks).filter(([, value]) => value !== undefined);
  const all = withDefaults(QUIRKS, { ...usual, ...Object.fromEntries(given) });
  return new Variant(model, all, extraComponents, silentSettings);
}

function checkExtraComponents(extra: ExtraComponents): void {
  for (const [key, size] of Object.entries(extra)) {
    const id = Number(key);
    if (!/^\d+$/.test(key) || id > 255 || componentName(id)) {
      throw tcmError("INVALID_VALUE", `An extra component needs a free ID up to 255, not ${key}`);
    }
    checkOneOf(`The size of component ${id}`, [1, 4], size);
  }
}

function componentId(component: AnyComponent | number, variant: Variant): number {
  const isName = typeof component !== "number";
  if (isName) checkOneOf("A component", Object.keys(ALL_COMPONENTS), component);
  const id = isName ? ALL_COMPONENTS[component].id : component;
  if (variant.hasComponent(id)) return id;
  const name = componentName(id);
  if (name) throw unsupported(variant.model, name);
  throw tcmError("INVALID_VALUE", `Component ${id} is unknown. Give the size of its value.`);
}

/** A quirk can widen a range beyond the model's. */
function checkSetting(variant: Variant, name: AnySettingName, value: unknown): void {
  const { min, max, choices, format } = (name in ALL_SETTINGS && variant.setting(name)) || {};
  const isNumber = typeof value === "number" && (format === "Float32" || Number.isInteger(value));
  if (isNumber ? value >= min! && value <= max! : choices?.includes(value as string)) return;
  if (format === "Boolean" && typeof value === "boolean") return;
  checkSettings({ [name]: value }, variant.model === "tcm-xb" ? undefined : variant.model);
}

function applyOwnersChanges(
  state: State,
  variant: Variant,
  settings: Partial<AnySettings> = {},
  { components, streaming }: Output = {},
): void {
  for (const [name, value] of Object.entries(settings)) {
    checkSetting(variant, name as AnySettingName, value);
  }
  Object.assign(state.settings, structuredClone(settings));
  if ("firTaps" in settings) setFilters(state, variant.filterAxes, state.settings.firTaps);
  const list = components ?? state.componentIds;
  state.componentIds = [...new Set(list.map((component) => componentId(component, variant)))];
  if (streaming !== undefined) checkSwitch("streaming", { default: false, help: "" }, streaming);
  state.streaming = streaming ?? state.streaming;
  if (streaming) state.settings.acquisitionMode = "continuous";
}

function garbleTaps(state: State, { filterAxes }: Variant): void {
  const { firTaps } = state.settings;
  const taps = typeof firTaps === "number" ? firCoefficients(firTaps || 32) : firTaps;
  state.settings.bigEndian = false;
  setFilters(state, filterAxes, swapHalves(taps));
}
