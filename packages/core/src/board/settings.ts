/** Reading and changing settings, as the values that users give and get. */
import { failure, isWithin, requireSound, requireValid } from "./checks.js";
import { forModel, hasSetting, isAmong, rangeOf, rowOf } from "./lookup.js";
import { findPollFlag } from "./poll-flag.js";
import { prepare } from "./prepare.js";
import { isSameFilter } from "./registers.js";
import type { Driver, Step, WireValue } from "./state.js";
import { FILTER_PARAMETER, FILTER_ROWS, FLOAT32, FORMAT, MODEL_SET } from "./tables.js";
import { SETTING_ROWS, TAPS, WITH_ACCEL_FILTER } from "./tables.js";

export type Values = Record<string, unknown>;

/** Throws unless this is a setting that the module, as far as it is known, has. */
function requireSetting(driver: Driver, name: string): void {
  const row = typeof name === "string" && rowOf(name);
  requireValid("setting", row && row[MODEL_SET]);
  // The stack is at its deepest here, and a call within another's arguments needs room for both.
  if (!hasSetting(driver, name)) throw failure("UNSUPPORTED");
}

/** The payload for a list of taps, or for the count of a recommended filter. Nothing for others. */
function encodeFilter(value: unknown): Uint8Array | undefined {
  const taps = Array.isArray(value) && (value as number[]);
  const count = taps ? taps.length : value;
  const half = typeof count === "number" && rowOf<number[]>("" + count, FILTER_ROWS);
  if (!half) return;
  const payload = new Uint8Array(3 + 8 * count);
  const view = new DataView(payload.buffer);
  payload.set([FILTER_PARAMETER, 0, count]);
  let gain = count ? 0 : 1;
  for (let at = 0; at < count; at++) {
    const tap = taps ? taps[at]! : half[Math.min(at, count - 1 - at)]!;
    view.setFloat64(3 + 8 * at, tap);
    gain += tap;
  }
  // A filter's gain scales the field and gravity, and a negative one turns the heading round.
  if (isWithin(gain, 0.99, 1.01)) return payload;
}

/** Throws `INVALID_VALUE` for a value outside this model's range. */
export function encodeValue(driver: Driver, name: string, value: unknown): WireValue {
  const format = rowOf(name)[FORMAT];
  if (format === TAPS) {
    const payload = encodeFilter(value);
    requireValid(name, payload);
    return payload;
  }
  const [least, most, choices] = rangeOf(driver, name);
  const number = choices ? choices.indexOf(value) : value;
  const inRange = isWithin(number, forModel(driver, least), forModel(driver, most));
  requireValid(name, inRange && (format === FLOAT32 || !(number % 1)));
  return number;
}

export function checkChanges(driver: Driver, changes: Values): void {
  for (const name of Object.keys(changes)) {
    requireSetting(driver, name);
    encodeValue(driver, name, changes[name]);
  }
}

/**
 * Prepares the module and writes `changes`, until it is next prepared. `extras` gives more to
 * write where the module has them.
 */
export function borrow(driver: Driver, changes: Values, extras?: () => Values): Step {
  // The model is known after preparing, and what its firmware lacks only after asking.
  const check = (): void => checkChanges(driver, changes);
  return [
    check,
    prepare,
    check,
    () => Object.keys(changes).filter((name) => !(name in driver.held)),
    check,
    !!changes.acquisitionMode && findPollFlag,
    () => {
      const values = Object.assign(extras ? extras() : {}, changes);
      const loan = driver.loan;
      for (const name of Object.keys(values)) {
        if (hasSetting(driver, name)) loan[name] = encodeValue(driver, name, values[name]);
      }
      if (loan.firTaps && isAmong(driver, WITH_ACCEL_FILTER)) loan.accelTaps = loan.firTaps;
      return Object.keys(loan);
    },
  ];
}

export function configure(driver: Driver, changes: Values): Step {
  const mode = changes.acquisitionMode;
  return [
    borrow(driver, changes),
    () => {
      Object.assign(driver.own, driver.loan);
      if (!mode) return;
      // Polled mode ends the owner's stream. Either mode is the user's word on one in doubt.
      driver.ownerStreams =
        mode === "continuous" && !!(driver.ownerStreams || driver.streamInDoubt);
      driver.streamInDoubt = false;
    },
  ];
}

/** Reads the named settings, or all that the module has. */
export function readSettings(driver: Driver, names?: readonly string[]): Step {
  function present(): string[] {
    requireValid("names", names === undefined || Array.isArray(names));
    for (const name of names || []) requireSetting(driver, name);
    const found = [];
    for (const row of names || SETTING_ROWS.split("<").slice(1)) {
      const name = row.split(":")[0]!;
      if (hasSetting(driver, name)) found.push(name);
    }
    return found;
  }

  function decodeFilter(payload: Uint8Array): number | number[] {
    const count = payload[2]!;
    const recommended = encodeFilter(count);
    if (recommended && isSameFilter(payload, recommended)) return count;
    const view = new DataView(payload.buffer);
    const taps = [];
    while (taps.length < count) taps.push(view.getFloat64(3 + 8 * taps.length));
    return taps;
  }

  function decode(): void {
    const values: Values = (driver.callResult = {});
    for (const name of present()) {
      const held = driver.held[name]!;
      const choices = typeof held === "number" && rangeOf(driver, name)[2];
      values[name] = typeof held !== "number" ? decodeFilter(held) : choices ? choices[held] : held;
      // 0 pads a list of choices that does not begin at 0.
      requireSound(!choices || values[name] || values[name] === false);
    }
  }

  return [prepare, present().includes("acquisitionMode") && findPollFlag, present, decode];
}
