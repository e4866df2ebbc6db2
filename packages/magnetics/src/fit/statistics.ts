import { length, subtract, type Vector } from "../geometry/vector.js";
import { rootMeanSquare } from "./least-squares.js";

export function quantile(values: readonly number[], share: number): number {
  return Float64Array.from(values).sort()[Math.floor(share * (values.length - 1))] ?? 0;
}

/** The standard deviation as a share of the mean. */
export function relativeSpread(values: readonly number[]): number {
  const average = values.reduce((sum, value) => sum + value, 0) / values.length;
  return rootMeanSquare(values.map((value) => value / average - 1));
}

/** The median of each axis. */
export function middleOf(points: readonly Vector[]): Vector {
  const median = (axis: 0 | 1 | 2): number =>
    quantile(
      points.map((point) => point[axis]),
      0.5,
    );
  return [median(0), median(1), median(2)];
}

/** The size of a cloud, whatever a quarter of its points do: how far the rest lie from its middle. */
export function reachOf(points: readonly Vector[], middle = middleOf(points)): number {
  return quantile(
    points.map((point) => length(subtract(point, middle))),
    0.7,
  );
}

/** The smallest step between two values of one axis. */
export function resolutionOf(points: readonly Vector[]): number {
  const steps = [0, 1, 2].flatMap((axis) => {
    const values = [...new Set(points.map((point) => point[axis]!))].sort((a, b) => a - b);
    return values.slice(1).map((value, i) => value - values[i]!);
  });
  return quantile(steps, 0);
}

/** Numbers from 0 to 1 that are the same on each run, so that a log always gives one result. */
export function repeatableRandom(): () => number {
  let state = 1;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** At most `count` items, in order. Each is drawn from its own stretch, so no rhythm is favoured. */
export function thinned<T>(items: readonly T[], count: number): readonly T[] {
  if (items.length <= count) return items;
  const random = repeatableRandom();
  const stride = items.length / count;
  return Array.from({ length: count }, (_, i) => items[Math.floor((i + random()) * stride)]!);
}
