import { COMPONENTS, type Angle, type ComponentValues } from "./components.js";

/** What any row of `ALL_COMPONENTS` may hold. */
export interface ComponentSpec {
  readonly id: number;
  readonly format: "Boolean" | "Float32" | "UInt8" | "Quaternion";
  readonly unit: string;
  readonly label: string;
  readonly min?: number;
  readonly max?: number;
  /** Turns the number on the wire into `unit`. */
  readonly scale?: number;
}

const DEGREES_PER_RADIAN = 180 / Math.PI;

/** Everything that some model can measure. `hasComponent` says which. */
// prettier-ignore
export const ALL_COMPONENTS = {
  ...COMPONENTS,
  gyroX:         { id: 74, format: "Float32",    unit: "°/s", label: "Rotation X", scale: DEGREES_PER_RADIAN },
  gyroY:         { id: 75, format: "Float32",    unit: "°/s", label: "Rotation Y", scale: DEGREES_PER_RADIAN },
  gyroZ:         { id: 76, format: "Float32",    unit: "°/s", label: "Rotation Z", scale: DEGREES_PER_RADIAN },
  quaternion:    { id: 77, format: "Quaternion", unit: "",    label: "Quaternion" },
  headingStatus: { id: 79, format: "UInt8",      unit: "",    label: "Heading status" },
  headingError:  { id: 88, format: "Float32",    unit: "°",   label: "Heading error" },
} as const satisfies Record<string, ComponentSpec>;

export type AnyComponent = keyof typeof ALL_COMPONENTS;

export interface AnyComponentValues extends ComponentValues {
  gyroX: number;
  gyroY: number;
  gyroZ: number;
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
