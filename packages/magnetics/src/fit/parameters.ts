import { apply, transpose } from "../geometry/matrix.js";
import { length, unit, type Vector } from "../geometry/vector.js";
import { applyCorrection, type Correction } from "./correction.js";
import type { Prior } from "./least-squares.js";

/**
 * Reads a correction from the front of a parameter list: three offsets, three gains, three shears
 * and three twists. A fit that cannot see a twist leaves those out.
 */
export function correctionFrom(parameters: readonly number[]): Correction {
  const [x = 0, y = 0, z = 0, xx = 0, yy = 0, zz = 0, xy = 0, xz = 0, yz = 0] = parameters;
  const [aboutZ = 0, aboutY = 0, aboutX = 0] = parameters.slice(9);
  return {
    offset: [x, y, z],
    matrix: [
      [1 + xx, xy - aboutZ, xz + aboutY],
      [xy + aboutZ, 1 + yy, yz - aboutX],
      [xz - aboutY, yz + aboutX, 1 + zz],
    ],
  };
}

/** Priors around zero, three for each deviation. */
export function priorsPerAxis(...deviations: number[]): Prior[] {
  return deviations.flatMap((deviation) => [0, 1, 2].map(() => ({ mean: 0, deviation })));
}

/** How far each point is from having `strength` once corrected, measured before the correction. */
export function strengthMisfits(
  correction: Correction,
  points: readonly Vector[],
  strength: number,
): number[] {
  const back = transpose(correction.matrix);
  return points.map((point) => {
    const corrected = applyCorrection(correction, point);
    return (length(corrected) - strength) / (length(apply(back, unit(corrected))) || 1);
  });
}
