import { firCoefficients } from "@tcm-compass/core";
import type { AnySettingName, AnySettings, Settings } from "@tcm-compass/core";
import { SETTING_NAMES } from "./setting-text.js";

type Value = AnySettings[AnySettingName];
type Taps = AnySettings["firTaps"];

export interface SettingChange<S = Settings> {
  name: keyof S;
  from: S[keyof S];
  to: S[keyof S];
}

function sameFilter(a: Taps, b: Taps): boolean {
  const first = typeof a === "number" ? firCoefficients(a) : a;
  const second = typeof b === "number" ? firCoefficients(b) : b;
  return (
    first.length === second.length && first.every((tap, i) => Math.abs(tap - second[i]!) < 1e-12)
  );
}

function same(name: AnySettingName, a: Value, b: Value): boolean {
  if (name === "firTaps") return sameFilter(a as Taps, b as Taps);
  if (typeof a !== "number" || typeof b !== "number") return a === b;
  return Math.fround(a) === Math.fround(b);
}

/** What `wanted` would change. Values that a module would store alike count as equal. */
export function diffSettings(current: Settings, wanted: Partial<Settings>): SettingChange[];
/** The same for any model. What `current` lacks is left out. */
export function diffSettings(
  current: Partial<AnySettings>,
  wanted: Partial<AnySettings>,
): SettingChange<AnySettings>[];
// `ReturnType` and `Parameters` see only the last signature.
export function diffSettings(current: Settings, wanted: Partial<Settings>): SettingChange[];
export function diffSettings(
  current: Partial<AnySettings>,
  wanted: Partial<AnySettings>,
): SettingChange[] | SettingChange<AnySettings>[] {
  return SETTING_NAMES.flatMap((name) => {
    const [from, to] = [current[name], wanted[name]];
    return from === undefined || to === undefined || same(name, from, to)
      ? []
      : [{ name, from, to }];
  });
}
