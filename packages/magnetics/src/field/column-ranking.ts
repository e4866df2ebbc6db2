/** Tells from the numbers alone which three columns of a log are the magnetic field. */
import { inliers } from "../fit/consensus.js";
import { planeOf } from "../fit/plane.js";
import { subsample } from "../fit/statistics.js";
import { length, type Vector } from "../geometry/vector.js";
import { fairSample } from "./sampling.js";
import { findShape, MIN_POINTS, type Shape } from "./shape.js";
import { findMisfit } from "./misfit.js";

const MOST_TRIPLES = 100;
/** One g in the units and counts that accelerometers use. */
const GRAVITIES = [1, 9.81, 256, 512, 1000, 2048, 4096, 8192, 16_384];

/** A turning accelerometer traces a sphere too, but its strength is 1 g throughout. */
function isGravity(points: readonly Vector[]): boolean {
  const near = (g: number): Vector[] => points.filter((one) => Math.abs(length(one) / g - 1) < 0.1);
  return GRAVITIES.some((g) => near(g).length > 0.7 * points.length);
}

function pointsIn(rows: readonly (readonly number[])[], [x, y, z]: readonly number[]): Vector[] {
  return rows
    .map((row): Vector => [row[x! - 1]!, row[y! - 1]!, row[z! - 1]!])
    .filter((point) => point.every(Number.isFinite));
}

function firmShape(all: readonly Vector[]): Shape | undefined {
  const varies = [0, 1, 2].every((axis) => all.some((point) => point[axis] !== all[0]![axis]));
  if (!varies || all.length < MIN_POINTS) return undefined;
  const points = subsample(fairSample(all), 300);
  // Columns of different quantities mostly differ in scale, and so lie along a line.
  const misfit = planeOf(points).breadth > 0.02 ? findMisfit(points) : undefined;
  const shape = misfit && findShape(inliers(points, misfit));
  if (typeof shape !== "object") return undefined;
  return shape.scatter < 0.05 && shape.softIron < 0.25 ? shape : undefined;
}

/**
 * Lower is more convincing. Two columns of a ring make a ring with any steady third one, so a ring
 * ranks after a sphere, and best if its steady axis is Z.
 */
function rankOf({ normal, scatter }: Shape): number {
  return normal ? 2 - Math.abs(normal[2]) + scatter : scatter;
}

/**
 * Those `triples` of columns, numbered from 1, whose values trace the sphere or ring of a turning
 * magnetometer, the most convincing first. No two of them share a column.
 */
export function rankFieldColumns(
  rows: readonly (readonly number[])[],
  triples: readonly (readonly number[])[],
): number[][] {
  const sample = subsample(rows, 10_000);
  const found = triples.slice(0, MOST_TRIPLES).flatMap((triple) => {
    const points = pointsIn(sample, triple);
    const shape = firmShape(points);
    return shape ? { triple, shape, points } : [];
  });
  const taken = new Set<number>();
  found.sort((a, b) => rankOf(a.shape) - rankOf(b.shape));
  return found.flatMap(({ triple, points }) => {
    if (triple.some((column) => taken.has(column))) return [];
    // An accelerometer takes its columns too, or two of them could pass for a ring.
    for (const column of triple) taken.add(column);
    return isGravity(points) ? [] : [[...triple]];
  });
}
