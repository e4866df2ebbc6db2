import { CALIBRATION_METHODS, modelOfType, MODELS } from "@tcm-compass/core";
import type { CalibrationMethod, CalibrationResult, CalibrationScore } from "@tcm-compass/core";
import type { CoverageScore, ModelName, ModelSpec } from "@tcm-compass/core";
import { ADVICE } from "./advice.js";
import { failedSensors, judgeCoverage, type JudgedCoverage } from "./coverage-verdict.js";
import { judgeScores, magneticAdvice, type JudgedScore } from "./score-verdict.js";

export interface CalibrationVerdict {
  /** `unjudged` is for scores whose meaning or limits are unknown. Only `passed` should be saved. */
  outcome: "passed" | "failed" | "aborted" | "unjudged";
  summary: string;
  advice: string[];
  /** The scores that apply to the method, if they are of the TCM XB's kind. */
  scores: JudgedScore[];
  /** The same for a Prime, TCM3 or TCM5. */
  coverageScores?: JudgedCoverage[];
}

/** A warning if this model's calibration cannot be judged. */
export function calibrationWarning(model: ModelName): string | undefined {
  const { label, scoreLayout, scoreLimits } = MODELS[model];
  if (!scoreLayout) {
    return "This module's model is not known, so its scores are shown but not judged.";
  }
  if (scoreLayout === "xb" || scoreLimits) return undefined;
  return `No limits are known for the scores of a ${label}, so they are shown but not judged.`;
}

/** The same for a module of which only the type is known. */
export function moduleTypeWarning(type: string): string | undefined {
  return calibrationWarning(modelOfType(type));
}

/** Judges a calibration by the limits of its model. */
export function judgeCalibration(result: CalibrationResult, model: ModelName): CalibrationVerdict {
  const { method, score, coverageScore, rawScore, count } = result;
  const gaveUp = result.aborted || Object.values(score ?? {}).includes("aborted");
  if (gaveUp || !(score ?? coverageScore ?? rawScore)) {
    const summary = `The calibration was stopped after ${count} point${count === 1 ? "" : "s"}.`;
    return { outcome: "aborted", summary, advice: [], scores: [] };
  }
  if (score) return scoreVerdict(method, score, MODELS[model]);
  if (coverageScore) return coverageVerdict(method, coverageScore, MODELS[model]);
  return unjudged("the meaning of this model's scores is not known");
}

/** The two CalScores decide, and the other scores explain. */
function scoreVerdict(
  method: CalibrationMethod,
  score: CalibrationScore,
  { tiltRange }: ModelSpec,
): CalibrationVerdict {
  const { mag, accel } = CALIBRATION_METHODS[method];
  const scores = judgeScores(method, score, tiltRange);
  const good = (name: keyof CalibrationScore): boolean =>
    scores.some((row) => row.name === name && row.good);
  const failed = { mag: mag && !good("magCalScore"), accel: accel && !good("accelCalScore") };
  const flawless = scores.every((row) => row.good);
  return { ...decide(failed, mag ? magneticAdvice(method, scores) : [], flawless), scores };
}

/** Every score decides, since a small deviation means nothing where the points cover little. */
function coverageVerdict(
  method: CalibrationMethod,
  score: CoverageScore,
  { label, scoreLimits }: ModelSpec,
): CalibrationVerdict {
  const coverageScores = judgeCoverage(method, score, scoreLimits);
  if (!scoreLimits) {
    return { ...unjudged(`no limits are known for a ${label}'s scores`), coverageScores };
  }
  const bad = (name: keyof CoverageScore): boolean =>
    coverageScores.some((row) => row.name === name && !row.good);
  const advice: string[] = [];
  if (bad("xCoverage") || bad("yCoverage")) advice.push(ADVICE.bunched);
  if (bad("zCoverage")) advice.push(ADVICE.flat);
  if (bad("magStdDev") && advice.length === 0) advice.push(ADVICE.disturbed);
  return { ...decide(failedSensors(coverageScores), advice, true), coverageScores };
}

function decide(
  failed: { mag: boolean; accel: boolean },
  magneticAdvice: string[],
  flawless: boolean,
): CalibrationVerdict {
  const advice = failed.accel ? [...magneticAdvice, ADVICE.unsteady] : magneticAdvice;
  const sensors = [failed.mag && "magnetometer", failed.accel && "accelerometer"].filter(Boolean);
  if (sensors.length > 0) {
    const summary = `The calibration failed: the fit of the ${sensors.join(" and of the ")} is not good enough.`;
    return { outcome: "failed", summary, advice, scores: [] };
  }
  const summary = flawless
    ? "The calibration passed."
    : "The calibration passed, but the poses could have been better.";
  return { outcome: "passed", summary, advice, scores: [] };
}

function unjudged(reason: string): CalibrationVerdict {
  const summary = `The calibration finished, but ${reason}.`;
  const advice = ["Compare the scores with the module's own manual before you save."];
  return { outcome: "unjudged", summary, advice, scores: [] };
}
