import { checkChoice } from "./checks.js";

/** PNI's recommended low-pass filter for a tap count of 0, 4, 8, 16 or 32. */
export function firCoefficients(count: number): number[] {
  // Each filter is symmetric.
  // prettier-ignore
  const half = [
    [],
    [4.6708657655334e-2, 4.5329134234467e-1],
    [1.9875512449729e-2, 6.450086483266e-2, 1.6637325898141e-1, 2.492503637362e-1],
    [
      7.9724971069144e-3, 1.2710056429342e-2, 2.5971390034516e-2, 4.6451949792704e-2,
      7.1024151197772e-2, 9.5354386848804e-2, 1.1484431942626e-1, 1.2567124916369e-1,
    ],
    [
      1.4823725958818e-3, 2.0737124095482e-3, 3.2757326624196e-3, 5.3097803863757e-3,
      8.3414139286254e-3, 1.2456836057785e-2, 1.7646051430536e-2, 2.3794805168613e-2,
      3.0686505921968e-2, 3.8014333463472e-2, 4.5402682509802e-2, 5.2436112653103e-2,
      5.8693165018301e-2, 6.378185826753e-2, 6.7373451424187e-2, 6.9231186101853e-2,
    ],
  ][checkChoice("firTaps", count, [0, 4, 8, 16, 32])]!;
  return half.concat(half.slice().reverse());
}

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
