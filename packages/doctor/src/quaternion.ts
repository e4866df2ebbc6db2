import type { AnyComponentValues } from "@tcm-compass/core";
import { matrix, rotationFromAttitude, toDegrees, vector } from "@tcm-compass/magnetics";
import type { Attitude, Matrix } from "@tcm-compass/magnetics";
import type { QuaternionSense } from "./types.js";

export type Oriented = Attitude & Pick<AnyComponentValues, "quaternion">;

/** Degrees within which a quaternion and the angles of the same reading agree. */
const TOLERANCE = 3;

function rotationOf({ x, y, z, w }: Oriented["quaternion"]): Matrix {
  const s = 2 / (x * x + y * y + z * z + w * w);
  return [
    [1 - s * (y * y + z * z), s * (x * y - z * w), s * (x * z + y * w)],
    [s * (x * y + z * w), 1 - s * (x * x + z * z), s * (y * z - x * w)],
    [s * (x * z - y * w), s * (y * z + x * w), 1 - s * (x * x + y * y)],
  ];
}

function degreesBetween(a: Matrix, b: Matrix): number {
  const trace = a.reduce((sum, row, at) => sum + vector.dot(row, b[at]!), 0);
  return toDegrees(Math.acos(Math.max(-1, Math.min(1, (trace - 1) / 2))));
}

/** Compares the quaternions with the angles, once `declination` is taken out of the heading. */
export function senseOf(readings: readonly Oriented[], declination = 0): QuaternionSense {
  const fits = (inverse: boolean): boolean =>
    readings.every((reading) => {
      const angles = rotationFromAttitude({ ...reading, heading: reading.heading - declination });
      const rotation = rotationOf(reading.quaternion);
      return degreesBetween(angles, inverse ? matrix.transpose(rotation) : rotation) < TOLERANCE;
    });
  if (fits(false)) return fits(true) ? "either" : "body to earth";
  return fits(true) ? "earth to body" : "neither";
}
