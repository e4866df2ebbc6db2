import { largestGap, toDegrees, wrapHeading } from "../geometry/angles.js";
import { length, type Vector } from "../geometry/vector.js";
import { applyCorrection } from "./correction.js";
import { fitEllipsoid } from "./ellipsoid.js";
import { rootMeanSquare } from "./least-squares.js";

export interface Ellipse {
  centre: [x: number, y: number];
  semiAxes: [major: number, minor: number];
  /** Degrees from the first coordinate's axis towards the second's, of the major axis: 0 to 180. */
  angle: number;
  /** How far the points miss it, rms, as a share of its radius. */
  scatter: number;
  /** The widest arc without a point, in degrees. */
  gap: number;
}

const MAX_ELLIPSE_POINTS = 600;

/** The ellipse through points in a plane, or `undefined` if they do not trace one. */
export function fitEllipse(points: readonly (readonly [number, number])[]): Ellipse | undefined {
  const stride = Math.ceil(points.length / MAX_ELLIPSE_POINTS);
  const flat = points
    .filter(([x, y], i) => i % stride === 0 && Number.isFinite(x + y))
    .map(([x, y]): Vector => [x, y, 0]);
  const fit = flat.length >= 8 ? fitEllipsoid(flat, true) : undefined;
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
