/** The factor from degrees to the unit that `--mils` chooses. */
export function unitsPerDegree(mils?: boolean): number {
  return mils ? 6400 / 360 : 1;
}
