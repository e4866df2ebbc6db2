import { toDegrees } from "../geometry/angles.js";
import { unit, type Vector } from "../geometry/vector.js";
import { applyCorrection, type Correction } from "./correction.js";
import { solve } from "./least-squares.js";
import { correctionFrom, priorsPerAxis, strengthMisfits } from "./parameters.js";
import { rootMeanSquare } from "./statistics.js";

export interface AccelerometerFit {
  correction: Correction;
  /** g rms by which the points miss 1 g. */
  residual: number;
  /** The rms error of tilt to expect over all attitudes, in degrees. */
  tiltUncertainty: number;
}

/** Noise of a good point, in g. */
const NOISE = 0.0003;

/** How large bias (g), gain error and cross-axis error tend to be. */
const DRIFT = [0.05, 0.03, 0.002];

/** Finds the correction under which every point measures 1 g. */
export function fitAccelerometer(points: readonly Vector[]): AccelerometerFit {
  const priors = priorsPerAxis(...DRIFT);
  const solution = solve({
    priors,
    start: priors.map(() => 0),
    residuals: (parameters) =>
      strengthMisfits(correctionFrom(parameters), points, 1).map((miss) => miss / NOISE),
  });
  const signs = [-1, 1];
  const corners = signs.flatMap((x) => signs.flatMap((y) => signs.map((z) => unit([x, y, z]))));
  const deviations = solution.uncertainty((parameters) =>
    corners.flatMap((corner) => unit(applyCorrection(correctionFrom(parameters), corner))),
  );
  return {
    correction: correctionFrom(solution.parameters),
    residual: solution.noise * NOISE,
    tiltUncertainty: Math.min(180, toDegrees(rootMeanSquare(deviations) * Math.sqrt(3))),
  };
}
