import {
  CALIBRATION_METHODS,
  checkSettings,
  MODELS,
  settingSpec,
  unsupported,
} from "@tcm-compass/core";
import type { CalibrationMethod, ModelName } from "@tcm-compass/core";
import { posePattern, type GuidedResult, type PosePattern } from "@tcm-compass/magnetics";
import { usageError } from "../process/failure.js";

/** The options of `tcm calibrate` whose limits depend on the model. */
export interface ChoiceOptions {
  method: CalibrationMethod;
  points?: number;
  tilt?: number;
  set?: number;
  accelSet?: number;
}

export interface CalibrationChoice {
  pattern: PosePattern;
  sets: GuidedResult["sets"];
}

/** Throws if the options do not suit the model. */
export function chooseCalibration(options: ChoiceOptions, model: ModelName): CalibrationChoice {
  const { method, points, tilt, set, accelSet } = options;
  const { mag, accel } = CALIBRATION_METHODS[method];
  if (tilt !== undefined && method !== "2d" && method !== "limited-tilt") {
    throw usageError("--tilt is for the 2d and limited-tilt methods only.");
  }
  if (accelSet !== undefined && !(mag && accel)) {
    throw usageError("--accel-set is for the mag-accel method only. Use --set.");
  }
  const pattern = posePattern(method, { points, tilt, model });
  const sets = {
    ...(set !== undefined && (mag ? { magCoeffSet: set } : { accelCoeffSet: set })),
    ...(accelSet !== undefined && { accelCoeffSet: accelSet }),
  };
  if ((set ?? accelSet) !== undefined && !settingSpec(model, "magCoeffSet")) {
    throw unsupported(model, "coefficient sets");
  }
  checkSettings(sets, model);
  return { pattern, sets };
}

/** Before the module is heard: refuses, as a TCM XB would, what no model can do. */
export function checkForAnyModel(options: ChoiceOptions): void {
  const refusals: unknown[] = [];
  for (const model of Object.keys(MODELS) as ModelName[]) {
    try {
      chooseCalibration(options, model);
      return;
    } catch (refusal) {
      refusals.push(refusal);
    }
  }
  throw refusals[0];
}
