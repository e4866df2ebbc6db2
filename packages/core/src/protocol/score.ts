import type { Score } from "../tables/messages.js";
import type { CoverageScore, ModelSpec } from "../tables/model-spec.js";
import { MODELS, type ModelName } from "../tables/models.js";

/** How a TCM XB, a TRAX and their kin score a calibration. */
export interface CalibrationScore {
  magCalScore: Score;
  accelCalScore: Score;
  distError: Score;
  tiltError: Score;
  tiltRange: Score;
}

/** A kCalScore, under the names that its model gives it. At most one of the scores is present. */
export interface ScoreReport {
  aborted: boolean;
  score?: CalibrationScore;
  coverageScore?: CoverageScore;
  /** The six numbers as they came, from a model whose layout is not known. */
  rawScore?: number[];
}

/** What a module sends in place of a score. */
export const ABORTED = 179.8;
export const NOT_APPLICABLE = 99.99;
/** A Prime's three packed coverages after an abort. Its manual leaves the sign in doubt. */
const ABORTED_COVERAGES = 101.01;

function isAbout(value: number, placeholder: number): boolean {
  return Math.abs(value - placeholder) < 1e-3;
}

export function toScore(value: number): Score {
  if (isAbout(value, ABORTED)) return "aborted";
  return isAbout(value, NOT_APPLICABLE) ? "not applicable" : value;
}

/** Names the six numbers of a kCalScore. Nothing in the frame tells the layouts apart. */
export function readScore(model: ModelName, values: readonly number[]): ScoreReport {
  return scoreReport(MODELS[model].scoreLayout, values);
}

export type ScoreLayout = ModelSpec["scoreLayout"];

export function scoreReport(layout: ScoreLayout, values: readonly number[]): ScoreReport {
  const aborted =
    isAbout(values[0]!, ABORTED) ||
    isAbout(values[2]!, ABORTED) ||
    (Math.abs(values[0]!) === 1 && isAbout(Math.abs(values[4]!), ABORTED_COVERAGES));
  if (!layout) return { aborted, rawScore: values.slice() };
  if (layout === "xb") {
    const score = {
      magCalScore: toScore(values[0]!),
      accelCalScore: toScore(values[2]!),
      distError: toScore(values[3]!),
      tiltError: toScore(values[4]!),
      tiltRange: toScore(values[5]!),
    };
    return { aborted, score };
  }
  if (aborted) return { aborted };
  const coverageScore: CoverageScore = {
    magStdDev: values[0]!,
    xCoverage: values[1]!,
    yCoverage: values[2]!,
    zCoverage: values[3]!,
  };
  if (layout === "tcm5") coverageScore.fieldStrength = values[4]!;
  else {
    // The three are packed as the digits XXYY.ZZ.
    const digits = Math.round(values[4]! * 100);
    coverageScore.accelXCoverage = (digits / 1e4) | 0;
    coverageScore.accelYCoverage = ((digits / 100) | 0) % 100;
    coverageScore.accelZCoverage = digits % 100;
    coverageScore.accelStdDev = values[5]!;
  }
  return { aborted, coverageScore };
}
