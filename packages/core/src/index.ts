/// <reference lib="esnext.disposable" preserve="true" />
export { BAUD_RATES, SETTINGS } from "./tables/settings.js";
export type {
  BaudRate,
  ConfigName,
  SettingName,
  Settings,
  SettingSpec,
} from "./tables/settings.js";
export { CALIBRATION_METHODS, type CalibrationMethod } from "./tables/calibration-methods.js";
export { COMPONENTS } from "./tables/components.js";
export type { Angle, Component, ComponentValues } from "./tables/components.js";
export type { Format, Score } from "./tables/formats.js";
export { FRAMES } from "./tables/frames.js";
export type * from "./tables/frames.js";
export { MOUNTINGS, type Mounting } from "./tables/mountings.js";

export { ALL_COMPONENTS } from "./tables/family-components.js";
export type * from "./tables/family-components.js";
export { ALL_FRAMES } from "./tables/family-frames.js";
export type * from "./tables/family-frames.js";
export type * from "./tables/family-messages.js";
export { ALL_MOUNTINGS, type AnyMounting } from "./tables/family-mountings.js";
export { ALL_SETTINGS } from "./tables/family-settings.js";
export type * from "./tables/family-settings.js";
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
export { filterApplies, filterDelay, filterGain, firCoefficients } from "./protocol/fir.js";
export { isSoundFilter } from "./protocol/fir.js";
export { readScore } from "./protocol/score.js";
export type { CalibrationScore, ScoreReport } from "./protocol/score.js";
export { Decoder, type AnyMessageListener, type MessageListener } from "./host/decoder.js";
export { systemClock } from "./host/system-clock.js";
export { connect } from "./host/connect.js";
export { settingsIfAny } from "./host/settings-if-any.js";
export { describeModule } from "./host/warnings.js";
