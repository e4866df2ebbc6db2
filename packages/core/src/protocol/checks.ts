import { settingsOf, settingSpec } from "../tables/model-lookup.js";
import { MODELS, type ModelName } from "../tables/models.js";
import { ALL_SETTINGS, type AnySettingName, type AnySettingSpec } from "../tables/settings.js";
import { tcmError, type TcmError } from "./errors.js";
import { filterGain } from "./filter-rules.js";

export function invalid(name: string, wanted: string, value: unknown): TcmError {
  const shown = typeof value === "number" ? value : JSON.stringify(value);
  return tcmError("INVALID_VALUE", `${name} must be ${wanted}, not ${shown}`);
}

/** The error for something that a model lacks, such as "gyroX" or "2d calibration". */
export function unsupported(model: ModelName, what: string): TcmError {
  return tcmError("UNSUPPORTED", `The ${MODELS[model].label} has no ${what}`);
}

export function checkRange(
  name: string,
  value: unknown,
  min: number,
  max: number,
  whole?: boolean,
): void {
  if (typeof value !== "number" || !(value >= min && value <= max) || (whole && value % 1)) {
    throw invalid(name, `a ${whole ? "whole " : ""}number from ${min} to ${max}`, value);
  }
}

/** Gives the position of `value` among `choices`. */
export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): number {
  const index = choices.indexOf(value);
  if (index < 0) throw invalid(name, "one of " + choices.join(", "), value);
  return index;
}

function checkSetting(name: string, value: unknown, spec: AnySettingSpec): void {
  if (spec.max) {
    checkRange(name, value, spec.min!, spec.max, spec.format !== "Float32");
  } else if (name === "firTaps" && Array.isArray(value)) {
    checkChoice("The number of firTaps", value.length, spec.choices!);
    checkRange("The sum of firTaps", filterGain(value), 0.99, 1.01);
  } else {
    checkChoice(name, value, spec.choices ?? [true, false]);
  }
}

/** Throws `INVALID_VALUE`, naming the setting and its range, unless a TCM XB can take all. */
export function checkSettings(settings: object): void;
/** The same for one model, with `UNSUPPORTED` for what it lacks, or for "any" model's range. */
export function checkSettings(settings: object, model: ModelName | "any" | undefined): void;
export function checkSettings(settings: object, model?: ModelName | "any"): void {
  // As the callback of `forEach`, this gets an index in place of a model.
  const named = typeof model === "string";
  const target = named ? model : "tcm-xb";
  for (const name of Object.keys(settings) as AnySettingName[]) {
    checkChoice("setting", name, named ? Object.keys(ALL_SETTINGS) : settingsOf("tcm-xb"));
    const spec = target === "any" ? ALL_SETTINGS[name] : settingSpec(target, name);
    if (!spec) throw unsupported(target as ModelName, name);
    checkSetting(name, (settings as Record<string, unknown>)[name], spec);
  }
}
