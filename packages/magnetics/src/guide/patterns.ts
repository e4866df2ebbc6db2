import { CALIBRATION_METHODS, MODELS, tcmError, unsupported } from "@tcm-compass/core";
import type { CalibrationMethod, ModelName } from "@tcm-compass/core";
import { wrapHeading } from "../geometry/angles.js";
import type { Attitude } from "../geometry/attitude.js";

export interface PatternOptions {
  /** Default: the count recommended for the method. */
  points?: number;
  /** Degrees that the host can tilt: 0 to 5 for `2d` (default 5), 5 to 45 for `limited-tilt` (20). */
  tilt?: number;
  /** Whose methods, limits and poses apply. Default "tcm-xb". */
  model?: ModelName;
}

export interface PosePattern {
  method: CalibrationMethod;
  /** Headings count from wherever the host points at first. */
  poses: Attitude[];
  /** Whether PNI's manual gives this pattern, or it is a stand-in of ours. */
  source: "pni" | "stand-in";
}

const TILTS: Partial<Record<CalibrationMethod, { min: number; max: number; usual: number }>> = {
  "2d": { min: 0, max: 5, usual: 5 },
  "limited-tilt": { min: 5, max: 45, usual: 20 },
};

/** PNI asks for more than 45° of pitch. This leaves room for an unsteady hand. */
const STEEP = 55;
/** The same for the models whose two circles need 30°. */
const MODERATE = 40;

/** Pitch and roll: six faces, eight corners, four edges. The first twelve already cover a sphere. */
// prettier-ignore
const ALL_ROUND = [
  [0, 0], [0, 90], [0, 180], [0, -90], [90, 0], [-90, 0],
  [-30, 35], [30, -35], [30, 145], [-30, -145], [30, 35], [-30, 145], [30, -145], [-30, -35],
  [45, -90], [-45, -90], [-45, 90], [45, 90],
] as const;

/** The poses to hold, in order, for a calibration. */
export function posePattern(method: CalibrationMethod, options: PatternOptions = {}): PosePattern {
  if (!Object.hasOwn(CALIBRATION_METHODS, method)) {
    const methods = Object.keys(CALIBRATION_METHODS).join(", ");
    throw tcmError("INVALID_VALUE", `The method must be one of ${methods}.`);
  }
  const { model = "tcm-xb" } = options;
  if (!Object.hasOwn(MODELS, model)) {
    throw tcmError("INVALID_VALUE", `The model must be one of ${Object.keys(MODELS).join(", ")}.`);
  }
  const { methods, maxPoints: max, poses: shape } = MODELS[model];
  if (!methods[method]) throw unsupported(model, `${method} calibration`);
  const { points: recommended, minPoints } = methods[method];
  const { points = recommended } = options;
  if (!Number.isInteger(points) || points < minPoints || points > max) {
    throw tcmError(
      "INVALID_VALUE",
      `The ${method} method takes ${minPoints} to ${max} points, not ${points}.`,
    );
  }
  const { accel } = CALIBRATION_METHODS[method];
  const published = points === recommended && !accel && method !== "hard-iron";
  const inTwoCircles = method === "full-range" && shape === "two-circles";
  return {
    method,
    poses: inTwoCircles
      ? twoCircles(points)
      : posesOf(method, points, checkTilt(method, options.tilt)),
    source: published ? "pni" : "stand-in",
  };
}

function checkTilt(method: CalibrationMethod, tilt: number | undefined): number {
  const range = TILTS[method];
  if (tilt === undefined) return range?.usual ?? STEEP;
  // The other methods have a tilt of their own.
  if (!range) return STEEP;
  if (tilt >= range.min && tilt <= range.max) return tilt;
  throw tcmError(
    "INVALID_VALUE",
    `The ${method} method takes a tilt of ${range.min} to ${range.max}°, not ${tilt}.`,
  );
}

function posesOf(method: CalibrationMethod, points: number, tilt: number): Attitude[] {
  const alternate = (i: number): number => (i % 2 === 0 ? 1 : -1);
  switch (method) {
    case "full-range":
      return circles(points, [0, 1, -1], (heading, lean, circle, i) =>
        pose(heading + 30 * circle, lean * tilt, 35 * alternate(i)),
      );
    case "limited-tilt":
      return circles(points, [0, 1, -1], (heading, lean) =>
        pose(heading + 45 * Math.abs(lean), lean * tilt, lean * tilt),
      );
    case "2d":
      return circle(points, (heading, i) => {
        const lean = [0, -1, 0, 1][i % 4]!;
        return pose(heading, lean * tilt, lean * tilt);
      });
    case "hard-iron":
      return circle(points, (heading, i) =>
        pose(heading, -tilt * alternate(i), -45 * alternate(i)),
      );
    case "accel":
    case "mag-accel":
      return Array.from({ length: points }, (_, i) => {
        const [pitch, roll] = ALL_ROUND[i % ALL_ROUND.length]!;
        return pose(70 * i, pitch, roll);
      });
  }
}

/** Goes round often enough that no step is under 30°, since the field must move between points. */
function circle(points: number, at: (heading: number, i: number) => Attitude): Attitude[] {
  const laps = Math.ceil(points / 12);
  return Array.from({ length: points }, (_, i) => at((360 * laps * i) / points, i));
}

/** Shares the points among one circle for each of `leans`. */
function circles(
  points: number,
  leans: readonly number[],
  at: (heading: number, lean: number, circle: number, i: number) => Attitude,
): Attitude[] {
  return leans.flatMap((lean, index) =>
    circle(Math.ceil((points - index) / leans.length), (heading, i) => at(heading, lean, index, i)),
  );
}

/** One circle nose up and one nose down, with no roll. */
function twoCircles(points: number): Attitude[] {
  return circles(points, [1, -1], (heading, lean, circle) =>
    pose(heading + 30 * circle, lean * MODERATE, 0),
  );
}

function pose(heading: number, pitch: number, roll: number): Attitude {
  return { heading: wrapHeading(Math.round(heading)), pitch: pitch + 0, roll: roll + 0 };
}
