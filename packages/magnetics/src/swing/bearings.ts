import { tcmError } from "@tcm-compass/core";
import { largestGap } from "../geometry/angles.js";
import { fitCurve, missOf, type Comparison } from "./curve-fit.js";
import { declinationCaveat } from "./declination.js";
import { finishSwing, jackknifeBound, LEAST_LEGS, refusal } from "./result.js";
import { refuseLargeCorrection, WIDEST_GAP, type Swing } from "./result.js";

/** Degrees by which a bearing may miss the curve before it looks like a slip of the pen. */
const SUSPECT_MISS = 2;
const ADVICE = `Take ${LEAST_LEGS} or more, spread all round: one every 30° is best.`;

/**
 * The deviation from headings by the compass beside the right ones, in degrees. True ones need the
 * `declination`. Throws `BAD_FILE` if they cannot give a sound card.
 */
export function swingFromBearings(
  bearings: readonly { compass: number; magnetic?: number; true?: number }[],
  options: { declination?: number } = {},
): Swing {
  const isTrue = bearings.some(({ magnetic }) => magnetic === undefined);
  const declination = isTrue ? options.declination : undefined;
  if (isTrue && declination === undefined) {
    throw tcmError("INVALID_VALUE", "True bearings need the declination of their place.");
  }
  const all = bearings.map((one): Comparison => {
    return [one.compass, one.magnetic ?? one.true! - declination!];
  });
  if (all.length < LEAST_LEGS)
    throw refusal(`There are too few bearings: ${all.length}. ${ADVICE}`);
  const gap = Math.round(largestGap(all.map(([compass]) => compass)));
  if (gap > WIDEST_GAP) throw refusal(`There is a gap of ${gap}° in the headings. ${ADVICE}`);

  const coefficients = fitCurve(all);
  const misses = all.map((one) => Math.abs(missOf(coefficients, one)));
  const worst = Math.max(...misses);
  const slip = `The bearing at compass ${all[misses.indexOf(worst)]?.[0]}° misses the curve by ${worst.toFixed(1)}°. Check it.`;
  // One slip can bend the curve too far, and is then the likelier cause.
  if (worst > 10 * SUSPECT_MISS) throw refusal(slip);
  refuseLargeCorrection(coefficients);
  return finishSwing({
    coefficients,
    bound: jackknifeBound(all, fitCurve),
    reference: "bearings",
    legs: all.length,
    declination,
    caveats: [
      "An error that all the bearings share passes for A.",
      ...(declination === undefined ? [] : [declinationCaveat(declination)]),
    ],
    warnings: worst > SUSPECT_MISS ? [slip] : [],
  });
}
