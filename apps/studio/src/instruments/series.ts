import type { AnyComponent, AnyComponentValues } from "@tcm-compass/core";

export type Sample = Partial<AnyComponentValues> & { time: number; afterGap?: boolean };

/** What one line of a chart shows: a component, or a part of the quaternion. */
export type Trace = Exclude<AnyComponent, "quaternion"> | keyof AnyComponentValues["quaternion"];

export const QUATERNION_PARTS = ["x", "y", "z", "w"] as const;

function valueOf(sample: Sample, trace: Trace): number {
  const isPart = trace === "x" || trace === "y" || trace === "z" || trace === "w";
  return Number(isPart ? sample.quaternion?.[trace] : sample[trace]);
}

/**
 * One trace as points for a strip chart, in seconds from `origin`. The line is broken at gaps
 * and where an angle wraps, since a line across either would show values that never were.
 */
export function toSeries(
  samples: readonly Sample[],
  trace: Trace,
  origin: number,
  scale = 1,
): { times: number[]; values: (number | null)[] } {
  const wraps = trace === "heading" || trace === "roll";
  const times: number[] = [];
  const values: (number | null)[] = [];
  let previous = NaN;
  for (const sample of samples) {
    const value = valueOf(sample, trace);
    const time = (sample.time - origin) / 1000;
    if (sample.afterGap || (wraps && Math.abs(value - previous) > 180)) {
      times.push(time);
      values.push(null);
    }
    times.push(time);
    values.push(Number.isFinite(value) ? value * scale : null);
    previous = value;
  }
  return { times, values };
}
