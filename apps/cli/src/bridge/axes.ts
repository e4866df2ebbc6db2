import type { AnyReading } from "@tcm-compass/formats";
import {
  attitudeFromSample,
  matrix,
  rotationFromAttitude,
  toDegrees,
} from "@tcm-compass/magnetics";
import type { Attitude } from "@tcm-compass/magnetics";
import { warn } from "../frame/output.js";
import { seldom } from "./target.js";

export const VECTORS = ["accelX", "accelY", "accelZ", "magX", "magY", "magZ"] as const;

/** Degrees. Half of the least turn between two mountings. */
const AGREEMENT = 45;

const OTHER_AXES =
  "The module's vectors do not agree with its angles, so they are withheld. If it has a " +
  "mountingRef, they may be in the board's own axes: `tcm doctor --probe` finds out.";

function degreesBetween(a: Attitude, b: Attitude): number {
  const turn = matrix.multiply(matrix.transpose(rotationFromAttitude(a)), rotationFromAttitude(b));
  const trace = turn[0][0] + turn[1][1] + turn[2][2];
  return toDegrees(Math.acos(Math.max(-1, Math.min(1, (trace - 1) / 2))));
}

function agrees(reading: AnyReading, appliedDeclination: number): boolean {
  const { heading = NaN, pitch = NaN, roll = NaN } = reading;
  const implied = attitudeFromSample({
    gravity: [reading.accelX!, reading.accelY!, reading.accelZ!],
    field: [reading.magX!, reading.magY!, reading.magZ!],
  });
  const reported = { heading: heading - appliedDeclination, pitch, roll };
  return degreesBetween(implied, reported) < AGREEMENT;
}

/**
 * PNI does not say whether vectors follow the mounting setting, as the angles do. This takes them
 * out of each reading until one reading has shown that they are in the vehicle's axes.
 */
export function axesGuard(): (reading: AnyReading, appliedDeclination: number) => AnyReading {
  const tell = seldom(warn);
  let proven = false;
  return (reading, appliedDeclination) => {
    // A capture may have too little to judge by.
    if (VECTORS.some((name) => reading[name] === undefined)) return reading;
    if ((proven ||= agrees(reading, appliedDeclination))) return reading;
    tell(OTHER_AXES);
    return { ...reading, ...Object.fromEntries(VECTORS.map((name) => [name, NaN])) };
  };
}
