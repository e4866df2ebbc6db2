/** The components that a reading has unless others are asked for. */
export type Angle = "heading" | "pitch" | "roll";

export const ANGLES: readonly Angle[] = ["heading", "pitch", "roll"];

/** A module that is set to mils sends 6400 to the turn. */
export const DEGREES_PER_MIL = 0.05625;
