/// <reference lib="esnext.disposable" preserve="true" />
export { CALIBRATION_METHODS, type CalibrationMethod } from "./tables/calibration-methods.js";
export { ALL_COMPONENTS } from "./tables/components.js";
export { DEGREES_PER_MIL, type Angle } from "./tables/angles.js";
export type { AnyComponent, AnyComponentValues } from "./tables/components.js";
export type { ComponentSpec, Reading } from "./tables/components.js";
export * from "./tables/frames.js";
export type {
  AnyFrame,
  AnyMessage,
  MalformedFrame,
  Score,
  UnknownFrame,
} from "./tables/messages.js";
export * from "./tables/mountings.js";
export { ALL_SETTINGS, BAUD_RATES } from "./tables/settings.js";
export type { AnyConfigName, AnySettingName, AnySettings } from "./tables/settings.js";
export type { AnySettingSpec, BaudRate } from "./tables/settings.js";
export { hasComponent, hasFrame, settingsOf, settingSpec } from "./tables/model-lookup.js";
export { modelOfAnswers, modelOfType, type ModelAnswers } from "./tables/model-lookup.js";
export type * from "./tables/model-spec.js";
export { MODELS, type ModelName } from "./tables/models.js";

export { isTcmError, tcmError, type ErrorCode, type TcmError } from "./protocol/errors.js";
export type * from "./driver/types.js";
export type * from "./host/types.js";

export { checkSettings, unsupported } from "./protocol/checks.js";
export { crc16 } from "./protocol/crc.js";
export { encode, type ByteOrder, type CodecOptions } from "./protocol/encode.js";
export { filterApplies, filterDelay, filterGain, isSoundFilter } from "./protocol/filter-rules.js";
export { firCoefficients } from "./protocol/fir.js";
export { readScore } from "./protocol/score.js";
export type { CalibrationScore, ScoreReport } from "./protocol/score.js";
export { Decoder, type AnyMessageListener } from "./host/decoder.js";
export { systemClock } from "./host/system-clock.js";
export { connect } from "./host/connect.js";
export { settingsIfAny } from "./host/settings-if-any.js";
export { describeModule } from "./host/warnings.js";

export * from "./deprecated.js";
