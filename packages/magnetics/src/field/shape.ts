import { applyCorrection } from "../fit/correction.js";
import { ellipseThrough } from "../fit/ellipse.js";
import { fitEllipsoid, principalAxes, type Ellipsoid } from "../fit/ellipsoid.js";
import { solveRidge } from "../fit/least-squares.js";
import { inFrameOf, planeOf } from "../fit/plane.js";
import {
  median,
  OUTLIER_FACTOR,
  relativeSpread,
  rootMeanSquare,
  subsample,
} from "../fit/statistics.js";
import { toDegrees } from "../geometry/angles.js";
import { apply, invert } from "../geometry/matrix.js";
import { cloudRadius } from "../geometry/points.js";
import { add, dot, length, mean, scale, subtract, unit, type Vector } from "../geometry/vector.js";
import { termsAt } from "../swing/deviation.js";

/** What a cloud of field points shows of the iron around the sensor. Shares are from 0 to 1. */
export interface Shape {
  kind: "sphere" | "circle";
  /** For a circle, `null` on each axis that has a share of the direction across it. */
  offset: [number | null, number | null, number | null];
  offsetSize: number;
  /** The largest error of gain, as a share. */
  softIron: number;
  radius: number;
  /** The spread of strength that the correction leaves, as a share. */
  scatter: number;
  /** The share of the sphere, or circle, that holds points. */
  coverage: number;
  /** The standard deviation of the offset, as a share of the radius. */
  uncertainty: number;
  /** What the error of the given axes stays within, 19 times in 20. */
  bound: number;
  /** For a circle: the degrees between its plane and the nearest plane of two axes. */
  tilt?: number;
  /** For a circle: the direction across its plane. */
  normal?: Vector;
  /** What most keeps the fit from being firmer. */
  weakness: Shortfall;
}

/** Why a log cannot tell. */
export type Shortfall = "too-few-points" | "too-little-turning" | "too-much-scatter";

export const MIN_POINTS = 12;
const FEW_POINTS = 30;
/** The standard deviations that make a `bound`. In three dimensions, 2.8 hold 95 %. */
const BOUND_DEVIATIONS = 3;
/** A scatter beyond that of a poor sensor. */
const NOISY = 0.03;
/** A sphere that is not `firm` is used only if the points make no circle, and only while `usable`. */
export const UNCERTAINTY = { firm: 0.015, usable: 0.04 };
const MIN_THICKNESS = 0.08;
const LEVELLING_POINTS = 150;
const MAX_SCATTER = 0.12;
/** A ring counts as level if its tilt shifts the offset by under this share of its radius. */
const MOST_LEAK = 0.02;
/** Radians of tilt up to which it also counts as level, if its rocking can explain them. */
const MOST_WOBBLE = 0.035;
/** A smooth swell tips a ring's plane by up to this many times the warp that it leaves. */
const TIP_PER_WARP = 3.5;

/** What good points show, or why they trace neither a sphere nor a circle well enough to tell. */
export function findShape(points: readonly Vector[]): Shape | Shortfall {
  if (points.length < MIN_POINTS) return "too-few-points";
  if (new Set(points.map(String)).size < MIN_POINTS) {
    return points.length < FEW_POINTS || !isBunched(points)
      ? "too-few-points"
      : "too-little-turning";
  }
  const thick = planeOf(points).thickness > MIN_THICKNESS;
  // For a thin ring this fit is slow, and only has to level it.
  const fit = fitEllipsoid(thick ? points : subsample(points, LEVELLING_POINTS));
  const corrected = fit ? points.map((point) => applyCorrection(fit.correction, point)) : [];
  const scatter = relativeSpread(corrected.map(length));
  if (!fit || !(scatter < MAX_SCATTER)) {
    return isBunched(points) ? "too-little-turning" : "too-much-scatter";
  }
  const sphere = thick ? asSphere(fit, corrected) : undefined;
  const firm = sphere && sphere.uncertainty < UNCERTAINTY.firm;
  const shape = firm ? sphere : (asCircle(fit, corrected, scatter) ?? sphere);
  // Noise about one attitude can look like a very small sphere.
  if (fit.radius < 0.01 * length(mean(points))) return "too-little-turning";
  // A flat smear fits a huge sphere, but no host turns its field further than the field is strong.
  const smeared =
    cloudRadius(points) > length(mean(points)) && fit.radius > 3 * cloudRadius(points);
  if (!shape && smeared && !isBunched(points)) return "too-much-scatter";
  const allRound = shape?.kind === "circle" || length(mean(corrected.map(unit))) < 0.5;
  const noisy = scatter > (allRound ? NOISY / 3 : NOISY) && (shape || !isBunched(points));
  const few = allRound && points.length < FEW_POINTS;
  const weakness = noisy ? "too-much-scatter" : few ? "too-few-points" : "too-little-turning";
  if (!shape || shape.radius < 0.01 * length(mean(points))) return weakness;
  // The sphere through a thin ring has a guessed radius, so the ring's own scales the scatter.
  return { ...shape, scatter: thick ? scatter : (scatter * fit.radius) / shape.radius, weakness };
}

/** Whether it is so much of a sphere that only turning can have traced it. */
export function coversHalfSphere({ kind, coverage }: Shape): boolean {
  return kind === "sphere" && coverage >= 0.5;
}

/** Whether the points stay about one attitude, or along one short arc. */
function isBunched(points: readonly Vector[]): boolean {
  return cloudRadius(points) <= 0.1 * length(mean(points)) || !(planeOf(points).breadth > 0.3);
}

type Outline = Omit<Shape, "scatter" | "weakness">;

function asSphere(fit: Ellipsoid, corrected: Vector[]): Outline | undefined {
  const { correction, radius, uncertainty } = fit;
  // Six bands of equal area, each in twelve sectors.
  const patches = corrected.map(unit).map(([x, y, z]) => {
    return 12 * Math.min(5, Math.floor(3 * (z + 1))) + sectorOf(x, y);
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
    bound: BOUND_DEVIATIONS * uncertainty * radius,
  };
}

function asCircle(fit: Ellipsoid, corrected: Vector[], scatter: number): Outline | undefined {
  const ring = levelledRing(corrected);
  if (!ring) return undefined;
  const distortion = invert(fit.correction.matrix);
  const points = ring.map((point) => add(apply(distortion, point), fit.correction.offset));
  const { normal, across, along } = planeOf(points);
  const flat = points.map((point): Vector => [dot(point, along), dot(point, across), 0]);
  const ellipse = ellipseThrough(flat);
  if (!ellipse || ellipse.gap > 135) return undefined;
  const { centre, semiAxes } = ellipse;
  const offset = add(scale(along, centre[0]), scale(across, centre[1]));
  const radius = Math.sqrt(semiAxes[0] * semiAxes[1]);
  const sectors = flat.map(([x, y]) => sectorOf(x - centre[0], y - centre[1]));
  // Noise moves the centre within the plane, and also tips the plane about the origin.
  const height = Math.abs(dot(points[0]!, normal));
  const noise = scatter * (fit.radius / radius) ** 2 * Math.hypot(1, height / fit.radius);
  const tip = (TIP_PER_WARP * warpOf(corrected)) / radius;
  const uncertainty =
    noise / Math.sqrt(Math.min(points.length, 100) / 2) +
    (tip * height) / radius / BOUND_DEVIATIONS;

  // The offset across the plane is unknown, and a tilt leaks it into the other axes.
  const upright = Math.max(...normal.map(Math.abs));
  const tilt = Math.acos(Math.min(1, upright));
  const lever = height + radius;
  const wobble = planeOf(corrected).thickness / Math.sqrt(corrected.length);
  const level =
    tilt * lever < MOST_LEAK * radius || tilt < Math.min(BOUND_DEVIATIONS * wobble, MOST_WOBBLE);
  const known = (axis: 0 | 1 | 2): number | null =>
    level && Math.abs(normal[axis]) < upright ? offset[axis] : null;
  return {
    kind: "circle",
    offset: [known(0), known(1), known(2)],
    offsetSize: length(offset),
    softIron: semiAxes[0] / radius - 1,
    radius,
    coverage: new Set(sectors).size / 12,
    uncertainty,
    bound:
      BOUND_DEVIATIONS * uncertainty * radius + lever * (level ? tilt : BOUND_DEVIATIONS * wobble),
    tilt: toDegrees(tilt),
    normal,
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

/**
 * How far a ring is bent like a saddle, beyond what noise and rocking explain. Its plane takes up
 * most of a slow disturbance as a false tilt, and this is the trace that remains.
 */
function warpOf(ring: Vector[]): number {
  const plane = planeOf(ring);
  const placed = ring.map((point) => inFrameOf(plane, point));
  const terms = placed.map(([x, y]) => termsAt(toDegrees(Math.atan2(y, x))));
  const heights = placed.map(([, , height]) => height);
  const saddle = Math.hypot(...solveRidge(terms, heights, 1).slice(3));
  const byChance = (4 * rootMeanSquare(heights)) / Math.sqrt(ring.length);
  return Math.sqrt(Math.max(0, saddle ** 2 - byChance ** 2));
}

function nearTheirPlane(points: Vector[]): Vector[] {
  const { normal } = planeOf(points);
  const middle = median(points.map((point) => dot(point, normal)));
  const miss = (point: Vector): number => Math.abs(dot(point, normal) - middle);
  const limit = Math.max(0.01 * length(points[0]!), OUTLIER_FACTOR * median(points.map(miss)));
  return points.filter((point) => miss(point) <= limit);
}

/** Which of twelve sectors about the origin holds a point. */
function sectorOf(x: number, y: number): number {
  return Math.floor(((toDegrees(Math.atan2(y, x)) + 180) / 360) * 12) % 12;
}
