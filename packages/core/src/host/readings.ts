import { ANGLES } from "../driver/acquisition.js";
import type { AnyReading } from "../driver/state.js";
import { COMPONENTS, type Component } from "../tables/components.js";

/** Room for rounding at the ends of a range, in degrees. */
const SLACK = 0.01;

/** Whether every value is finite and, where its range is certain, within it. */
export function plausible(reading: AnyReading): boolean {
  for (const name in reading) {
    const value = reading[name];
    if (typeof value !== "number" || name === "time") continue;
    const row: { id: number; min?: number; max?: number } = COMPONENTS[name as Component];
    if (!(value > (row.min ?? -Infinity) - SLACK && value < (row.max ?? Infinity) + SLACK)) {
      return false;
    }
  }
  return true;
}

/** Exactly the chosen components, in their order and in the chosen unit. */
export function pick(source: AnyReading, components: readonly Component[], mils = false): never {
  const reading: Record<string, unknown> = { time: source.time };
  for (const name of components) {
    const value = source[name];
    reading[name] = mils && ANGLES.includes(name) ? (value as number) / 0.05625 : value;
  }
  return reading as never;
}
