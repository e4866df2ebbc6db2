import type { FamilyReading } from "@tcm-compass/formats";
import { attitudeFromSample, matrix, rotationFromAttitude } from "@tcm-compass/magnetics";
import { toDegrees, vector } from "@tcm-compass/magnetics";
import type { Attitude, Matrix, Vector } from "@tcm-compass/magnetics";
import { warn } from "../terminal/output.js";
import { seldom } from "./target.js";

export const VECTORS = ["accelX", "accelY", "accelZ", "magX", "magY", "magZ"] as const;
export const GYROS = ["gyroX", "gyroY", "gyroZ"] as const;

/** Degrees. Half of the least turn between two mountings. */
const AGREEMENT = 45;
/** Evidence is degrees turned times the gyros' °/s: a second at 3°/s gives 9. */
const EVIDENCE = { enough: 9, most: 50 };
/** Over a longer time the gyros' last rates say little about the turn. */
const LONGEST_STEP_MS = 1100;

const OTHER_AXES =
  "The module's vectors do not agree with its angles, so they are withheld. If it has a " +
  "mountingRef, they may be in the board's own axes: `tcm doctor --probe` finds out.";
const OTHER_SENSE = "The gyros turn against the module's angles, so the rates are withheld.";

function attitudeOf(
  { heading = NaN, moduleHeading = heading, pitch = NaN, roll = NaN }: FamilyReading,
  added: number,
): Attitude {
  return { heading: moduleHeading - added, pitch, roll };
}

/** In the axes of the first. */
function turnBetween(from: Attitude, to: Attitude): Matrix {
  return matrix.multiply(matrix.transpose(rotationFromAttitude(from)), rotationFromAttitude(to));
}

function vectorsAgree(reading: FamilyReading, attitude: Attitude, byTiltAlone: boolean): boolean {
  const implied = attitudeFromSample({
    gravity: [reading.accelX!, reading.accelY!, reading.accelZ!],
    field: [reading.magX!, reading.magY!, reading.magZ!],
  });
  if (byTiltAlone) implied.heading = attitude.heading;
  const [x, y, z] = turnBetween(implied, attitude);
  return toDegrees(Math.acos(Math.min(1, (x[0] + y[1] + z[2] - 1) / 2))) < AGREEMENT;
}

/** Degrees about each axis, for a small turn. */
function anglesOf([x, y, z]: Matrix): Vector {
  return vector.scale([z[1] - y[2], x[2] - z[0], y[0] - x[1]], toDegrees(0.5));
}

function without(reading: FamilyReading, names: readonly (keyof FamilyReading)[]): FamilyReading {
  const blanks = names.filter((name) => reading[name] !== undefined).map((name) => [name, NaN]);
  return { ...reading, ...Object.fromEntries(blanks) };
}

/**
 * PNI says neither whether vectors follow the mounting setting, as the angles do, nor which way
 * the gyros count. This checks both against the angles, and turns what disagrees into NaN.
 */
export class AxesGuard {
  readonly #warn = seldom(warn);
  #inVehicleAxes = false;
  /** For the gyros if positive, against them if negative. */
  #evidence = 0;
  #last?: { time: number; attitude: Attitude };

  /** A board that lies straight needs no proof from the field, which gyros may be overruling. */
  constructor(private liesStraight = false) {}

  /** Another module has to prove its axes anew. */
  startOver(): void {
    this.liesStraight = this.#inVehicleAxes = false;
    this.#evidence = 0;
  }

  check(reading: FamilyReading, appliedDeclination: number): FamilyReading {
    const attitude = attitudeOf(reading, appliedDeclination);
    // A capture may have too little to judge by.
    if (VECTORS.every((name) => reading[name] !== undefined)) {
      this.#inVehicleAxes ||= vectorsAgree(reading, attitude, this.liesStraight);
      if (!this.#inVehicleAxes) {
        this.#warn(OTHER_AXES);
        return without(reading, [...VECTORS, ...GYROS]);
      }
    }
    this.#weighGyros(reading, attitude);
    if (this.#evidence > -EVIDENCE.enough) return reading;
    this.#warn(OTHER_SENSE);
    return without(reading, GYROS);
  }

  #weighGyros(
    { time, gyroX = NaN, gyroY = NaN, gyroZ = NaN }: FamilyReading,
    attitude: Attitude,
  ): void {
    const last = this.#last;
    this.#last = { time, attitude };
    if (!last || Math.abs(time - last.time) > LONGEST_STEP_MS) return;
    const turn = anglesOf(turnBetween(last.attitude, attitude));
    const evidence = this.#evidence + (vector.dot(turn, [gyroX, gyroY, gyroZ]) || 0);
    this.#evidence = Math.max(-EVIDENCE.most, Math.min(EVIDENCE.most, evidence));
  }
}
