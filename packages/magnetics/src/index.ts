export * as vector from "./geometry/vector.js";
export * as matrix from "./geometry/matrix.js";
export type { Vector } from "./geometry/vector.js";
export type { Matrix } from "./geometry/matrix.js";
export { toDegrees, toRadians, turnBetween, wrapHeading } from "./geometry/angles.js";
export {
  attitudeFromRotation,
  attitudeFromSample,
  mountingRotation,
  rotationFromAttitude,
  sampleFromAttitude,
} from "./geometry/attitude.js";
export type { Attitude, SensorSample } from "./geometry/attitude.js";
export { axesGuard } from "./geometry/axes-guard.js";

export { earthField, type EarthField, type Place } from "./earth/earth-field.js";
export { parseLatitude, parseLongitude } from "./earth/coordinates.js";

export { applyCorrection, type Correction } from "./fit/correction.js";
export { fitCalibration } from "./fit/calibration.js";
export type { CalibrationFit, FitOptions, FitProblem } from "./fit/calibration.js";
export type { AccelerometerFit } from "./fit/accelerometer.js";
export type { MagnetometerFit } from "./fit/magnetometer.js";

export { posePattern, type PatternOptions, type PosePattern } from "./guide/patterns.js";
export type { CoachOptions, Coverage, Guidance } from "./guide/coach.js";
export type { Move } from "./guide/moves.js";
export { calibrationWarning, moduleTypeWarning } from "./guide/verdict.js";
export type { CalibrationVerdict } from "./guide/verdict.js";
export type { JudgedScore } from "./guide/score-verdict.js";
export type { JudgedCoverage } from "./guide/coverage-verdict.js";
export { guideCalibration } from "./guide/guided-calibration.js";
export type { GuidedResult, GuidedRun, GuideOptions } from "./guide/guided-calibration.js";
export { listCoefficientSets } from "./guide/coefficient-sets.js";
export type { CoefficientSet, CoefficientSets } from "./guide/coefficient-sets.js";

export { SiteSurvey, SURVEY_COMPONENTS } from "./field/survey.js";
export type { SurveyReport } from "./field/survey.js";
export type { SurveyAxis, SurveyStep } from "./field/survey-tally.js";
export { FieldAnalyzer, type FieldAnalysis } from "./field/analysis.js";
export { rankFieldColumns } from "./field/column-ranking.js";
export type { Motion } from "./field/turn.js";
export { formatField } from "./field/field-text.js";
export { fitEllipse, type Ellipse } from "./fit/ellipse.js";

export { FieldWatcher, WATCH_COMPONENTS } from "./watch/field-watcher.js";
export type { FieldCheck, FieldWatchOptions } from "./watch/field-watcher.js";
export type { FieldShape } from "./watch/reference.js";

export { swingFromBearings } from "./swing/bearings.js";
export { correctHeading, deviationCard, type DeviationCoefficients } from "./swing/deviation.js";
export { DriveSwing, type DriveReading } from "./swing/drive.js";
export type { Swing } from "./swing/result.js";
export type { TrackFix } from "./swing/track.js";
