import { CALIBRATION_METHODS } from "@tcm-compass/core";
import type { CalibrationMethod, CalibrationResult, CalibrationScore } from "@tcm-compass/core";

export interface JudgedScore {
  name: keyof CalibrationScore;
  label: string;
  value: number;
  unit: "" | "°";
  /** What PNI asks for, in words. */
  wanted: string;
  good: boolean;
}

export interface CalibrationVerdict {
  /** `unjudged` is for a model whose scores mean something else. Only `passed` should be saved. */
  outcome: "passed" | "failed" | "aborted" | "unjudged";
  summary: string;
  advice: string[];
  /** The scores that apply to the method. */
  scores: JudgedScore[];
}

/** The TCM3, TCM5 and Prime send a standard deviation and coverages in place of the scores. */
const OTHER_SCORES = /^(TCM[35]|PRI)/i;

/** A warning if the module's type is not known to score as a TCM XB does. */
export function moduleTypeWarning(type: string): string | undefined {
  if (type === "TCM6") return undefined;
  const name = `This module reports type ${JSON.stringify(type)}`;
  return OTHER_SCORES.test(type)
    ? `${name}, a sibling whose scores mean something else. They cannot be judged here; see its manual.`
    : `${name}, where a TCM XB reports "TCM6". Its scores are judged as an XB's, which is wrong for a TCM3, TCM5 or Prime.`;
}

/** Judges by PNI's thresholds: the two CalScores decide, and the other scores explain. */
export function judgeCalibration(
  result: CalibrationResult,
  moduleType = "TCM6",
): CalibrationVerdict {
  const { method, score, count } = result;
  if (result.aborted || !score || Object.values(score).includes("aborted")) {
    const summary = `The calibration was stopped after ${count} point${count === 1 ? "" : "s"}.`;
    return { outcome: "aborted", summary, advice: [], scores: [] };
  }
  if (OTHER_SCORES.test(moduleType)) {
    const summary = "The calibration finished, but this model's scores cannot be judged.";
    const advice = ["Compare the scores with the module's own manual before you save."];
    return { outcome: "unjudged", summary, advice, scores: [] };
  }

  const { mag, accel } = CALIBRATION_METHODS[method];
  const scores = judgeScores(method, score);
  const good = (name: keyof CalibrationScore): boolean =>
    scores.some((row) => row.name === name && row.good);
  const failed = [
    mag && !good("magCalScore") && "magnetometer",
    accel && !good("accelCalScore") && "accelerometer",
  ].filter((sensor) => sensor !== false);
  const advice = [...(mag ? magneticAdvice(method, scores) : [])];
  if (failed.includes("accelerometer")) {
    advice.push(
      "The host moved during a point, or some attitudes were missed. Rest it on something firm for each pose, upside down too.",
    );
  }
  if (failed.length > 0) {
    const summary = `The calibration failed: the fit of the ${failed.join(" and of the ")} is not good enough.`;
    return { outcome: "failed", summary, advice, scores };
  }
  const summary = scores.every((row) => row.good)
    ? "The calibration passed."
    : "The calibration passed, but the poses could have been better.";
  return { outcome: "passed", summary, advice, scores };
}

function judgeScores(method: CalibrationMethod, score: CalibrationScore): JudgedScore[] {
  const { mag, accel } = CALIBRATION_METHODS[method];
  const rows: JudgedScore[] = [];
  const judge = (name: keyof CalibrationScore, label: string, range: Range): void => {
    const value = score[name];
    if (typeof value !== "number") return;
    const [wanted, min, max] = range;
    const unit = name === "tiltRange" ? "°" : "";
    rows.push({ name, label, value, unit, wanted, good: value >= min && value <= max });
  };
  const limit = method === "full-range" ? 1 : 2;
  // Anything that prints as 0.00 counts as none.
  const none: Range = ["0", 0, 0.005];
  if (mag) judge("magCalScore", "Magnetic score", [`${limit} or less`, 0, limit]);
  if (accel) judge("accelCalScore", "Accelerometer score", ["1 or less", 0, 1]);
  if (mag) {
    judge("distError", "Distribution error", none);
    judge("tiltError", "Tilt error", none);
    judge("tiltRange", "Tilt range", tiltWanted(method));
  }
  return rows;
}

type Range = [wanted: string, min: number, max: number];

function tiltWanted(method: CalibrationMethod): Range {
  if (method === "2d") return ["as in service", 0, 180];
  if (method === "limited-tilt") return ["as much as possible", 0, 180];
  return ["45° or more", 45, 180];
}

function magneticAdvice(method: CalibrationMethod, scores: JudgedScore[]): string[] {
  const bad = (name: keyof CalibrationScore): boolean =>
    scores.some((row) => row.name === name && !row.good);
  const tilt = scores.find((row) => row.name === "tiltRange")?.value ?? NaN;
  const advice: string[] = [];
  if (bad("distError")) {
    advice.push(
      "The points were bunched together. Go round the whole compass, and do not pause between poses.",
    );
  }
  if (bad("tiltError") || bad("tiltRange")) {
    const instead = tilt > 5 ? "limited-tilt" : "2d";
    const other = instead === method ? "" : `, or use the ${instead} method if the host cannot`;
    advice.push(
      `The tilt does not suit this method: it reached ${tilt.toFixed(0)}°. ${method === "2d" ? "Keep within 5° of level, or use the limited-tilt method" : `Tilt further${other}`}.`,
    );
  }
  if (bad("magCalScore") && !bad("distError") && !bad("tiltError")) {
    advice.push(
      "The poses were well spread, so the field was disturbed by something that does not move with the host. Move away from steel, cars and cables, put down phones and tools, and keep motors in one state.",
    );
    if (method === "hard-iron") {
      advice.push(
        "This method keeps the earlier soft-iron correction. If that is missing or out of date, use the full-range method.",
      );
    }
  }
  if (!bad("magCalScore") && method === "2d" && tilt < 1) {
    advice.push("All points were level, so this calibration holds only while the host is level.");
  }
  return advice;
}
