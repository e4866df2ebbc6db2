/** Measures of a cloud of points. */
import { median, quantile } from "../fit/statistics.js";
import { length, subtract, type Vector } from "./vector.js";

/** A missing part becomes NaN. */
export function toVector(x = NaN, y = NaN, z = NaN): Vector {
  return [x, y, z];
}

export function distancesFrom(origin: Vector, points: readonly Vector[]): number[] {
  return points.map((point) => length(subtract(point, origin)));
}

function byAxis(points: readonly Vector[], measure: (values: number[]) => number): Vector {
  return toVector(...[0, 1, 2].map((axis) => measure(points.map((point) => point[axis]!))));
}

/** The median of each axis. */
export function medianPoint(points: readonly Vector[]): Vector {
  return byAxis(points, median);
}

/** The greatest value less the least, on each axis. */
export function spansOf(points: readonly Vector[]): Vector {
  return byAxis(points, (values) => quantile(values, 1) - quantile(values, 0));
}

/** The distance from the median that holds 70 % of the points, so that bad ones cannot inflate it. */
export function cloudRadius(points: readonly Vector[]): number {
  return quantile(distancesFrom(medianPoint(points), points), 0.7);
}

/** The smallest step between two values of one axis. */
export function resolutionOf(points: readonly Vector[]): number {
  const steps = [0, 1, 2].flatMap((axis) => {
    const values = [...new Set(points.map((point) => point[axis]!))].sort((a, b) => a - b);
    return values.slice(1).map((value, i) => value - values[i]!);
  });
  return quantile(steps, 0);
}
