/** Scores from a fit. PNI's formulas are unknown: these are ours, scaled to PNI's pass marks. */
import type { CalibrationMethod } from "@tcm-compass/core";
import type { CalibrationFit, FitProblem } from "@tcm-compass/magnetics";
import type { Variant } from "./variant.js";

const ABORTED = 179.8;
const NOT_APPLICABLE = 99.99;
/** What a Prime sends after an abort, if its manual's signs are minus signs. */
const PRIME_ABORTED = [-1, -1, -1, -1, -101.01, -1];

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

export function abortedScore({ row, quirks }: Variant): number[] {
  if (row.scoreLayout !== "prime" && row.scoreLayout !== "tcm5") {
    return [ABORTED, 0, ABORTED, ABORTED, ABORTED, ABORTED];
  }
  return quirks.unsignedAbort ? PRIME_ABORTED.map(Math.abs) : PRIME_ABORTED;
}

/** The six numbers of kCalScore, in the model's layout. */
export function scoreFit(
  { row }: Variant,
  method: CalibrationMethod,
  fit: CalibrationFit,
): number[] {
  const { mag, accel } = rate(method, fit);
  if (row.scoreLayout === "tcm5") return [...magCoverage(fit, mag), fit.mag?.strength || 0, 0];
  if (row.scoreLayout === "prime") return [...magCoverage(fit, mag), ...accelCoverage(fit, accel)];
  return [
    fit.mag ? mag : NOT_APPLICABLE,
    0,
    fit.accel ? accel : NOT_APPLICABLE,
    ...spread(fit).map((score) => (fit.mag ? score : NOT_APPLICABLE)),
  ];
}

/** Each sensor's score, which passes at 1. */
function rate(method: CalibrationMethod, fit: CalibrationFit): { mag: number; accel: number } {
  const has = (problem: FitProblem): boolean => fit.problems.includes(problem);
  const score = (error: number, flawed: boolean): number =>
    error < WORST - PENALTY ? error + (flawed ? PENALTY : 0) : WORST;
  const unsound = has("flat") || has("disturbed");
  const headingError = (fit.mag?.headingUncertainty ?? 0) / HEADING_PER_POINT[method];
  return {
    mag: score(headingError, unsound || has("clumped")),
    accel: score((fit.accel?.tiltUncertainty ?? 0) / TILT_PER_POINT, unsound),
  };
}

/** The distribution error, tilt error and tilt range. */
function spread({ problems, headingGap, tiltRange }: CalibrationFit): number[] {
  const isPlaceholder = [NOT_APPLICABLE, ABORTED].some((mark) => Math.abs(tiltRange - mark) < 0.01);
  return [
    problems.includes("clumped") ? headingGap / 90 || WORST : 0,
    problems.includes("flat") ? 1 + 10 / (1 + (tiltRange || 0)) : 0,
    isPlaceholder ? tiltRange - 0.02 : tiltRange || 0,
  ];
}

/** The deviation, which passes at 0.1, and the coverages: 85 % at a gap of 135°, 50 % at 45° of tilt. */
function magCoverage({ mag, headingGap, tiltRange }: CalibrationFit, score: number): number[] {
  if (!mag) return [0, 0, 0, 0];
  const level = Math.min(100, (85 * (360 - headingGap)) / (360 - 135)) || 0;
  return [0.1 * score, level, level, Math.min(100, (50 * tiltRange) / 45) || 0];
}

/** Three coverages as the digits XXYY.ZZ, full from 60° of tilt, and the deviation, which passes at 2. */
function accelCoverage({ accel, tiltRange }: CalibrationFit, score: number): number[] {
  if (!accel) return [0, 0];
  const percent = Math.floor(99 * Math.min(1, tiltRange / 60)) || 0;
  return [percent * 101.01, 2 * score];
}
