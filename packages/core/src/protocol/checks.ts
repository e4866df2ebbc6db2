import { tcmError, type TcmError } from "./errors.js";
import { SETTING_ROWS, type Names } from "./wire.js";

export function invalid(name: string, wanted: string, value: unknown): TcmError {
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
    throw invalid(name, `a ${whole ? "whole " : ""}number from ${min} to ${max}`, value);
  }
}

/** Gives the position of `value` among `choices`. */
export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): number {
  const index = choices.indexOf(value);
  if (index < 0) throw invalid(name, "one of " + choices.join(", "), value);
  return index;
}

/** Gives the wire ID of `value`, which must be a name in the table. */
export function idOf(name: string, value: unknown, table: Names): number {
  return Number(Object.keys(table)[checkChoice(name, value, Object.values(table))]);
}

export function checkSetting(name: string, value: unknown): void {
  checkChoice("A setting", name, Object.keys(SETTING_ROWS));
  const row = SETTING_ROWS[name]!;
  const limit = row[2] ?? [true, false];
  if (typeof limit === "number") {
    checkRange(name, value, row[1]!, limit, row[0] !== "Float32");
  } else if (name === "firTaps" && Array.isArray(value)) {
    checkChoice("The number of firTaps", value.length, limit);
    value.forEach((tap) => checkRange("Each of firTaps", tap, -10, 10));
    // A filter's gain scales the field and gravity, and a negative one turns the heading round.
    const gain = (value as number[]).reduce((sum, tap) => sum + tap, 0);
    if (value.length) checkRange("The sum of firTaps", gain, 0.99, 1.01);
  } else {
    checkChoice(name, value, limit);
  }
}

/** Throws `INVALID_VALUE`, naming the setting and its range, unless the module can take all. */
export function checkSettings(settings: object): void {
  for (const entry of Object.entries(settings)) checkSetting(entry[0], entry[1]);
}
