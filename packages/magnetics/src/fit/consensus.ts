/** Finds the surface that most points agree on, by least trimmed squares from many small starts. */
import { resolutionOf } from "../geometry/points.js";
import type { Vector } from "../geometry/vector.js";
import { median, OUTLIER_FACTOR, quantile, repeatableRandom, subsample } from "./statistics.js";

/** How far a point lies from a surface. */
export type Distance = (point: Vector) => number;

export interface SurfaceKind<S> {
  /** How many points fix one. */
  freedom: number;
  through(points: readonly Vector[]): (S & { distance: Distance }) | undefined;
}

export interface Consensus<S> {
  surface: S;
  /** The distance beyond which a point is not of the surface. */
  limit: number;
  /** A point's distance as a share of that. */
  misfit: Distance;
}

/** The share of the points that must agree. */
const MAJORITY = 0.7;
const STARTS = 90;
const FINALISTS = 6;
const PROBES = 160;

/** `size` is that of the cloud. Misses that are tiny beside it never count against a point. */
export function findConsensus<S>(
  points: readonly Vector[],
  kind: SurfaceKind<S>,
  size: number,
): Consensus<S> | undefined {
  let surface = bestStart(subsample(points, PROBES), kind);
  if (!surface) return undefined;
  // Few points can be fitted closely by chance, which says little of their noise.
  const least = size * Math.max(0.003, 0.4 / points.length);
  // A coarse sensor may give one value most of the time, and the next one is then no outlier.
  const floor = Math.max(least, Math.min(0.1 * size, 1.5 * resolutionOf(points)));
  let kept = points;
  let limit = floor;
  for (let round = 0; round < 5; round++) {
    const { distance } = surface;
    const slack = 1 + (2 * kind.freedom) / kept.length;
    limit = Math.max(floor, OUTLIER_FACTOR * slack * median(kept.map(distance)));
    const next = points.filter((point) => distance(point) <= limit);
    if (round && next.length === kept.length) break;
    kept = next;
    surface = kind.through(kept) ?? surface;
  }
  const { distance } = surface;
  return { surface, limit, misfit: (point) => distance(point) / limit };
}

interface Candidate<S> {
  surface: S & { distance: Distance };
  nearest: Vector[];
  cost: number;
}

function bestStart<S>(
  points: readonly Vector[],
  kind: SurfaceKind<S>,
): Candidate<S>["surface"] | undefined {
  const count = Math.min(points.length, Math.max(MAJORITY * points.length, kind.freedom + 2));
  const judged = (subset: readonly Vector[]): Candidate<S>[] => {
    const surface = kind.through(subset);
    if (!surface) return [];
    const misses = points.map(surface.distance);
    const worst = quantile(misses, count / points.length);
    const nearest = points.filter((_, i) => misses[i]! <= worst);
    const cost = misses.reduce((sum, miss) => sum + Math.min(miss, worst) ** 2, 0);
    return cost < Infinity ? [{ surface, nearest, cost }] : [];
  };
  const best = (found: Candidate<S>[], count: number): Candidate<S>[] =>
    found.sort((a, b) => a.cost - b.cost).slice(0, count);

  const random = repeatableRandom();
  const draw = (): Vector => points[Math.floor(random() * points.length)]!;
  const starts = Array.from({ length: STARTS }, (_, i) =>
    Array.from({ length: Math.max(3, kind.freedom + 2 - (i % 6)) }, draw),
  );
  let finalists = best([points, ...starts].flatMap(judged), 3 * FINALISTS);
  for (let step = 0; step < 5; step++) {
    const improved = finalists.flatMap((one) => best([one, ...judged(one.nearest)], 1));
    finalists = best(improved, FINALISTS);
  }
  return finalists[0]?.surface;
}

export function inliers(points: readonly Vector[], misfit: Distance): Vector[] {
  return points.filter((point) => misfit(point) <= 1);
}
