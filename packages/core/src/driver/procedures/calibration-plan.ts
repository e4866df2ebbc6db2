import { checkChoice, checkRange, checkSettings, unsupported } from "../../protocol/checks.js";
import { CALIBRATION_METHODS, type CalibrationMethod } from "../../tables/calibration-methods.js";
import { MODELS, type ModelName } from "../../tables/models.js";
import type { AnySettingName } from "../../tables/settings.js";
import type { SettingValues } from "../module/setting-values.js";
import type { CalibrationOptions } from "../types.js";

/** A calibration as one model does it. */
export interface CalibrationPlan {
  method: CalibrationMethod;
  methodId?: number;
  points: number;
  /** What to borrow, in the order of PNI's manuals. */
  settings: SettingValues;
  /** Those that the user asked for, so that the module must have them. */
  required: AnySettingName[];
  /** The coefficient sets, which stay selected after a success. */
  sets: AnySettingName[];
}

/** Throws if the options do not suit the model. */
export function planCalibration(options: CalibrationOptions, model: ModelName): CalibrationPlan {
  const method = options.method ?? "full-range";
  checkChoice("method", method, Object.keys(CALIBRATION_METHODS));
  const spec = MODELS[model].methods[method];
  if (!spec) throw unsupported(model, `${method} calibration`);
  const points = options.points ?? spec.points;
  checkRange("points", points, spec.minPoints, MODELS[model].maxPoints, true);

  const selection: SettingValues = {};
  if (options.magCoeffSet !== undefined) selection.magCoeffSet = options.magCoeffSet;
  if (options.accelCoeffSet !== undefined) selection.accelCoeffSet = options.accelCoeffSet;
  checkSettings(selection, model);

  const sets = Object.keys(selection) as AnySettingName[];
  const required = sets.slice();
  if (options.manual) required.push("userCalAutoSampling");
  if (options.points) required.push("userCalNumPoints");
  const settings: SettingValues = {
    ...MODELS[model].calibrationSettings,
    userCalAutoSampling: !options.manual,
    ...selection,
    userCalNumPoints: points,
    hprDuringCal: options.liveAttitude !== false,
  };
  return { method, methodId: spec.id, points, settings, required, sets };
}
