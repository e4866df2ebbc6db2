/** What a filter does to readings. `firTaps` is a count for PNI's filter, or the taps themselves. */

/** Seconds by which a filter makes readings lag, at the nominal 30 samples a second. */
export function filterDelay(firTaps: number | readonly number[]): number {
  const samples =
    typeof firTaps === "number"
      ? Math.max(firTaps - 1, 0) / 2
      : firTaps.reduce((sum, tap, age) => sum + tap * age, 0);
  return samples / 30;
}

/** Whether readings pass through the filter. In AHRS mode they do not, so its settings do nothing. */
export function filterApplies(settings: { functionalMode?: unknown }): boolean {
  return settings.functionalMode !== "ahrs";
}

/** The factor by which a filter scales the field and gravity: the sum of its taps. */
export function filterGain(firTaps: number | readonly number[] = 0): number {
  if (typeof firTaps === "number" || !firTaps.length) return 1;
  return firTaps.reduce((sum, tap) => sum + tap, 0);
}

/** Whether the gain is about 1. Any other spoils readings, and a negative one reverses the heading. */
export function isSoundFilter(firTaps?: number | readonly number[]): boolean {
  return Math.abs(filterGain(firTaps) - 1) <= 0.01;
}
