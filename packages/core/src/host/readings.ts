import { ANGLES, DEGREES_PER_MIL, type AnyReading } from "../driver/module/module.js";
import { ALL_COMPONENTS } from "../tables/family-components.js";
import type { AnyComponent, ComponentSpec } from "../tables/family-components.js";

/** Room for rounding at the ends of a range, in degrees. */
const SLACK = 0.01;

function isInRange(name: AnyComponent, value: number): boolean {
  const { min = -Infinity, max = Infinity }: ComponentSpec = ALL_COMPONENTS[name];
  return value > min - SLACK && value < max + SLACK;
}

/** Whether every value is finite and, where its range is certain, within it. */
export function isPlausible(reading: AnyReading): boolean {
  for (const [name, value] of Object.entries(reading)) {
    if (typeof value === "object" && !Object.values(value).every(Number.isFinite)) return false;
    if (typeof value !== "number" || name === "time") continue;
    if (!isInRange(name as AnyComponent, value)) return false;
  }
  return true;
}

/** Exactly the chosen components, in their order and in the chosen unit. */
export function pick(
  source: AnyReading,
  components: readonly AnyComponent[],
  mils = false,
): AnyReading {
  const reading: AnyReading = { time: source.time };
  for (const name of components) Object.assign(reading, { [name]: source[name] });
  for (const angle of mils ? ANGLES : []) if (angle in reading) reading[angle]! /= DEGREES_PER_MIL;
  return reading;
}
