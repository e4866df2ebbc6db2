import { CALIBRATION_METHODS } from "@tcm-compass/core";
import type { CalibrationMethod, CoverageScore, ModelSpec } from "@tcm-compass/core";

/** A score of a Prime, TCM3 or TCM5. It has no `wanted` and `good` where no limit is known. */
export interface JudgedCoverage {
  name: keyof CoverageScore;
  label: string;
  value: number;
  unit: "" | "%" | "µT";
  wanted?: string;
  good?: boolean;
}

type Name = keyof CoverageScore;

// prettier-ignore
const SCORES: Record<Name, Pick<JudgedCoverage, "label" | "unit"> & { sensor: "mag" | "accel" }> = {
  magStdDev:      { sensor: "mag",   unit: "",   label: "Magnetic standard deviation" },
  xCoverage:      { sensor: "mag",   unit: "%",  label: "Magnetic coverage X" },
  yCoverage:      { sensor: "mag",   unit: "%",  label: "Magnetic coverage Y" },
  zCoverage:      { sensor: "mag",   unit: "%",  label: "Magnetic coverage Z" },
  fieldStrength:  { sensor: "mag",   unit: "µT", label: "Field strength" },
  accelStdDev:    { sensor: "accel", unit: "",   label: "Accelerometer standard deviation" },
  accelXCoverage: { sensor: "accel", unit: "%",  label: "Accelerometer coverage X" },
  accelYCoverage: { sensor: "accel", unit: "%",  label: "Accelerometer coverage Y" },
  accelZCoverage: { sensor: "accel", unit: "%",  label: "Accelerometer coverage Z" },
};

/** The scores that apply to the method, each judged by the model's limit if it has one. */
export function judgeCoverage(
  method: CalibrationMethod,
  score: CoverageScore,
  limits: ModelSpec["scoreLimits"] = {},
): JudgedCoverage[] {
  return (Object.keys(SCORES) as Name[]).flatMap((name) => {
    const { sensor, label, unit } = SCORES[name];
    const value = score[name];
    if (value === undefined || !CALIBRATION_METHODS[method][sensor]) return [];
    const row = { name, label, value, unit };
    const limit = limits[name];
    if (limit === undefined) return [row];
    if (unit === "%") return [{ ...row, wanted: `${limit} % or more`, good: value >= limit }];
    // A Float32 of 0.1 is a little more than 0.1.
    const good = value >= 0 && Math.fround(value) <= Math.fround(limit);
    return [{ ...row, wanted: `${limit} or less`, good }];
  });
}

/** The sensors of which some score is beyond its limit. */
export function failedSensors(scores: JudgedCoverage[]): { mag: boolean; accel: boolean } {
  const sensors = scores.filter(({ good }) => !good).map(({ name }) => SCORES[name].sensor);
  return { mag: sensors.includes("mag"), accel: sensors.includes("accel") };
}
