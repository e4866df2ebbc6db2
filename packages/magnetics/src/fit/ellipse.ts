import { largestGap, toDegrees, wrapHeading } from "../geometry/angles.js";
import { medianPoint, cloudRadius } from "../geometry/points.js";
import { length, type Vector } from "../geometry/vector.js";
import { inliers, findConsensus } from "./consensus.js";
import { applyCorrection } from "./correction.js";
import { fitEllipsoid } from "./ellipsoid.js";
import type { Plane } from "./plane.js";
import { rootMeanSquare, subsample } from "./statistics.js";
import { quadrics } from "./surfaces.js";

export interface Ellipse {
  centre: [x: number, y: number];
  semiAxes: [major: number, minor: number];
  /** Degrees from the first coordinate's axis towards the second's, of the major axis: 0 to 180. */
  angle: number;
  /** How far the points miss it, rms, as a share of its radius. */
  scatter: number;
  /** The widest arc without a point, in degrees. */
  gap: number;
  /** How many of the points lie far from it, and were left out. */
  leftOut: number;
}

const MAX_ELLIPSE_POINTS = 600;
const LEAST_POINTS = 8;

const XY: Omit<Plane, "centre"> = {
  along: [1, 0, 0],
  across: [0, 1, 0],
  normal: [0, 0, 1],
  thickness: 0,
  breadth: 1,
};

/**
 * The ellipse through points in a plane, or `undefined` if they do not trace one. Up to a fifth of
 * them may be bad.
 */
export function fitEllipse(points: readonly (readonly [number, number])[]): Ellipse | undefined {
  const all = points.filter(([x, y]) => Number.isFinite(x + y)).map(([x, y]): Vector => [x, y, 0]);
  if (all.length < LEAST_POINTS) return undefined;
  const sample = subsample(all, MAX_ELLIPSE_POINTS);
  const [centre, size] = [medianPoint(sample), cloudRadius(sample)];
  const found = findConsensus(sample, quadrics({ ...XY, centre }, size, true), size);
  const kept = found ? inliers(all, found.misfit) : all;
  const ellipse = ellipseThrough(kept);
  return ellipse && { ...ellipse, leftOut: all.length - kept.length };
}

/** The same for points with a Z of 0 that are all good. */
export function ellipseThrough(points: readonly Vector[]): Omit<Ellipse, "leftOut"> | undefined {
  const flat = subsample(points, MAX_ELLIPSE_POINTS);
  const fit = flat.length >= LEAST_POINTS ? fitEllipsoid(flat, true) : undefined;
  if (!fit) return undefined;
  const { correction, radius } = fit;
  const corrected = flat.map((point) => applyCorrection(correction, point));
  const scatter = rootMeanSquare(corrected.map((point) => length(point) / radius - 1));
  const gap = largestGap(corrected.map(([x, y]) => toDegrees(Math.atan2(y, x))));
  if (!(scatter < 0.22 && gap < 190 && fit.uncertainty < 0.1)) return undefined;

  const [[xx, xy], [, yy]] = correction.matrix;
  const [middle, swing] = [(xx + yy) / 2, Math.hypot((xx - yy) / 2, xy)];
  // The correction shrinks the major axis most.
  const angle = wrapHeading(toDegrees(Math.atan2(-2 * xy, yy - xx))) / 2;
  return {
    centre: [correction.offset[0], correction.offset[1]],
    semiAxes: [radius / (middle - swing), radius / (middle + swing)],
    angle,
    scatter,
    gap,
  };
}
