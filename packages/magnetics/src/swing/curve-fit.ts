/** Fits the five terms to measured deviations. */
import { solveRidge } from "../fit/least-squares.js";
import { median, subsample } from "../fit/statistics.js";
import { meanHeading, turnBetween, wrapHeading } from "../geometry/angles.js";
import { deviationAt, termsAt, type DeviationCoefficients } from "./deviation.js";

/** Degrees: what the compass showed, and what was right. */
export type Comparison = readonly [compass: number, right: number];

/** A sector with fewer seconds than this gets less than its full weight. */
const FULL_SECTOR = 20;
/** Seconds kept of each sector. More would not help, as errors last for longer than that. */
const MOST_PER_SECTOR = 50;
const ROBUST_ROUNDS = 5;

/** The items in each 30° of heading. */
export function bySector<T>(items: readonly T[], headingOf: (item: T) => number): T[][] {
  const sectors = Array.from({ length: 12 }, (): T[] => []);
  for (const item of items) sectors[Math.floor(wrapHeading(headingOf(item)) / 30)]!.push(item);
  return sectors.filter(({ length }) => length);
}

/** Some of the items, so that hours on one heading do not outweigh the other headings. */
export function evenlySpread<T>(items: readonly T[], headingOf: (item: T) => number): T[] {
  return bySector(items, headingOf).flatMap((sector) => subsample(sector, MOST_PER_SECTOR));
}

export function missOf(curve: DeviationCoefficients, [compass, right]: Comparison): number {
  return turnBetween(compass + deviationAt(curve, compass), right);
}

/** By least squares. */
export function fitCurve(
  comparisons: readonly Comparison[],
  weights: readonly number[] = [],
): DeviationCoefficients {
  // Measuring from the mean keeps deviations near 180° together.
  const mean = meanHeading(comparisons.map(([compass, right]) => right - compass));
  const root = (i: number): number => Math.sqrt(weights[i] ?? 1);
  const [A = 0, B = 0, C = 0, D = 0, E = 0] = solveRidge(
    comparisons.map(([compass], i) => termsAt(compass).map((term) => term * root(i))),
    comparisons.map(([compass, right], i) => turnBetween(compass + mean, right) * root(i)),
    1e-4,
  );
  return { A: A + mean, B, C, D, E };
}

/** For the seconds of a drive: each sector counts alike, and outliers hardly count. */
export function fitCurveRobustly(seconds: readonly Comparison[]): DeviationCoefficients {
  const sectors = bySector(seconds, ([compass]) => compass);
  const all = sectors.flat();
  const shares = sectors.flatMap((one) => one.map(() => 1 / Math.max(one.length, FULL_SECTOR)));
  let curve = fitCurve(all, shares);
  for (let round = 0; round < ROBUST_ROUNDS; round++) {
    const misses = all.map((one) => Math.abs(missOf(curve, one)));
    // Cauchy's weights. 1.48 median misses are one standard deviation of normal noise.
    const width = 2.4 * 1.48 * Math.max(0.01, median(misses));
    const weights = misses.map((miss, i) => shares[i]! / (1 + (miss / width) ** 2));
    curve = fitCurve(all, weights);
  }
  return curve;
}
