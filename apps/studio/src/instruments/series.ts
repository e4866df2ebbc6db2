import type { Component, ComponentValues } from "@tcm-compass/core";

export type Sample = Partial<ComponentValues> & { time: number; afterGap?: boolean };

/**
 * One component as points for a strip chart, in seconds from `origin`. The line is broken at gaps
 * and where an angle wraps, since a line across either would show values that never were.
 */
export function toSeries(
  samples: readonly Sample[],
  component: Component,
  origin: number,
  scale = 1,
): { times: number[]; values: (number | null)[] } {
  const wraps = component === "heading" || component === "roll";
  const times: number[] = [];
  const values: (number | null)[] = [];
  let previous = NaN;
  for (const sample of samples) {
    const value = Number(sample[component]);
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
