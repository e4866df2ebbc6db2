import type { AnyReading } from "../driver/module/readings.js";
import { ANGLES, DEGREES_PER_MIL } from "../tables/angles.js";
import type { AnyComponent } from "../tables/components.js";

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
