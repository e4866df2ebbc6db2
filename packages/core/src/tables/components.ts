/** Everything that a module can measure. `min` and `max` are given where they are certain. */
// prettier-ignore
export const COMPONENTS = {
  heading:     { id: 5,  format: "Float32", unit: "°",  label: "Heading", min: 0, max: 360 },
  pitch:       { id: 24, format: "Float32", unit: "°",  label: "Pitch", min: -90, max: 90 },
  roll:        { id: 25, format: "Float32", unit: "°",  label: "Roll", min: -180, max: 180 },
  temperature: { id: 7,  format: "Float32", unit: "°C", label: "Temperature" },
  distortion:  { id: 8,  format: "Boolean", unit: "",   label: "Field out of range" },
  calStatus:   { id: 9,  format: "Boolean", unit: "",   label: "User-calibrated" },
  accelX:      { id: 21, format: "Float32", unit: "g",  label: "Acceleration X" },
  accelY:      { id: 22, format: "Float32", unit: "g",  label: "Acceleration Y" },
  accelZ:      { id: 23, format: "Float32", unit: "g",  label: "Acceleration Z" },
  magX:        { id: 27, format: "Float32", unit: "µT", label: "Field X" },
  magY:        { id: 28, format: "Float32", unit: "µT", label: "Field Y" },
  magZ:        { id: 29, format: "Float32", unit: "µT", label: "Field Z" },
} as const;

export type Component = keyof typeof COMPONENTS;

export type ComponentValues = {
  -readonly [C in Component]: (typeof COMPONENTS)[C]["format"] extends "Boolean" ? boolean : number;
};

/** The components that a reading has unless others are asked for. */
export type Angle = "heading" | "pitch" | "roll";

export const ANGLES: readonly Angle[] = ["heading", "pitch", "roll"];
