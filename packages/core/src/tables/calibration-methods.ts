/** The six calibrations. `points` is the recommended count, and 32 is the most for each. */
// prettier-ignore
export const CALIBRATION_METHODS = {
  "full-range":   { id: 10,  minPoints: 10, points: 12, mag: true,  accel: false, label: "Full range", use: "The host can tilt by 45° or more" },
  "2d":           { id: 20,  minPoints: 10, points: 12, mag: true,  accel: false, label: "2D", use: "The host stays within 5° of level" },
  "hard-iron":    { id: 30,  minPoints: 4,  points: 6,  mag: true,  accel: false, label: "Hard iron only", use: "Only the offset of an earlier calibration has moved" },
  "limited-tilt": { id: 40,  minPoints: 10, points: 12, mag: true,  accel: false, label: "Limited tilt", use: "The host can tilt by 5° to 45°" },
  "accel":        { id: 100, minPoints: 12, points: 18, mag: false, accel: true,  label: "Accelerometer only", use: "Pitch and roll have drifted" },
  "mag-accel":    { id: 110, minPoints: 12, points: 18, mag: true,  accel: true,  label: "Magnetometer and accelerometer", use: "Both need it, and the host can take every attitude" },
} as const;

export type CalibrationMethod = keyof typeof CALIBRATION_METHODS;
