import { applyCorrection } from "../fit/correction.js";
import { fitEllipse } from "../fit/ellipse.js";
import { fitEllipsoid, principalAxes, type Ellipsoid } from "../fit/ellipsoid.js";
import { rootMeanSquare } from "../fit/least-squares.js";
import { toDegrees } from "../geometry/angles.js";
import { apply, invert } from "../geometry/matrix.js";
import { add, dot, length, mean, scale, subtract, unit, type Vector } from "../geometry/vector.js";
import { quantile } from "./point-cloud.js";

/** What a cloud of field points shows of the iron around the sensor. Shares are from 0 to 1. */
export interface Shape {
  kind: "sphere" | "circle";
  /** For a circle, only the part in its plane; the axes that lie across it are `null`. */
  offset: [number | null, number | null, number | null];
  offsetSize: number;
  /** The largest error of gain, as a share. */
  softIron: number;
  radius: number;
  /** The spread of strength that the correction leaves, as a share. */
  scatter: number;
  /** The share of the sphere, or circle, that holds points. */
  coverage: number;
  /** How far off the offset may be, as a share of the radius. */
  uncertainty: number;
  /** The share of points left out because they lie far from the rest. */
  outliers: number;
}

const MIN_POINTS = 12;
/** A sphere less certain than the first is used only if there is no circle, and up to the second. */
const UNCERTAINTY = { firm: 0.015, usable: 0.04 };
const MIN_THICKNESS = 0.08;
const MAX_SCATTER = 0.12;
/** Six median misses are four standard deviations of normal noise. */
const OUTLYING = 6;

/** `undefined` if the points trace neither a sphere nor a circle well enough to tell. */
export function findShape(points: readonly Vector[]): Shape | undefined {
  if (new Set(points.map(String)).size < MIN_POINTS) return undefined;
  const found = fitWithoutOutliers(points);
  if (!found) return undefined;
  const { fit, kept } = found;
  const corrected = kept.map((point) => applyCorrection(fit.correction, point));
  const scatter = relativeSpread(corrected.map(length));
  if (!(scatter < MAX_SCATTER)) return undefined;
  const sphere = planeOf(kept).thickness > MIN_THICKNESS ? asSphere(fit, corrected) : undefined;
  const firm = sphere && sphere.uncertainty < UNCERTAINTY.firm;
  const shape = firm ? sphere : (asCircle(fit, corrected, scatter) ?? sphere);
  // Noise about one attitude can look like a very small sphere.
  if (!shape || shape.radius < 0.01 * length(mean(kept))) return undefined;
  return { ...shape, scatter, outliers: 1 - kept.length / points.length };
}

/** The standard deviation as a share of the mean. */
export function relativeSpread(values: readonly number[]): number {
  const average = values.reduce((sum, value) => sum + value, 0) / values.length;
  return rootMeanSquare(values.map((value) => value / average - 1));
}

function fitWithoutOutliers(
  points: readonly Vector[],
): { fit: Ellipsoid; kept: readonly Vector[] } | undefined {
  let kept = points;
  for (let round = 0; ; round++) {
    const fit = fitEllipsoid(kept);
    if (!fit) return undefined;
    const miss = (point: Vector): number =>
      Math.abs(length(applyCorrection(fit.correction, point)) / fit.radius - 1);
    const limit = Math.max(0.01, OUTLYING * quantile(points.map(miss), 0.5));
    const next = points.filter((point) => miss(point) <= limit);
    if (next.length === kept.length || round === 4) return { fit, kept };
    kept = next;
  }
}

type Outline = Omit<Shape, "scatter" | "outliers">;

function asSphere(fit: Ellipsoid, corrected: Vector[]): Outline | undefined {
  const { correction, radius, uncertainty } = fit;
  // Six bands of equal area, each in twelve sectors.
  const patches = corrected.map(unit).map(([x, y, z]) => {
    return 12 * Math.min(5, Math.floor(3 * (z + 1))) + sectorOf(x, y, 12);
  });
  const coverage = new Set(patches).size / 72;
  if (!(uncertainty < UNCERTAINTY.usable)) return undefined;
  const gains = principalAxes(correction.matrix).map(({ value }) => 1 / value);
  return {
    kind: "sphere",
    offset: [...correction.offset],
    offsetSize: length(correction.offset),
    softIron: Math.max(...gains.map((gain) => Math.abs(gain - 1))),
    radius,
    coverage,
    uncertainty,
  };
}

function asCircle(fit: Ellipsoid, corrected: Vector[], scatter: number): Outline | undefined {
  const ring = levelledRing(corrected);
  if (!ring) return undefined;
  const distortion = invert(fit.correction.matrix);
  const points = ring.map((point) => add(apply(distortion, point), fit.correction.offset));
  const { normal, across, along } = planeOf(points);
  const flat = points.map((point): [number, number] => [dot(point, along), dot(point, across)]);
  const ellipse = fitEllipse(flat);
  if (!ellipse || ellipse.gap > 135) return undefined;
  const { centre, semiAxes } = ellipse;
  const offset = add(scale(along, centre[0]), scale(across, centre[1]));
  const known = (axis: 0 | 1 | 2): number | null =>
    Math.abs(normal[axis]) < 0.3 ? offset[axis] : null;
  const radius = Math.sqrt(semiAxes[0] * semiAxes[1]);
  const sectors = flat.map(([x, y]) => sectorOf(x - centre[0], y - centre[1], 12));
  return {
    kind: "circle",
    offset: [known(0), known(1), known(2)],
    offsetSize: length(offset),
    softIron: semiAxes[0] / radius - 1,
    radius,
    coverage: new Set(sectors).size / 12,
    uncertainty:
      (scatter * (fit.radius / radius) ** 2) / Math.sqrt(Math.min(points.length, 100) / 2),
  };
}

/**
 * Slides each point of a ring over the sphere into the ring's plane, which takes out the host's
 * rocking. That slice of the fit is sound even where the rest of it is guessed.
 */
function levelledRing(all: Vector[]): Vector[] | undefined {
  const corrected = nearTheirPlane(nearTheirPlane(all));
  const { normal, thickness } = planeOf(corrected);
  const spokes = corrected.map((point) => subtract(point, scale(normal, dot(point, normal))));
  if (!(thickness < 0.35 && relativeSpread(spokes.map(length)) < 0.22)) return undefined;
  const height = dot(mean(corrected), normal);
  const radius = Math.sqrt(rootMeanSquare(corrected.map(length)) ** 2 - height ** 2);
  return spokes.map((spoke) => add(scale(normal, height), scale(unit(spoke), radius)));
}

function nearTheirPlane(points: Vector[]): Vector[] {
  const { normal } = planeOf(points);
  const middle = quantile(
    points.map((point) => dot(point, normal)),
    0.5,
  );
  const miss = (point: Vector): number => Math.abs(dot(point, normal) - middle);
  const limit = Math.max(0.01 * length(points[0]!), OUTLYING * quantile(points.map(miss), 0.5));
  return points.filter((point) => miss(point) <= limit);
}

function sectorOf(x: number, y: number, sectors: number): number {
  return Math.floor(((toDegrees(Math.atan2(y, x)) + 180) / 360) * sectors) % sectors;
}

interface Plane {
  normal: Vector;
  across: Vector;
  along: Vector;
  /** The points' spread out of the plane, as a share of their lesser spread in it. */
  thickness: number;
}

function planeOf(points: readonly Vector[]): Plane {
  const centre = mean(points);
  const centred = points.map((point) => subtract(point, centre));
  const row = (axis: 0 | 1 | 2): Vector => mean(centred.map((point) => scale(point, point[axis])));
  const [least, middle, most] = principalAxes([row(0), row(1), row(2)]);
  return {
    normal: least!.direction,
    across: middle!.direction,
    along: most!.direction,
    thickness: Math.sqrt(Math.abs(least!.value / middle!.value)),
  };
}
