import type { PartialReading } from "../driver/module/readings.js";
import { ANGLES, DEGREES_PER_MIL } from "../tables/angles.js";
import type { AnyComponent } from "../tables/components.js";

/** Exactly the chosen components, in their order and in the chosen unit. */
export function pick(
  source: PartialReading,
  components: readonly AnyComponent[],
  mils = false,
): PartialReading {
  const reading: PartialReading = { time: source.time };
  for (const name of components) Object.assign(reading, { [name]: source[name] });
  for (const angle of mils ? ANGLES : []) if (angle in reading) reading[angle]! /= DEGREES_PER_MIL;
  return reading;
}
