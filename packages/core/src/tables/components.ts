import type { Angle } from "./angles.js";

/** What any row of `ALL_COMPONENTS` may hold. */
export interface ComponentSpec {
  readonly id: number;
  readonly format: "Boolean" | "Float32" | "UInt8" | "Quaternion";
  readonly unit: string;
  readonly label: string;
  /** The range, where it is certain. */
  readonly min?: number;
  readonly max?: number;
  /** Turns the number on the wire into `unit`. */
  readonly scale?: number;
}

const DEGREES_PER_RADIAN = 180 / Math.PI;

/** Everything that some model can measure. `hasComponent` says which. */
// prettier-ignore
export const ALL_COMPONENTS = {
  heading:       { id: 5,  format: "Float32",    unit: "°",   label: "Heading", min: 0, max: 360 },
  pitch:         { id: 24, format: "Float32",    unit: "°",   label: "Pitch", min: -90, max: 90 },
  roll:          { id: 25, format: "Float32",    unit: "°",   label: "Roll", min: -180, max: 180 },
  temperature:   { id: 7,  format: "Float32",    unit: "°C",  label: "Temperature" },
  distortion:    { id: 8,  format: "Boolean",    unit: "",    label: "Field out of range" },
  calStatus:     { id: 9,  format: "Boolean",    unit: "",    label: "User-calibrated" },
  accelX:        { id: 21, format: "Float32",    unit: "g",   label: "Acceleration X" },
  accelY:        { id: 22, format: "Float32",    unit: "g",   label: "Acceleration Y" },
  accelZ:        { id: 23, format: "Float32",    unit: "g",   label: "Acceleration Z" },
  magX:          { id: 27, format: "Float32",    unit: "µT",  label: "Field X" },
  magY:          { id: 28, format: "Float32",    unit: "µT",  label: "Field Y" },
  magZ:          { id: 29, format: "Float32",    unit: "µT",  label: "Field Z" },
  gyroX:         { id: 74, format: "Float32",    unit: "°/s", label: "Rotation X", scale: DEGREES_PER_RADIAN },
  gyroY:         { id: 75, format: "Float32",    unit: "°/s", label: "Rotation Y", scale: DEGREES_PER_RADIAN },
  gyroZ:         { id: 76, format: "Float32",    unit: "°/s", label: "Rotation Z", scale: DEGREES_PER_RADIAN },
  quaternion:    { id: 77, format: "Quaternion", unit: "",    label: "Quaternion" },
  headingStatus: { id: 79, format: "UInt8",      unit: "",    label: "Heading status" },
  headingError:  { id: 88, format: "Float32",    unit: "°",   label: "Heading error" },
} as const satisfies Record<string, ComponentSpec>;

export type AnyComponent = keyof typeof ALL_COMPONENTS;

type FlagsAndNumbers = {
  -readonly [
    C in Exclude<AnyComponent, "quaternion">
  ]: (typeof ALL_COMPONENTS)[C]["format"] extends "Boolean" ? boolean : number;
};

export interface AnyComponentValues extends FlagsAndNumbers {
  /** Presumably turns the module's axes into north, east and down. PNI does not say. */
  quaternion: { x: number; y: number; z: number; w: number };
  /** The heading's uncertainty: 1 under 2°, 2 up to 10°, 3 over 10°, and 0 unknown. */
  headingStatus: number;
  /** The module's estimate, in degrees rms. */
  headingError: number;
}

/** The chosen components, and when they arrived in milliseconds since 1970. */
export type Reading<C extends AnyComponent = Angle> = Pick<AnyComponentValues, C> & {
  time: number;
};
