/** Planes, ellipses and ellipsoids by linear algebra: rough, but quick enough to try by the hundred. */
import { dot, scale, subtract, type Vector } from "../geometry/vector.js";
import type { SurfaceKind } from "./consensus.js";
import { solveRidge } from "./least-squares.js";
import { inFrameOf, planeOf, type Plane } from "./plane.js";

export const PLANE: SurfaceKind<Plane> = {
  freedom: 3,
  through(points) {
    const plane = planeOf(points);
    const distance = (point: Vector): number =>
      Math.abs(dot(subtract(point, plane.centre), plane.normal));
    return plane.breadth > 0 ? { ...plane, distance } : undefined;
  },
};

/** Pulls the terms that the points do not fix towards those of a sphere. */
const RIDGE = 0.02;
/** The same pull is this much weaker on the centre and radius. */
const FREE = 20;
/** Beyond this, the terms describe no iron that a compass could work with. */
const MOST_STRETCH = 0.9;

/**
 * Ellipsoids about a cloud of `size` that lies along `frame`; with `flat`, ellipses in that plane.
 * The squares in the plane have a fixed sum, so that the plane itself cannot pass for a fit.
 */
export function quadrics(frame: Plane, size: number, flat: boolean): SurfaceKind<object> {
  const local = (point: Vector): Vector => {
    const [x, y, z] = scale(inFrameOf(frame, point), 1 / size);
    return [x, y, flat ? 0 : z];
  };
  const termsOf = ([x, y, z]: Vector): number[] => {
    const planar = [FREE, FREE * x, FREE * y, x * x - y * y, 2 * x * y];
    return flat ? planar : [...planar, FREE * z, z * z, 2 * x * z, 2 * y * z];
  };
  return {
    freedom: flat ? 5 : 9,
    through(points) {
      const placed = points.map(local);
      const solution = solveRidge(
        placed.map(termsOf),
        placed.map((p) => dot(p, p)),
        RIDGE,
      );
      const [k = 0, a = 0, b = 0, xx = 0, xy = 0, c = 0, zz = 0, xz = 0, yz = 0] = solution;
      if (!(Math.hypot(xx, xy, xz, yz) < MOST_STRETCH && zz < MOST_STRETCH)) return undefined;
      return {
        distance(point) {
          const [x, y, z] = local(point);
          const u = (1 - xx) * x - xy * y - xz * z;
          const v = (1 + xx) * y - xy * x - yz * z;
          const w = (1 - zz) * z - xz * x - yz * y;
          const value = u * x + v * y + w * z - FREE * (k + a * x + b * y + c * z);
          const slope: Vector = [2 * u - FREE * a, 2 * v - FREE * b, 2 * w - FREE * c];
          return (size * Math.abs(value)) / Math.sqrt(dot(slope, slope));
        },
      };
    },
  };
}
