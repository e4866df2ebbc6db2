import { DEGREES_PER_MIL } from "@tcm-compass/core";

/** The factor from degrees to the unit that `--mils` chooses. */
export function unitsPerDegree(mils?: boolean): number {
  return mils ? 1 / DEGREES_PER_MIL : 1;
}
