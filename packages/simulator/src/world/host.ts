import { attitudeFromSample, matrix, rotationFromAttitude, vector } from "@tcm-compass/magnetics";
import type { Matrix, Vector } from "@tcm-compass/magnetics";
import { Random } from "../random.js";

/** How a sensor errs: measured = gain × true + offset. */
export interface Distortion {
  gain: Matrix;
  offset: Vector;
}

export function randomVector(random: Random, length: number): Vector {
  return vector.scale(vector.unit([random.normal(), random.normal(), random.normal()]), length);
}

/** Stretches one axis by the full `error`, up or down, and the other two by less. */
function randomGains(random: Random, error: number): Matrix {
  const errors = [0, 1, 2].map(() => random.within(error));
  errors[random.below(3)] = random.chance(0.5) ? error : -error;
  return [
    [1 + errors[0]!, 0, 0],
    [0, 1 + errors[1]!, 0],
    [0, 0, 1 + errors[2]!],
  ];
}

/** The host's iron, in its own axes. A number is a size, and the seed gives the direction. */
export function hostIron(seed: number, hard: number | Vector, soft: number | Matrix): Distortion {
  const random = new Random(seed, "iron");
  const direction = randomVector(random, 1);
  const offset = typeof hard === "number" ? vector.scale(direction, hard) : hard;
  if (typeof soft !== "number") return { gain: soft, offset };
  const anyWay = { field: randomVector(random, 1), gravity: randomVector(random, 1) };
  const axes = rotationFromAttitude(attitudeFromSample(anyWay));
  const stretch = matrix.multiply(axes, randomGains(random, soft));
  return { gain: matrix.multiply(stretch, matrix.transpose(axes)), offset };
}

/** The accelerometer's drift, in the board's axes. */
export function accelerometerDrift(seed: number, bias: number, scale: number): Distortion {
  const random = new Random(seed, "accelerometer");
  return { gain: randomGains(random, scale), offset: randomVector(random, bias) };
}

export function distort({ gain, offset }: Distortion, value: Vector): Vector {
  return vector.add(matrix.apply(gain, value), offset);
}
