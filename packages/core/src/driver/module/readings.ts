/** From the payload of a kGetDataResp to values in degrees. */
import { decodeReadingOnHost } from "../../protocol/reading.js";
import { ANGLES, DEGREES_PER_MIL } from "../../tables/angles.js";
import { ALL_COMPONENTS } from "../../tables/components.js";
import type { AnyComponent, AnyComponentValues, ComponentSpec } from "../../tables/components.js";

type Values = Partial<AnyComponentValues>;

/** A reading whose components are known only at run time. */
export type AnyReading = Values & { time: number };

/** Room for rounding at the ends of a range, in degrees. */
const SLACK = 0.01;

function isPlausible(name: AnyComponent, value: Values[AnyComponent]): boolean {
  if (typeof value === "object") return Object.values(value).every(Number.isFinite);
  const { min = -Infinity, max = Infinity }: ComponentSpec = ALL_COMPONENTS[name];
  return typeof value !== "number" || (value > min - SLACK && value < max + SLACK);
}

/** Gives nothing unless every value is finite and, where its range is certain, within it. */
export function soundValues(
  payload: Uint8Array,
  bigEndian: boolean,
  mils: boolean,
): Values | undefined {
  // The decoder checks the length only after it has read a number.
  const bytes = new Uint8Array(payload.length + 4);
  bytes.set(payload);
  const values = decodeReadingOnHost(
    new DataView(bytes.buffer),
    bytes,
    0,
    payload.length,
    !bigEndian,
  );
  if (!values) return undefined;
  for (const angle of mils ? ANGLES : []) if (angle in values) values[angle]! *= DEGREES_PER_MIL;
  const names = Object.keys(values) as AnyComponent[];
  return names.every((name) => isPlausible(name, values[name])) ? values : undefined;
}
