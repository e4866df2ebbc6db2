/** Tells the points that trace a sphere or a ring from those that do not. */
import { inliers, findConsensus, type Consensus, type Distance } from "../fit/consensus.js";
import { inFrameOf, type Plane } from "../fit/plane.js";
import { PLANE, quadrics } from "../fit/surfaces.js";
import { cloudRadius } from "../geometry/points.js";
import type { Vector } from "../geometry/vector.js";

/** A cloud is taken for a ring if it is no thicker than this share of its size, either way. */
const FLAT = 0.6;
/** A ring thicker than this shows enough of its sphere to vouch for points beyond it. */
const THICK = 0.3;
const LEAST_TILTED = 10;

/** Gives a function for a point's misfit, which is over 1 for an outlier, or nothing if no fit holds. */
export function findMisfit(points: readonly Vector[]): Distance | undefined {
  const size = cloudRadius(points);
  const plane = size > 0 ? findConsensus(points, PLANE, 2 * size) : undefined;
  if (!plane) return undefined;
  const onQuadric = (among: readonly Vector[], flat: boolean): Distance | undefined =>
    findConsensus(among, quadrics(plane.surface, size, flat), size)?.misfit;
  if (plane.limit > FLAT * size) return onQuadric(points, false);

  // Some ellipsoid always passes through a ring and a few bad points, so a ring is judged alone.
  const offPlane = points.filter((point) => plane.misfit(point) > 1);
  const whole =
    offPlane.length >= LEAST_TILTED || plane.limit > THICK * size
      ? onQuadric(points, false)
      : undefined;
  if (whole && showsTilt(offPlane, whole, plane, size)) return whole;
  let misfit = plane.misfit;
  for (const flat of [true, false]) {
    const [before, next] = [misfit, onQuadric(inliers(points, misfit), flat)];
    if (next) misfit = (point) => Math.max(before(point), next(point));
  }
  return misfit;
}

/** A host that tilts fills the sphere on both sides of its ring. A disturbance pulls one way. */
function showsTilt(
  offPlane: readonly Vector[],
  whole: Distance,
  plane: Consensus<Plane>,
  size: number,
): boolean {
  const heights = inliers(offPlane, whole).map(
    (point) => inFrameOf(plane.surface, point)[2] / size,
  );
  const layers = new Set(heights.map((height) => Math.round(height / 0.08)));
  const [above, below] = [1, -1].map((side) => [...layers].filter((at) => at * side > 0).length);
  const fills = Math.min(above!, below!) >= 2 || layers.size >= 16;
  return heights.length > 0.6 * offPlane.length && (fills || plane.limit > THICK * size);
}
