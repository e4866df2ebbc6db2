import { ALL_COMPONENTS } from "@tcm-compass/core";
import type { Angle, AnyComponent, AnyComponentValues } from "@tcm-compass/core";

export const COMPONENT_NAMES = Object.keys(ALL_COMPONENTS) as AnyComponent[];

/** A reading of any model's components. */
export type FamilyReading = Partial<AnyComponentValues> & {
  time: number;
  /** Whether the field was bent, if it was watched. */
  disturbed?: boolean;
  /** If `heading` is corrected for deviation: what the module sent. */
  moduleHeading?: number;
};

/** What a heading refers to. A `Compass` is one. */
export interface NorthReference {
  readonly north: "magnetic" | "true";
  /** Degrees that were added to the magnetic heading. */
  readonly appliedDeclination: number;
}

/** Whether a component is one of those that can be had in mils. The heading error is not. */
export function isAngle(name: string): name is Angle {
  return name === "heading" || name === "pitch" || name === "roll";
}
