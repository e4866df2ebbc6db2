import type { AnyComponentValues } from "@tcm-compass/core";
import { toDegrees } from "./angles.js";
import { attitudeFromSample, rotationFromAttitude, type Attitude } from "./attitude.js";
import { multiply, transpose, type Matrix } from "./matrix.js";
import { dot, scale, type Vector } from "./vector.js";

type Sample = Partial<AnyComponentValues> & { time: number; moduleHeading?: number };

const VECTORS = ["accelX", "accelY", "accelZ", "magX", "magY", "magZ"] as const;
const GYROS = ["gyroX", "gyroY", "gyroZ"] as const;

/** Degrees. Half of the least turn between two mountings. */
const AGREEMENT = 45;
/** Evidence is degrees turned times the gyros' °/s: a second at 3°/s gives 9. */
const EVIDENCE = { enough: 9, most: 50 };
/** Over a longer time the gyros' last rates say little about the turn. */
const LONGEST_STEP_MS = 1100;

function magneticAttitude(reading: Sample, appliedDeclination: number): Attitude {
  const { heading = NaN, moduleHeading = heading, pitch = NaN, roll = NaN } = reading;
  return { heading: moduleHeading - appliedDeclination, pitch, roll };
}

/** The rotation from one attitude to another, in the axes of the first. */
function rotationBetween(from: Attitude, to: Attitude): Matrix {
  return multiply(transpose(rotationFromAttitude(from)), rotationFromAttitude(to));
}

function vectorsAgree(reading: Sample, attitude: Attitude, byTiltAlone: boolean): boolean {
  const implied = attitudeFromSample({
    gravity: [reading.accelX!, reading.accelY!, reading.accelZ!],
    field: [reading.magX!, reading.magY!, reading.magZ!],
  });
  if (byTiltAlone) implied.heading = attitude.heading;
  const [x, y, z] = rotationBetween(implied, attitude);
  return toDegrees(Math.acos(Math.min(1, (x[0] + y[1] + z[2] - 1) / 2))) < AGREEMENT;
}

/** Degrees about each axis, for a small turn. */
function anglesOf([x, y, z]: Matrix): Vector {
  return scale([z[1] - y[2], x[2] - z[0], y[0] - x[1]], toDegrees(0.5));
}

function without<R extends Sample>(reading: R, names: readonly (keyof Sample)[]): R {
  const blanks = names.filter((name) => reading[name] !== undefined).map((name) => [name, NaN]);
  return { ...reading, ...Object.fromEntries(blanks) };
}

/**
 * PNI says neither whether vectors follow the mounting setting, as the angles do, nor which way
 * the gyros count. This gives a function for one module's readings, in degrees and in order, which
 * checks both against the angles and turns what disagrees into NaN.
 *
 * With `mountingRef` "std-0" only the tilt is compared, since gyros may be overruling the field.
 */
export function axesGuard(
  onWithhold: (what: "vectors" | "gyros") => void,
  mountingRef?: string,
): <R extends Sample>(reading: R, appliedDeclination: number) => R {
  let inVehicleAxes = false;
  /** For the gyros if positive, against them if negative. */
  let evidence = 0;
  let last: { time: number; attitude: Attitude } | undefined;

  function weighGyros(reading: Sample, attitude: Attitude): void {
    const { time, gyroX = NaN, gyroY = NaN, gyroZ = NaN } = reading;
    if (last && Math.abs(time - last.time) <= LONGEST_STEP_MS) {
      const turn = anglesOf(rotationBetween(last.attitude, attitude));
      const sum = evidence + (dot(turn, [gyroX, gyroY, gyroZ]) || 0);
      evidence = Math.max(-EVIDENCE.most, Math.min(EVIDENCE.most, sum));
    }
    last = { time, attitude };
  }

  return (reading, appliedDeclination) => {
    const attitude = magneticAttitude(reading, appliedDeclination);
    // A capture may have too little to judge by.
    if (VECTORS.every((name) => reading[name] !== undefined)) {
      inVehicleAxes ||= vectorsAgree(reading, attitude, mountingRef === "std-0");
      if (!inVehicleAxes) {
        onWithhold("vectors");
        return without(reading, [...VECTORS, ...GYROS]);
      }
    }
    weighGyros(reading, attitude);
    if (evidence > -EVIDENCE.enough) return reading;
    onWithhold("gyros");
    return without(reading, GYROS);
  };
}
