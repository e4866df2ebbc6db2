/** The first release's names, which know only the TCM XB. Each derives from the whole family's. */
import { SETTINGS, type Settings } from "@tcm-compass/core";
import type { AnyMemory } from "./module/memory.js";
import type { Setup } from "./options.js";
import { ANY_SCENE } from "./switches/scene.js";
import type { SwitchLiteral } from "./switches/spec.js";

/** @deprecated Use `ANY_SCENE`, which has the mountings of every model. */
export const SCENE = {
  ...ANY_SCENE,
  mounting: { ...ANY_SCENE.mounting, choices: SETTINGS.mountingRef.choices },
} as const;

/** @deprecated Use `AnyScene`. */
export type Scene = SwitchLiteral<typeof SCENE, "model" | "garbledTaps" | "asciiTcm2">;

/** @deprecated Use `AnyMemory`. */
export interface Memory extends Omit<AnyMemory, "model" | "componentIds" | "otherFilters"> {
  version: 1;
  settings: Settings;
}

/** @deprecated Use `AnySimulatorOptions`. */
export interface SimulatorOptions extends Setup {
  mounting?: Scene["mounting"];
  saved?: Partial<Settings>;
  unsaved?: Partial<Settings>;
  memory?: Memory;
  onSave?: (memory: Memory) => void;
}

/** For the released signatures that promise a `Memory`. The type is too narrow for version 2. */
export function asReleasedMemory(memory: AnyMemory): Memory {
  return memory as Memory;
}
