import { tcmError, type TcmError } from "./errors.js";
import { ON_HOST } from "./platform.js";
import { COMPONENT_NAMES, FLAG_NAMES, FLOAT_NAMES, SETTING_ROWS, type SettingRow } from "./wire.js";

export function invalid(name: string, wanted?: string | false, value?: unknown): TcmError {
  if (!ON_HOST) return tcmError("INVALID_VALUE", "Invalid " + name);
  const shown = typeof value === "number" ? value : JSON.stringify(value);
  return tcmError("INVALID_VALUE", `${name} must be ${wanted}, not ${shown}`);
}

export function checkRange(
  name: string,
  value: unknown,
  min: number,
  max: number,
  whole?: boolean,
): void {
  if (typeof value !== "number" || !(value >= min && value <= max) || (whole && value % 1)) {
    throw invalid(name, ON_HOST && `a ${whole ? "whole " : ""}number from ${min} to ${max}`, value);
  }
}

/** Gives the position of `value` among `choices`. */
export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): number {
  const index = choices.indexOf(value);
  if (index < 0) throw invalid(name, ON_HOST && "one of " + choices.join(", "), value);
  return index;
}

export function rowOf<Row>(what: string, name: unknown, table: Record<string, Row>): Row {
  checkChoice(what, name, Object.keys(table));
  return table[name as string]!;
}

export function settingRow(name: unknown): SettingRow {
  return rowOf("setting", name, SETTING_ROWS);
}

export function componentId(name: unknown): number {
  const names = ON_HOST ? COMPONENT_NAMES : Object.assign({}, FLOAT_NAMES, FLAG_NAMES);
  return +Object.keys(names)[checkChoice("component", name, Object.values(names))]!;
}

/** Throws `INVALID_VALUE`, naming the setting and its range, unless the module can take all. */
export function checkSettings(settings: object): void {
  for (const name of Object.keys(settings)) {
    const value = (settings as Record<string, unknown>)[name];
    const row = settingRow(name);
    const limit = row[3] ?? [true, false];
    if (typeof limit === "number") {
      checkRange(name, value, row[2]!, limit, row[0] !== "Float32");
    } else if (name === "firTaps" && Array.isArray(value)) {
      checkChoice(ON_HOST ? "The number of firTaps" : name, value.length, limit);
      // A filter's gain scales the field and gravity, and a negative one turns the heading round.
      const gain = value.reduce((sum, tap) => sum + tap, 0);
      if (value.length) checkRange(ON_HOST ? "The sum of firTaps" : name, gain, 0.99, 1.01);
    } else {
      checkChoice(name, value, limit);
    }
  }
}
