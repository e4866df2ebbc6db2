import type { ModelName } from "@tcm-compass/core";
import { tapsOf } from "./filter.js";
import { settingsShown, type ModelSettings, type State } from "./memory.js";

/** All that a guest must hand back as it was found. Two of these compare with a deep equality. */
export interface Snapshot {
  settings: ModelSettings;
  /** The component list, in order. */
  componentIds: number[];
  streaming: boolean;
  /** The filter's coefficients, exactly as the module holds them. */
  taps: number[];
  /** Those of the axes after the first, on a model that has more than one filter. */
  otherTaps: Record<string, number[]>;
}

export function snapshotOf(state: State, model: ModelName): Snapshot {
  const others = Object.entries(state.otherFilters);
  return {
    settings: settingsShown(state.settings, model),
    componentIds: [...state.componentIds],
    streaming: state.streaming,
    taps: [...tapsOf(state.settings.firTaps)],
    otherTaps: Object.fromEntries(others.map(([axis, filter]) => [axis, [...tapsOf(filter)]])),
  };
}
