import { EigenvalueDecomposition } from "ml-matrix";
import type { Matrix } from "../geometry/matrix.js";
import { distancesFrom } from "../geometry/points.js";
import { add, length, mean, scale, subtract, type Vector } from "../geometry/vector.js";
import type { Correction } from "./correction.js";
import { solve, solveRidge } from "./least-squares.js";
import { correctionFrom, priorsPerAxis, strengthMisfits } from "./parameters.js";
import { rootMeanSquare } from "./statistics.js";

export interface Ellipsoid {
  /** Turns the points into a sphere of `radius`, keeping their volume. */
  correction: Correction;
  radius: number;
  /** The standard deviation of the offset along its worst axis, as a share of the radius. */
  uncertainty: number;
}

/** Noise assumed at least, as a share of the points' extent. */
const NOISE = 0.002;
/** Errors in a log are not independent, so more points than this earn no more confidence. */
const INDEPENDENT_POINTS = 100;
const MAX_STRETCH = 0.35;
/** The parameters that involve Z: its offset, its gain and two shears. */
const VERTICAL = [2, 5, 7, 8];

/** Fits strength alone, in any unit. With `planar`, every Z is 0 and the result is an ellipse. */
export function fitEllipsoid(points: readonly Vector[], planar = false): Ellipsoid | undefined {
  const centre = mean(points);
  const extent = rootMeanSquare(distancesFrom(centre, points));
  if (!(extent > 0 && extent < Infinity)) return undefined;
  const scaled = points.map((point) => scale(subtract(point, centre), 1 / extent));

  const rows = scaled.map((point) => [...scale(point, 2), 1]);
  const [x = 0, y = 0, z = 0] = solveRidge(
    rows,
    scaled.map((point) => length(point) ** 2),
    0.1,
  );
  // Each point counts for less by this factor, which is the same as trusting the priors more.
  const redundancy = Math.sqrt(Math.max(1, points.length / INDEPENDENT_POINTS));
  const priors = [{ mean: 1, deviation: 10 }, ...priorsPerAxis(5, 0.2, 0.2)].map((prior, i) => ({
    ...prior,
    deviation: planar && VERTICAL.includes(i - 1) ? 1e-12 : prior.deviation / redundancy,
  }));
  const solution = solve({
    priors,
    start: [Math.hypot(1, x, y, z), x, y, z, 0, 0, 0, 0, 0, 0],
    residuals: ([radius = 0, ...rest]) =>
      strengthMisfits(ellipsoidFrom(rest), scaled, radius).map((miss) => miss / NOISE),
  });

  const [radius = 0, ...rest] = solution.parameters;
  const { offset, matrix } = ellipsoidFrom(rest);
  if (!solution.parameters.every(Number.isFinite)) return undefined;
  const gains = principalAxes(matrix).map(({ value }) => value);
  const volume = gains.reduce((product, gain) => product * gain);
  const size = volume ** (1 / (planar ? 2 : 3));
  if (!(radius > 0 && Math.min(...gains) > 0)) return undefined;
  const deviation = Math.max(...solution.uncertainty((parameters) => parameters.slice(1, 4)));
  return {
    correction: {
      offset: add(centre, scale(offset, extent)),
      matrix: [scale(matrix[0], 1 / size), scale(matrix[1], 1 / size), scale(matrix[2], 1 / size)],
    },
    radius: (radius / size) * extent,
    uncertainty: (deviation * redundancy * size) / radius,
  };
}

/** Bounds gains and shears, or a flat disc would pass for a good fit to a noisy ring. */
function ellipsoidFrom(parameters: readonly number[]): Correction {
  const bounded = (value: number): number => MAX_STRETCH * Math.tanh(value / MAX_STRETCH);
  return correctionFrom(parameters.map((value, i) => (i < 3 ? value : bounded(value))));
}

/** The eigenvalues and directions of a symmetric matrix, smallest first. */
export function principalAxes(symmetric: Matrix): { value: number; direction: Vector }[] {
  const rows = symmetric.map((row) => [...row]);
  const eigen = new EigenvalueDecomposition(rows, { assumeSymmetric: true });
  return eigen.realEigenvalues.map((value, i) => {
    const [x = 0, y = 0, z = 0] = eigen.eigenvectorMatrix.getColumn(i);
    return { value, direction: [x, y, z] };
  });
}
