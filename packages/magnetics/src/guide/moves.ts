import type { Attitude } from "../geometry/attitude.js";

/** Degrees to turn right, raise the nose and roll right. Each is 0 once it is close enough. */
export interface Move {
  turn: number;
  pitch: number;
  roll: number;
}

/** `byEye` is a turn from the last point that the person must judge without the live heading. */
export function describeMove({ turn, pitch, roll }: Move, byEye?: number): string[] {
  return [
    byEye ? `by eye, face ${bearing(byEye)}` : "",
    phrase(turn, "turn right", "turn left"),
    phrase(pitch, "nose up", "nose down"),
    phrase(roll, "roll right", "roll left"),
  ].filter(Boolean);
}

/** `step` is the turn from the last pose, where heading matters. */
export function describePose({ pitch, roll }: Attitude, step: number | undefined): string {
  if (Math.abs(pitch) === 90) return pitch > 0 ? "nose straight up" : "nose straight down";
  const tilts = [
    phrase(pitch, "nose up", "nose down"),
    Math.abs(roll) === 180 ? "upside down" : phrase(roll, "rolled right", "rolled left"),
  ].filter(Boolean);
  const turn = step ? bearing(step) : "any heading";
  return [turn, ...(tilts.length > 0 ? tilts : ["level"])].join(", ");
}

function bearing(step: number): string {
  return `${Math.abs(Math.round(step))}° ${step > 0 ? "right" : "left"} of the last pose`;
}

function phrase(degrees: number, positive: string, negative: string): string {
  const size = Math.round(Math.abs(degrees));
  return size === 0 ? "" : `${degrees > 0 ? positive : negative} ${size}°`;
}
