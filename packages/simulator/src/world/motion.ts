import { attitudeFromRotation, rotationFromAttitude } from "@tcm-compass/magnetics";
import { turnBetween, wrapHeading, type Attitude } from "@tcm-compass/magnetics";
import type { AnyScene } from "../switches/scene.js";

/** The host's attitude at a time in milliseconds. */
export type Path = (time: number) => Attitude;

export function wave(seconds: number, period: number, amplitude: number): number {
  return amplitude * Math.sin((2 * Math.PI * seconds) / period);
}

/** Heading, pitch and roll to add to the pose, by the seconds since the motion began. */
const SWAYS = {
  turn: (s: number) => [6 * s, 0, 0],
  boat: (s: number) => [wave(s, 47, 25) + wave(s, 9, 4), wave(s, 5.3, 4), wave(s, 7.7, 12)],
  tumble: (s: number) => [23 * s, wave(s, 27, 80), 31 * s],
  tremor: (s: number) => [wave(s, 0.43, 0.15), wave(s, 0.31, 0.1), wave(s, 0.59, 0.1)],
} satisfies Record<string, (seconds: number) => [number, number, number]>;

/** The same attitude with each angle in its usual range. */
export function normalise(attitude: Attitude): Attitude {
  const { heading, pitch, roll } = attitude;
  if (Math.abs(pitch) > 90) return attitudeFromRotation(rotationFromAttitude(attitude));
  return {
    heading: heading >= 0 && heading < 360 ? heading : wrapHeading(heading),
    pitch,
    roll: Math.abs(roll) <= 180 ? roll : turnBetween(0, roll),
  };
}

export function pathAbout(
  pose: Attitude,
  motion: AnyScene["motion"] | "tremor",
  start: number,
): Path {
  if (motion === "still") return () => pose;
  return (time) => {
    const [heading, pitch, roll] = SWAYS[motion]((time - start) / 1000);
    return { heading: pose.heading + heading, pitch: pose.pitch + pitch, roll: pose.roll + roll };
  };
}

/** Eases from an attitude onto a path. */
export function glide(from: Attitude, to: Path, start: number, duration: number): Path {
  const arrival = to(start + duration);
  return (time) => {
    if (time >= start + duration) return to(time);
    const done = (1 - Math.cos((Math.PI * Math.max(0, time - start)) / (duration || 1))) / 2;
    const ease = (angle: keyof Attitude): number =>
      from[angle] + done * turnBetween(from[angle], arrival[angle]);
    return { heading: ease("heading"), pitch: ease("pitch"), roll: ease("roll") };
  };
}
