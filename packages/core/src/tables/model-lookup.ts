import type { AnyComponent } from "./components.js";
import { ALL_FRAMES, type AnyFrameName } from "./frames.js";
import { MODELS, type ModelName } from "./models.js";
import { ALL_SETTINGS, type AnySettingName, type AnySettingSpec } from "./settings.js";

/** Every model has the frames up to this ID. */
const LAST_COMMON_FRAME = 31;

/** The model that a type string names. A little-endian module may send it backwards. */
export function modelOfType(type: string): ModelName {
  const backwards = type.split("").reverse().join("");
  for (const model of Object.keys(MODELS) as ModelName[]) {
    const types = MODELS[model].types;
    if (types.includes(type) || types.includes(backwards)) return model;
  }
  return "unknown";
}

/** Which questions a module answered. */
export interface ModelAnswers {
  functionalMode: boolean;
  serialNumber: boolean;
  milOutput: boolean;
  syncMode: boolean;
  magCoeffSet?: boolean;
}

/** The model of a module whose type gave `named`, which is "unknown" or ambiguous. */
export function modelOfAnswers(answers: ModelAnswers, named: ModelName): ModelName {
  if (named === "trax") return answers.serialNumber ? "trax2" : "trax";
  // The XB's own manual prints a reply that says "TCM5". A real TCM5 has no coefficient sets.
  if (named === "tcm5") return answers.magCoeffSet ? "tcm-xb" : "tcm5";
  // Only the XB and its kin have sync mode, and they may have a serial number too.
  if (answers.syncMode) return "tcm-xb";
  if (answers.functionalMode) return answers.serialNumber ? "targetpoint-tcm" : "trax";
  if (!answers.milOutput) return "unknown";
  return answers.serialNumber ? "targetpoint3" : "tcm-xb";
}

export function hasFrame(model: ModelName, name: AnyFrameName): boolean {
  return ALL_FRAMES[name].id <= LAST_COMMON_FRAME || MODELS[model].extraFrames.includes(name);
}

export function hasComponent(model: ModelName, name: AnyComponent): boolean {
  return MODELS[model].components.includes(name);
}

/** A setting's row with this model's range and default, or nothing if the model lacks it. */
export function settingSpec(model: ModelName, name: AnySettingName): AnySettingSpec | undefined {
  const differences = MODELS[model].settings[name];
  return differences && { ...ALL_SETTINGS[name], ...differences };
}

/** The names of a model's settings, in the order of `ALL_SETTINGS`. */
export function settingsOf(model: ModelName): AnySettingName[] {
  const names = Object.keys(ALL_SETTINGS) as AnySettingName[];
  return names.filter((name) => MODELS[model].settings[name]);
}
