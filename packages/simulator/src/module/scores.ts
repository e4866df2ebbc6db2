/** Scores from a fit. PNI's formulas are unknown: these are ours, scaled to PNI's pass marks. */
import type { CalibrationMethod, CalibrationScore, Score } from "@tcm-compass/core";
import type { CalibrationFit, FitProblem } from "@tcm-compass/magnetics";

export const ABORTED: CalibrationScore = {
  magCalScore: "aborted",
  accelCalScore: "aborted",
  distError: "aborted",
  tiltError: "aborted",
  tiltRange: "aborted",
};

/** Degrees of expected heading error for each point of score, so that the data sheet just passes. */
const HEADING_PER_POINT: Record<CalibrationMethod, number> = {
  "full-range": 0.3,
  "2d": 1,
  "hard-iron": 0.15,
  "limited-tilt": 1,
  accel: Infinity,
  "mag-accel": 0.15,
};
const TILT_PER_POINT = 0.2;
/** Any problem with the points costs this much, which fails every method. */
const PENALTY = 2;
/** Scores stay clear of the placeholder 99.99. */
const WORST = 99;

export function scoreFit(method: CalibrationMethod, fit: CalibrationFit): CalibrationScore {
  const { mag, accel, headingGap, tiltRange } = fit;
  const has = (problem: FitProblem): boolean => fit.problems.includes(problem);
  const rate = (error: number, flawed: boolean): number =>
    error < WORST - PENALTY ? error + (flawed ? PENALTY : 0) : WORST;
  const ifMag = (score: number): Score => (mag ? score : "not applicable");
  const unsound = has("flat") || has("disturbed");
  const headingError = (mag?.headingUncertainty ?? 0) / HEADING_PER_POINT[method];
  const isPlaceholder = [99.99, 179.8].some((value) => Math.abs(tiltRange - value) < 0.01);
  return {
    magCalScore: ifMag(rate(headingError, unsound || has("clumped"))),
    accelCalScore: accel ? rate(accel.tiltUncertainty / TILT_PER_POINT, unsound) : "not applicable",
    distError: ifMag(has("clumped") ? headingGap / 90 || WORST : 0),
    tiltError: ifMag(has("flat") ? 1 + 10 / (1 + (tiltRange || 0)) : 0),
    tiltRange: ifMag(isPlaceholder ? tiltRange - 0.02 : tiltRange || 0),
  };
}
