/** The five-term curve of a compass's error, and its uses. */
import { toRadians, wrapHeading } from "../geometry/angles.js";

/**
 * Degrees, east positive. At compass heading h, the magnetic heading is
 * h + A + B sin h + C cos h + D sin 2h + E cos 2h.
 */
export interface DeviationCoefficients {
  A: number;
  B: number;
  C: number;
  D: number;
  E: number;
}

export const EVERY_DEGREE = Array.from({ length: 360 }, (_, degree) => degree);

/** What A to E are multiplied by. */
export function termsAt(heading: number): number[] {
  const h = toRadians(heading);
  return [1, Math.sin(h), Math.cos(h), Math.sin(2 * h), Math.cos(2 * h)];
}

export function deviationAt({ A, B, C, D, E }: DeviationCoefficients, heading: number): number {
  const h = toRadians(heading);
  return A + B * Math.sin(h) + C * Math.cos(h) + D * Math.sin(2 * h) + E * Math.cos(2 * h);
}

export function largestDeviation(coefficients: DeviationCoefficients): number {
  return Math.max(...EVERY_DEGREE.map((heading) => Math.abs(deviationAt(coefficients, heading))));
}

/**
 * A heading in degrees with its deviation corrected. For a module on true north, give its
 * `appliedDeclination`: the curve goes by magnetic headings, and the result is true again.
 */
export function correctHeading(
  heading: number,
  coefficients: DeviationCoefficients,
  appliedDeclination = 0,
): number {
  return wrapHeading(heading + deviationAt(coefficients, heading - appliedDeclination));
}

/**
 * A row for every `step` degrees of `heading`: the `deviation` when the compass shows it, and what
 * to `steer` by the compass to make it the magnetic heading.
 */
export function deviationCard(
  coefficients: DeviationCoefficients,
  step = 15,
): { heading: number; deviation: number; steer: number }[] {
  return EVERY_DEGREE.filter((heading) => heading % step === 0).map((heading) => {
    let steer = heading;
    for (let round = 0; round < 30; round++) steer = heading - deviationAt(coefficients, steer);
    return { heading, deviation: deviationAt(coefficients, heading), steer: wrapHeading(steer) };
  });
}
