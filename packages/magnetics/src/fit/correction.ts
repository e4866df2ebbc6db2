import { apply, IDENTITY, type Matrix } from "../geometry/matrix.js";
import { subtract, type Vector } from "../geometry/vector.js";

/** One sensor's coefficients: corrected = matrix × (measured − offset). */
export interface Correction {
  offset: Vector;
  matrix: Matrix;
}

export const NO_CORRECTION: Correction = { offset: [0, 0, 0], matrix: IDENTITY };

export function applyCorrection({ offset, matrix }: Correction, measured: Vector): Vector {
  return apply(matrix, subtract(measured, offset));
}
