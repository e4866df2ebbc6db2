/** The scores of a TCM XB, a TRAX and their kin. */
import { CALIBRATION_METHODS } from "@tcm-compass/core";
import type { CalibrationMethod, CalibrationScore } from "@tcm-compass/core";
import { ADVICE } from "./advice.js";

export interface JudgedScore {
  name: keyof CalibrationScore;
  label: string;
  value: number;
  unit: "" | "°";
  /** What PNI asks for, in words. */
  wanted: string;
  good: boolean;
}

/** `tiltRange` is the least that the model wants of a method that tilts fully. */
export function judgeScores(
  method: CalibrationMethod,
  score: CalibrationScore,
  tiltRange = 45,
): JudgedScore[] {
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
    judge("tiltRange", "Tilt range", tiltWanted(method, tiltRange));
  }
  return rows;
}

type Range = [wanted: string, min: number, max: number];

function tiltWanted(method: CalibrationMethod, least: number): Range {
  if (method === "2d") return ["as in service", 0, 180];
  if (method === "limited-tilt") return ["as much as possible", 0, 180];
  return [`${least}° or more`, least, 180];
}

export function magneticAdvice(method: CalibrationMethod, scores: JudgedScore[]): string[] {
  const bad = (name: keyof CalibrationScore): boolean =>
    scores.some((row) => row.name === name && !row.good);
  const tilt = scores.find((row) => row.name === "tiltRange")?.value ?? NaN;
  const advice: string[] = [];
  if (bad("distError")) advice.push(ADVICE.bunched);
  if (bad("tiltError") || bad("tiltRange")) {
    const instead = tilt > 5 ? "limited-tilt" : "2d";
    const other = instead === method ? "" : `, or use the ${instead} method if the host cannot`;
    advice.push(
      `The tilt does not suit this method: it reached ${tilt.toFixed(0)}°. ${method === "2d" ? "Keep within 5° of level, or use the limited-tilt method" : `Tilt further${other}`}.`,
    );
  }
  if (bad("magCalScore") && !bad("distError") && !bad("tiltError")) {
    advice.push(ADVICE.disturbed);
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
