import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { rootMeanSquare, sumOfSquares } from "./statistics.js";

/** What is known of a parameter before any data: its likely value and standard deviation. */
export interface Prior {
  mean: number;
  deviation: number;
}

export interface Problem {
  priors: readonly Prior[];
  start: readonly number[];
  /** The misfit of each measurement, in units of its expected noise. */
  residuals(parameters: readonly number[]): number[];
}

export interface Solution {
  parameters: number[];
  /** The noise that the residuals show, in units of the expected noise. */
  noise: number;
  /** The standard deviation of each quantity that `measure` derives from the parameters. */
  uncertainty(measure: (parameters: readonly number[]) => number[]): number[];
}

const MAX_STEPS = 60;
const NOISE_ROUNDS = 6;
const DERIVATIVE_STEP = 1e-6;

/**
 * Levenberg–Marquardt with priors. A parameter that the data leaves open stays near its prior and
 * keeps the prior's uncertainty, where a bare fit would answer with amplified noise.
 */
export function solve(problem: Problem): Solution {
  const { priors } = problem;
  // Working in prior deviations makes every parameter the same size.
  const toParameters = (point: readonly number[]): number[] =>
    priors.map(({ mean, deviation }, i) => mean + deviation * point[i]!);
  const residuals = (point: readonly number[]): number[] => problem.residuals(toParameters(point));
  let point = priors.map(({ mean, deviation }, i) => (problem.start[i]! - mean) / deviation);

  // Starting from the misfit of the first guess lets the priors steer the early, long steps.
  point = descend(residuals, point, Math.max(1, rootMeanSquare(residuals(point))));
  // The noise is then estimated from below: from above, a misfit due to a prior would pass for noise.
  let assumed = 1;
  let noise = assumed;
  let covariance = Matrix.eye(priors.length);
  for (let round = 0; round < NOISE_ROUNDS; round++) {
    point = descend(residuals, point, assumed);
    const misfit = residuals(point);
    const curvature = curvatureOf(jacobian(residuals, point), assumed);
    covariance = solveLinear(curvature, Matrix.eye(priors.length));
    const fixedByData = priors.length - covariance.trace();
    noise = Math.sqrt(sumOfSquares(misfit) / Math.max(1, misfit.length - fixedByData));
    const next = Math.max(1, noise);
    if (Math.abs(next / assumed - 1) < 0.05) break;
    assumed = next;
  }

  return {
    parameters: toParameters(point),
    noise,
    uncertainty(measure) {
      const slopes = jacobian((at) => measure(toParameters(at)), point).transpose();
      return slopes.mmul(covariance).mul(slopes).sum("row").map(Math.sqrt);
    },
  };
}

type Residuals = (point: readonly number[]) => number[];

function descend(residuals: Residuals, start: number[], noise: number): number[] {
  const costAt = (at: number[]): number =>
    sumOfSquares(residuals(at)) / noise ** 2 + sumOfSquares(at);
  let point = start;
  let cost = costAt(point);
  let damping = 1;
  for (let step = 0; step < MAX_STEPS; step++) {
    const slopes = jacobian(residuals, point);
    const curvature = curvatureOf(slopes, noise);
    const gradient = slopes
      .mmul(Matrix.columnVector(residuals(point)))
      .div(noise ** 2)
      .add(Matrix.columnVector(point));
    const before = cost;
    for (; damping < 1e12 && cost === before; damping *= 8) {
      const damped = Matrix.eye(point.length, point.length, damping).add(curvature);
      const change = solveLinear(damped, gradient);
      const trial = point.map((value, i) => value - change.get(i, 0));
      const trialCost = costAt(trial);
      if (trialCost < cost) [point, cost, damping] = [trial, trialCost, damping / 64];
    }
    if (!(before - cost > 1e-4)) break;
  }
  return point;
}

/** One row for each parameter. */
function jacobian(measure: Residuals, point: readonly number[]): Matrix {
  const here = measure(point);
  return new Matrix(
    point.map((_, i) =>
      measure(point.map((value, j) => (i === j ? value + DERIVATIVE_STEP : value))).map(
        (value, k) => (value - here[k]!) / DERIVATIVE_STEP,
      ),
    ),
  );
}

function curvatureOf(slopes: Matrix, noise: number): Matrix {
  const product = slopes.mmul(slopes.transpose()).div(noise ** 2);
  return product.add(Matrix.eye(slopes.rows));
}

/** Gives NaN where the numbers have overflowed, which callers report as a failed fit. */
function solveLinear(symmetric: Matrix, right: Matrix): Matrix {
  const factors = symmetric.isSymmetric() ? new CholeskyDecomposition(symmetric) : undefined;
  return factors?.isPositiveDefinite() ? factors.solve(right) : right.clone().fill(NaN);
}

/** Solves a linear system by least squares, leaving at zero whatever the rows do not fix. */
export function solveRidge(rows: number[][], values: number[], ridge: number): number[] {
  const slopes = new Matrix(rows).transpose();
  const right = slopes.mmul(Matrix.columnVector(values)).div(ridge ** 2);
  return solveLinear(curvatureOf(slopes, ridge), right).to1DArray();
}
