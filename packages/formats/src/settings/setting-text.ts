import { checkSettings, SETTINGS, tcmError } from "@tcm-compass/core";
import type { SettingName, Settings, SettingSpec } from "@tcm-compass/core";
import { quote } from "../text/messages.js";
import { nameKey, parseDecimal, parseFlag, shortFloat } from "../text/values.js";

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

/** Finds a setting by its name in any case, or by PNI's: `true-north`, `kTrueNorth`. */
export function parseSettingName(text: string): SettingName {
  const key = nameKey(text);
  const name = SETTING_NAMES.find((name) => [nameKey(name), `k${nameKey(name)}`].includes(key));
  if (name) return name;
  const known = SETTING_NAMES.join(", ");
  throw tcmError("INVALID_VALUE", `There is no setting ${quote(text)}. The settings are ${known}.`);
}

/** The value that `text` spells, or the text itself for the check to refuse. */
function valueOf(name: SettingName, text: string): unknown {
  const { format, choices, unit }: SettingSpec = SETTINGS[name];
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

/** Reads a setting's value from text. Throws `INVALID_VALUE`, naming the setting and its range. */
export function parseSetting<N extends SettingName>(name: N, text: string): Settings[N] {
  const value = valueOf(name, text.trim());
  checkSettings({ [name]: value });
  return value as Settings[N];
}

/** Shows a setting's value with its unit, in a form that `parseSetting` reads back. */
export function formatSetting(name: SettingName, value: Settings[SettingName]): string {
  if (typeof value === "object") return value.length ? value.join(",") : "0";
  const { unit }: SettingSpec = SETTINGS[name];
  if (typeof value !== "number" || !unit) return String(value);
  return `${shortFloat(value)}${unit === "°" ? "" : " "}${unit}`;
}
