import { ALL_MOUNTINGS, type AnyMounting } from "@tcm-compass/core";
import { largestGap, toDegrees, toRadians, wrapHeading } from "./angles.js";
import { apply, multiply, transpose, type Matrix } from "./matrix.js";
import { cross, unit, type Vector } from "./vector.js";

/** Degrees, turned in this order. Nose up and right side down are positive. */
export interface Attitude {
  heading: number;
  pitch: number;
  roll: number;
}

/** What the two sensors measure: the field in µT, and gravity in g, which is (0, 0, 1) when level. */
export interface SensorSample {
  field: Vector;
  gravity: Vector;
}

/** The rotation that turns the host's axes into north, east and down. */
export function rotationFromAttitude({ heading, pitch, roll }: Attitude): Matrix {
  const [sh, ch] = sineAndCosine(heading);
  const [sp, cp] = sineAndCosine(pitch);
  const [sr, cr] = sineAndCosine(roll);
  return [
    [ch * cp, ch * sp * sr - sh * cr, ch * sp * cr + sh * sr],
    [sh * cp, sh * sp * sr + ch * cr, sh * sp * cr - ch * sr],
    [-sp, cp * sr, cp * cr],
  ];
}

/** With the nose straight up or down, heading and roll are one turn. It is given as heading. */
export function attitudeFromRotation([north, east, down]: Matrix): Attitude {
  const level = Math.hypot(down[1], down[2]);
  const vertical = level < 1e-9;
  const heading = vertical ? Math.atan2(-north[1], east[1]) : Math.atan2(east[0], north[0]);
  return {
    heading: wrapHeading(toDegrees(heading)),
    // Adding zero turns -0 into 0.
    pitch: toDegrees(Math.atan2(-down[0], level)) + 0,
    roll: vertical ? 0 : toDegrees(Math.atan2(down[1], down[2])) + 0,
  };
}

/** The rotation that turns a vector in the board's axes into the host's. */
export function mountingRotation(mounting: AnyMounting): Matrix {
  const { yaw, pitch, roll } = ALL_MOUNTINGS[mounting];
  return rotationFromAttitude({ heading: yaw, pitch, roll });
}

/** The host's tilt-compensated magnetic attitude, from vectors in the board's axes. */
export function attitudeFromSample(
  sample: SensorSample,
  mounting: AnyMounting = "std-0",
): Attitude {
  const toHost = mountingRotation(mounting);
  const down = unit(apply(toHost, sample.gravity));
  const east = unit(cross(down, apply(toHost, sample.field)));
  return attitudeFromRotation([cross(east, down), east, down]);
}

/**
 * What perfect sensors measure, in the board's axes. `earthField` is north, east and down in µT;
 * the heading counts from that same north.
 */
export function sampleFromAttitude(
  attitude: Attitude,
  earthField: Vector,
  mounting: AnyMounting = "std-0",
): SensorSample {
  const toBoard = transpose(multiply(rotationFromAttitude(attitude), mountingRotation(mounting)));
  return { field: apply(toBoard, earthField), gravity: apply(toBoard, [0, 0, 1]) };
}

/** PNI's TiltRange: half the span of pitch or of roll, whichever is larger. */
export function tiltRangeOf(attitudes: readonly Attitude[]): number {
  if (attitudes.length === 0) return 0;
  const pitches = attitudes.map(({ pitch }) => pitch);
  const rollSpan = 360 - largestGap(attitudes.map(({ roll }) => roll));
  return Math.max(Math.max(...pitches) - Math.min(...pitches), rollSpan) / 2;
}

function sineAndCosine(degrees: number): [number, number] {
  return [Math.sin(toRadians(degrees)), Math.cos(toRadians(degrees))];
}
