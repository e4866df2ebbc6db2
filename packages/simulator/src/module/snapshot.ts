import type { Settings } from "@tcm-compass/core";
import { tapsOf } from "./filter.js";
import type { State } from "./memory.js";

/** All that a guest must hand back as it was found. Two of these compare with a deep equality. */
export interface Snapshot {
  settings: Settings;
  /** The component list, in order. */
  componentIds: number[];
  streaming: boolean;
  /** The filter's coefficients, exactly as the module holds them. */
  taps: number[];
}

export function snapshotOf({ settings, componentIds, streaming }: State): Snapshot {
  const taps = [...tapsOf(settings.firTaps)];
  return structuredClone({ settings, componentIds, streaming, taps });
}
