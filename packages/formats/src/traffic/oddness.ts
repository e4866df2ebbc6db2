/** How unlike a module's the numbers in a message are. A wrong byte order gives itself away so. */
import { COMPONENTS, SETTINGS, type Message, type SettingSpec } from "@tcm-compass/core";

export const DEGREES_PER_MIL = 360 / 6400;

/** The oddness of a value that no module sends. */
export const IMPOSSIBLE = 100;

type Range = Pick<SettingSpec, "min" | "max"> & { unit?: string };

function oddValue(value: unknown, { min = -1e4, max = 1e4 }: Range = {}, scale = 1): number {
  if (typeof value !== "number" || value === 0) return 0;
  const size = Math.abs(value);
  if (!(value * scale >= min - 0.01 && value * scale <= max + 0.01) || size < 1e-30)
    return IMPOSSIBLE;
  return size < 1e-4 ? 1 : 0;
}

/** 0 for ordinary values, and at least `IMPOSSIBLE` if one cannot be right. */
export function oddness(message: Message, mils: boolean): number {
  let sum = 0;
  if (message.frame === "malformed") return IMPOSSIBLE;
  if (message.frame === "unknown") return 0;
  if ("reading" in message) {
    for (const name in message.reading) {
      const component = name as keyof typeof COMPONENTS;
      const range: Range = COMPONENTS[component];
      const scale = mils && range.unit === "°" ? DEGREES_PER_MIL : 1;
      sum += oddValue(message.reading[component], range, scale);
    }
    return sum;
  }
  if ("value" in message) {
    const spec: SettingSpec = SETTINGS[message.setting];
    return spec.choices ? 0 : oddValue(message.value, spec);
  }
  for (const value of "taps" in message ? message.taps : Object.values(message)) {
    sum += oddValue(value);
  }
  return sum;
}
