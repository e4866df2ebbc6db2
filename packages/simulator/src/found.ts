/** The state in which earlier owners left the module. */
import { checkSettings, COMPONENTS, firCoefficients, tcmError } from "@tcm-compass/core";
import type { Component, Settings } from "@tcm-compass/core";
import { componentName, type ExtraComponents } from "./module/components.js";
import { swapHalves } from "./module/dialect.js";
import { factoryState, parseMemory, stateOf, type Output, type State } from "./module/memory.js";
import type { SimulatorOptions } from "./options.js";
import { checkSwitch } from "./switches/spec.js";

export function checkExtraComponents(extra: ExtraComponents): void {
  for (const [key, size] of Object.entries(extra)) {
    const id = Number(key);
    if (!/^\d+$/.test(key) || id > 255 || componentName(id)) {
      throw tcmError("INVALID_VALUE", `An extra component needs a free ID up to 255, not ${key}`);
    }
    checkSwitch(`The size of component ${id}`, { default: 4, choices: [1, 4], help: "" }, size);
  }
}

function componentId(component: Component | number, extra: ExtraComponents): number {
  if (typeof component !== "number") {
    const choices = Object.keys(COMPONENTS);
    checkSwitch("A component", { default: "", choices, help: "" }, component);
    return COMPONENTS[component].id;
  }
  if (componentName(component) || extra[component]) return component;
  throw tcmError("INVALID_VALUE", `Component ${component} is unknown. Give the size of its value.`);
}

function leave(
  state: State,
  settings: Partial<Settings> = {},
  { components, streaming }: Output = {},
  extra: ExtraComponents = {},
): State {
  checkSettings(settings);
  Object.assign(state.settings, structuredClone(settings));
  const list = components ?? state.componentIds;
  state.componentIds = [...new Set(list.map((component) => componentId(component, extra)))];
  if (streaming !== undefined) checkSwitch("streaming", { default: false, help: "" }, streaming);
  state.streaming = streaming ?? state.streaming;
  if (streaming) state.settings.acquisitionMode = "continuous";
  return state;
}

export function savedState(options: SimulatorOptions): State {
  const { memory, saved, savedOutput, extraComponents } = options;
  const before = memory === undefined ? factoryState() : stateOf(parseMemory(memory, "The memory"));
  const state = leave(before, saved, savedOutput, extraComponents);
  if (options.garbledTaps) {
    const { firTaps } = state.settings;
    const taps = typeof firTaps === "number" ? firCoefficients(firTaps || 32) : firTaps;
    Object.assign(state.settings, { bigEndian: false, firTaps: swapHalves(taps) });
  }
  return state;
}

export function liveState(options: SimulatorOptions, saved: State): State {
  const { unsaved, unsavedOutput, extraComponents } = options;
  return leave(structuredClone(saved), unsaved, unsavedOutput, extraComponents);
}
