/**
 * How the board can sit in its host. The angles turn host axes into board axes: yaw, then pitch,
 * then roll. The geometry is that of PNI's TRAX2 drawing and is unconfirmed for the TCM. Only
 * the Prime has the last eight, whose angles are inferred.
 */
// prettier-ignore
export const ALL_MOUNTINGS = {
  "std-0":      { id: 1,  label: "Standard 0°",   yaw: 0,   pitch: 0,   roll: 0 },
  "x-up-0":     { id: 2,  label: "X up 0°",       yaw: 0,   pitch: 90,  roll: 0 },
  "y-up-0":     { id: 3,  label: "Y up 0°",       yaw: 0,   pitch: 0,   roll: -90 },
  "std-90":     { id: 4,  label: "Standard 90°",  yaw: 90,  pitch: 0,   roll: 0 },
  "std-180":    { id: 5,  label: "Standard 180°", yaw: 180, pitch: 0,   roll: 0 },
  "std-270":    { id: 6,  label: "Standard 270°", yaw: 270, pitch: 0,   roll: 0 },
  "z-down-0":   { id: 7,  label: "Z down 0°",     yaw: 0,   pitch: 0,   roll: 180 },
  "x-up-90":    { id: 8,  label: "X up 90°",      yaw: 90,  pitch: 90,  roll: 0 },
  "x-up-180":   { id: 9,  label: "X up 180°",     yaw: 180, pitch: 90,  roll: 0 },
  "x-up-270":   { id: 10, label: "X up 270°",     yaw: 270, pitch: 90,  roll: 0 },
  "y-up-90":    { id: 11, label: "Y up 90°",      yaw: 90,  pitch: 0,   roll: -90 },
  "y-up-180":   { id: 12, label: "Y up 180°",     yaw: 180, pitch: 0,   roll: -90 },
  "y-up-270":   { id: 13, label: "Y up 270°",     yaw: 270, pitch: 0,   roll: -90 },
  "z-down-90":  { id: 14, label: "Z down 90°",    yaw: 90,  pitch: 0,   roll: 180 },
  "z-down-180": { id: 15, label: "Z down 180°",   yaw: 180, pitch: 0,   roll: 180 },
  "z-down-270": { id: 16, label: "Z down 270°",   yaw: 270, pitch: 0,   roll: 180 },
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
