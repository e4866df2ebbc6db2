import { toDegrees, turnBetween } from "../geometry/angles.js";
import { attitudeFromSample, sampleFromAttitude } from "../geometry/attitude.js";
import type { Attitude, SensorSample } from "../geometry/attitude.js";
import { apply, invert, transpose, type Matrix } from "../geometry/matrix.js";
import { add, cross, dot, length, mean, subtract, unit, type Vector } from "../geometry/vector.js";
import { applyCorrection, type Correction } from "./correction.js";
import { solve, solveRidge } from "./least-squares.js";
import { correctionFrom, priorsPerAxis } from "./parameters.js";
import { rootMeanSquare } from "./statistics.js";

export interface MagnetometerFit {
  correction: Correction;
  /** The corrected field, in µT and in degrees below the horizon. */
  strength: number;
  dip: number;
  /** µT rms by which the points miss a field of constant strength and dip. */
  residual: number;
  /** The rms heading error to expect, in degrees, over the tilts that the method is for. */
  headingUncertainty: number;
}

/** µT of noise in a good point's strength, and across it, where the accelerometer adds its own. */
const STRENGTH_NOISE = 0.02;
const DIP_NOISE = 0.03;

/** How large offset (µT), gain, shear and twist tend to be. Soft iron is nearly symmetric. */
const IRON = [60, 0.08, 0.06, 0.015];

/**
 * Finds the correction under which every point has the same strength and the same angle to gravity.
 * That makes two equations a point, so twelve points fix all twelve coefficients.
 * With `keptMatrix`, only the offset is fitted. Samples are in the host's axes.
 */
export function fitMagnetometer(
  measured: readonly SensorSample[],
  serviceTilt: number,
  keptMatrix?: Matrix,
): MagnetometerFit {
  const samples = measured.map(({ field, gravity }) => ({ field, gravity: unit(gravity) }));
  const unpack = ([strength = 0, dip = 0, ...rest]: readonly number[]): Model => {
    const { offset, matrix } = correctionFrom(rest);
    return { strength, dip, correction: { offset, matrix: keptMatrix ?? matrix } };
  };
  const priors = [
    { mean: 50, deviation: 100 },
    { mean: 0, deviation: 3 },
    ...priorsPerAxis(...(keptMatrix ? IRON.slice(0, 1) : IRON)),
  ];
  const guess = firstGuess(samples);
  const solution = solve({
    priors,
    start: priors.map((_, i) => guess[i] ?? 0),
    residuals: (parameters) => misfits(unpack(parameters), samples),
  });

  const model = unpack(solution.parameters);
  const probes = probeSamples(model, serviceTilt);
  const deviations = solution.uncertainty((parameters) => {
    const { correction } = unpack(parameters);
    return probes.map(({ heading, field, gravity }) => {
      const seen = attitudeFromSample({ field: applyCorrection(correction, field), gravity });
      return turnBetween(heading, seen.heading);
    });
  });
  return {
    correction: model.correction,
    strength: model.strength,
    dip: toDegrees(model.dip),
    residual: solution.noise * rootMeanSquare([STRENGTH_NOISE, DIP_NOISE]),
    headingUncertainty: Math.min(180, rootMeanSquare(deviations)),
  };
}

interface Model {
  correction: Correction;
  strength: number;
  /** Radians. */
  dip: number;
}

function misfits({ correction, strength, dip }: Model, samples: SensorSample[]): number[] {
  // Misfits are measured before the correction, or shrinking the field would pass for a better fit.
  const back = transpose(correction.matrix);
  const gainAlong = (direction: Vector): number => length(apply(back, unit(direction))) || 1;
  const result: number[] = [];
  for (const { field, gravity } of samples) {
    const corrected = applyCorrection(correction, field);
    const east = cross(gravity, corrected);
    const dipError = Math.atan2(dot(corrected, gravity), length(east)) - dip;
    result.push(
      (length(corrected) - strength) / gainAlong(corrected) / STRENGTH_NOISE,
      (dipError * strength) / gainAlong(cross(east, corrected)) / DIP_NOISE,
    );
  }
  return result;
}

/** Strength, dip and offset. Without soft iron both conditions are linear in the offset. */
function firstGuess(samples: SensorSample[]): number[] {
  const centre = mean(samples.map(({ field }) => field));
  const meanGravity = mean(samples.map(({ gravity }) => gravity));
  const radius = 50;
  const rows = samples.flatMap(({ field, gravity }) => [
    [...subtract(field, centre).map((value) => value / radius), 1, 0],
    [...subtract(gravity, meanGravity), 0, 1],
  ]);
  const values = samples.flatMap(({ field, gravity }) => [
    dot(field, field) / (2 * radius),
    dot(field, gravity),
  ]);
  const [x = 0, y = 0, z = 0] = solveRidge(rows, values, 0.02);
  const [horizontal, vertical] = mean(
    samples.map(({ field, gravity }): Vector => {
      const corrected = subtract(field, [x, y, z]);
      return [length(cross(gravity, corrected)), dot(corrected, gravity), 0];
    }),
  );
  return [Math.hypot(horizontal, vertical), Math.atan2(vertical, horizontal), x, y, z];
}

/** What the sensors would measure all round the compass, level and tilted, if the fit is right. */
function probeSamples(model: Model, tilt: number): (SensorSample & { heading: number })[] {
  const { correction, strength, dip } = model;
  const earth: Vector = [strength * Math.cos(dip), 0, strength * Math.sin(dip)];
  const distortion = invert(correction.matrix);
  const leans = [-0.7 * tilt, 0, 0.7 * tilt];
  const attitudes = [0, 45, 90, 135, 180, 225, 270, 315].flatMap((heading) =>
    leans.flatMap((pitch) => leans.map((roll): Attitude => ({ heading, pitch, roll }))),
  );
  return attitudes.map((attitude) => {
    const { field, gravity } = sampleFromAttitude(attitude, earth);
    const distorted = add(apply(distortion, field), correction.offset);
    return { heading: attitude.heading, field: distorted, gravity };
  });
}
