/** From the values of a kGetDataResp to a reading in degrees. */
import { ANGLES, DEGREES_PER_MIL } from "../../tables/angles.js";
import { ALL_COMPONENTS } from "../../tables/components.js";
import type { AnyComponent, AnyComponentValues, ComponentSpec } from "../../tables/components.js";

type Values = Partial<AnyComponentValues>;

/** A reading whose components are known only at run time. */
export type PartialReading = Values & { time: number };

/** Room for rounding at the ends of a range, in degrees. */
const SLACK = 0.01;

function isPlausible(name: AnyComponent, value: Values[AnyComponent]): boolean {
  if (typeof value === "object") return Object.values(value).every(Number.isFinite);
  const { min = -Infinity, max = Infinity }: ComponentSpec = ALL_COMPONENTS[name];
  return typeof value !== "number" || (value > min - SLACK && value < max + SLACK);
}

/** Gives nothing unless every value is finite and, where its range is certain, within it. */
export function soundReading(
  sent: Values,
  mils: boolean,
  time: number,
): PartialReading | undefined {
  const reading = { ...sent, time };
  for (const angle of mils ? ANGLES : []) if (angle in sent) reading[angle]! *= DEGREES_PER_MIL;
  const names = Object.keys(sent) as AnyComponent[];
  return names.every((name) => isPlausible(name, reading[name])) ? reading : undefined;
}
