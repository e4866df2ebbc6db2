/** What every kind of swing ends in: a curve with its bound, or a refusal. */
import { tcmError, type TcmError } from "@tcm-compass/core";
import { average, rootMeanSquare } from "../fit/statistics.js";
import { deviationAt, EVERY_DEGREE, largestDeviation } from "./deviation.js";
import type { DeviationCoefficients } from "./deviation.js";

/** Angles are in degrees. */
export interface Swing {
  coefficients: DeviationCoefficients;
  /** The corrected heading errs by less at every heading, 19 times in 20, apart from `caveats`. */
  bound: number;
  /** What the compass was compared with: a receiver's course or heading, or bearings. */
  reference: "course" | "heading" | "bearings";
  /** The number of straight legs, or of bearings. */
  legs: number;
  /** The declination that was used, if one was needed. */
  declination?: number;
  /** For a drive: the seconds by which the track's clock is ahead of the log's. */
  clockOffset?: number;
  /** What no swing of this kind can know, as sentences. */
  caveats: string[];
  /** What was doubtful or left out in this one. */
  warnings: string[];
}

/** With fewer legs or bearings, five terms leave too little to show their error. */
export const LEAST_LEGS = 8;
/** The four cardinal headings, 90° apart, cannot show D. */
export const WIDEST_GAP = 75;
/** Beyond this, five terms no longer describe the error well. */
const MOST_CORRECTION = 20;
/** A long drive leaves its legs out in this many groups, which keeps the time linear. */
const MOST_GROUPS = 32;

export function refusal(message: string): TcmError {
  return tcmError("BAD_FILE", message);
}

export function refuseLargeCorrection(curve: DeviationCoefficients): void {
  const largest = Math.round(largestDeviation(curve));
  if (largest <= MOST_CORRECTION) return;
  throw refusal(
    `The compass is up to ${largest}° wrong, and a card corrects no more than ${MOST_CORRECTION}°. ` +
      "Check how the module is mounted and its mountingRef, calibrate it, and swing it again.",
  );
}

/** Bounds the curve at all headings at once, by how far it moves as each leg is left out. */
export function jackknifeBound<Leg>(
  legs: readonly Leg[],
  fit: (legs: readonly Leg[]) => DeviationCoefficients,
): number {
  const k = Math.min(legs.length, MOST_GROUPS);
  const curves = Array.from({ length: k }, (_, out) => fit(legs.filter((_, i) => i % k !== out)));
  const standardErrors = EVERY_DEGREE.map((heading) => {
    const values = curves.map((curve) => deviationAt(curve, heading));
    const mean = average(values);
    return Math.sqrt(k - 1) * rootMeanSquare(values.map((value) => value - mean));
  });
  // The 95th percentile of F(5, k - 1), within 0.2 % from k = 8.
  const f = 2.214 + 9.02 / (k - 2.87);
  // Scheffé's factor for five terms. The 0.9 comes from simulated drives.
  return 0.9 * Math.sqrt(5 * f) * Math.max(...standardErrors);
}

/** Rounds the figures, and adds what holds for every swing. */
export function finishSwing(swing: Swing): Swing {
  const rounded = (value: number): number => Math.round(1000 * value) / 1000 + 0;
  const [A = 0, B = 0, C = 0, D = 0, E = 0] = Object.values(swing.coefficients).map(rounded);
  const bound = Math.ceil(10 * Math.max(swing.bound, 0.1)) / 10;
  if (!(bound <= MOST_CORRECTION)) {
    throw refusal(
      `The measurements disagree so much that the card could be ${bound.toFixed(0)}° wrong. ` +
        "Swing again, away from steel and cables, on eight or more headings all round.",
    );
  }
  const useless = `The correction is smaller than its bound of ${bound}°, so it may not help.`;
  return {
    ...swing,
    coefficients: { A, B, C, D, E },
    bound,
    caveats: [
      ...swing.caveats,
      "The card holds only near level, with the same motors running, and at this magnetic latitude. Recalibrating or remounting the module voids it.",
    ],
    warnings: [
      ...swing.warnings,
      ...(largestDeviation({ A, B, C, D, E }) < bound ? [useless] : []),
    ],
  };
}
