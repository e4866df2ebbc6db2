import { ALL_SETTINGS, checkSettings, settingsOf, tcmError } from "@tcm-compass/core";
import type { AnySettingName, AnySettings, ModelName } from "@tcm-compass/core";
import type { SettingName, Settings, AnySettingSpec } from "@tcm-compass/core";
import { quote } from "../text/messages.js";
import { nameKey, parseDecimal, parseFlag, shortFloat } from "../text/values.js";

export const SETTING_NAMES = Object.keys(ALL_SETTINGS) as AnySettingName[];

/** Finds a setting of any model by its name in any case, or by PNI's: `true-north`, `kTrueNorth`. */
export function parseSettingName(text: string, model: "any"): AnySettingName;
/** The same among a TCM XB's settings. */
export function parseSettingName(text: string): SettingName;
export function parseSettingName(text: string, model?: "any"): AnySettingName {
  const names = model === "any" ? SETTING_NAMES : settingsOf("tcm-xb");
  const key = nameKey(text);
  const name = names.find((name) => [nameKey(name), `k${nameKey(name)}`].includes(key));
  if (name) return name;
  const known = names.join(", ");
  throw tcmError("INVALID_VALUE", `There is no setting ${quote(text)}. The settings are ${known}.`);
}

/** The value that `text` spells, or the text itself for the check to refuse. */
function valueOf(name: AnySettingName, text: string): unknown {
  const { format, choices, unit }: AnySettingSpec = ALL_SETTINGS[name];
  if (format === "Boolean") return parseFlag(text) ?? text;
  if (typeof choices?.[0] === "string") {
    return choices.find((choice) => nameKey(String(choice)) === nameKey(text)) ?? text;
  }
  const number = parseDecimal(unit && text.endsWith(unit) ? text.slice(0, -unit.length) : text);
  if (!Number.isNaN(number)) return number;
  if (name !== "firTaps") return text;
  const list = text.replace(/^\[|\]$/g, "").trim();
  const taps = list.split(list.includes(";") ? ";" : /[\s,]+/).map(parseDecimal);
  return taps.some(Number.isNaN) ? text : taps;
}

/** Reads a setting's value from text, and checks it as `checkSettings` does for that model. */
export function parseSetting<N extends AnySettingName>(
  name: N,
  text: string,
  model: ModelName | "any",
): AnySettings[N];
/** The same for a TCM XB. Throws `INVALID_VALUE`, naming the setting and its range. */
export function parseSetting<N extends SettingName>(name: N, text: string): Settings[N];
export function parseSetting(
  name: AnySettingName,
  text: string,
  model?: ModelName | "any",
): unknown {
  const value = valueOf(name, text.trim());
  checkSettings({ [name]: value }, model);
  return value;
}

/** Shows a setting's value with its unit, in a form that `parseSetting` reads back. */
export function formatSetting(name: AnySettingName, value: AnySettings[AnySettingName]): string {
  if (typeof value === "object") return value.length ? value.join(",") : "0";
  const { unit }: AnySettingSpec = ALL_SETTINGS[name];
  if (typeof value !== "number" || !unit) return String(value);
  return `${shortFloat(value)}${unit === "°" ? "" : " "}${unit}`;
}
