import { sum } from "../fit/statistics.js";

export function toRadians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

export function toDegrees(radians: number): number {
  return (radians * 180) / Math.PI;
}

/** The same direction, from 0 up to but not including 360. */
export function wrapHeading(degrees: number): number {
  return ((degrees % 360) + 360) % 360;
}

/** The shortest turn from one angle to another, from -180 to 180. Right is positive. */
export function turnBetween(from: number, to: number): number {
  return 180 - wrapHeading(180 - (to - from));
}

/** The widest arc that holds none of the headings. */
export function largestGap(headings: readonly number[]): number {
  const sorted = headings.map(wrapHeading).sort((a, b) => a - b);
  if (sorted.length === 0) return 360;
  return sorted.reduce(
    (widest, heading, i) => Math.max(widest, (sorted[i + 1] ?? sorted[0]! + 360) - heading),
    0,
  );
}

/** The mean direction, from -180 to 180. */
export function meanHeading(headings: readonly number[]): number {
  const radians = headings.map(toRadians);
  return toDegrees(Math.atan2(sum(radians.map(Math.sin)), sum(radians.map(Math.cos))));
}
