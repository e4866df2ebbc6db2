import { MOUNTINGS } from "./mountings.js";

/** Every model's mountings. The Prime adds the last eight, whose angles are inferred. */
// prettier-ignore
export const ALL_MOUNTINGS = {
  ...MOUNTINGS,
  "x-down-0":   { id: 17, label: "X down 0°",   yaw: 0,   pitch: -90, roll: 0 },
  "x-down-90":  { id: 18, label: "X down 90°",  yaw: 90,  pitch: -90, roll: 0 },
  "x-down-180": { id: 19, label: "X down 180°", yaw: 180, pitch: -90, roll: 0 },
  "x-down-270": { id: 20, label: "X down 270°", yaw: 270, pitch: -90, roll: 0 },
  "y-down-0":   { id: 21, label: "Y down 0°",   yaw: 0,   pitch: 0,   roll: 90 },
  "y-down-90":  { id: 22, label: "Y down 90°",  yaw: 90,  pitch: 0,   roll: 90 },
  "y-down-180": { id: 23, label: "Y down 180°", yaw: 180, pitch: 0,   roll: 90 },
  "y-down-270": { id: 24, label: "Y down 270°", yaw: 270, pitch: 0,   roll: 90 },
} as const;

export type AnyMounting = keyof typeof ALL_MOUNTINGS;
