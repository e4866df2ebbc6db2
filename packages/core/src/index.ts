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
export type { Angle, Component, ComponentValues, Reading } from "./tables/components.js";
export type { Format, Score } from "./tables/formats.js";
export { FRAMES } from "./tables/frames.js";
export type * from "./tables/frames.js";
export { MOUNTINGS, type Mounting } from "./tables/mountings.js";

export { isTcmError, tcmError, type ErrorCode, type TcmError } from "./protocol/errors.js";
export type * from "./driver/types.js";
export type * from "./host/types.js";

export { checkSettings } from "./protocol/checks.js";
export { crc16 } from "./protocol/crc.js";
export { encode, type ByteOrder } from "./protocol/encode.js";
export { filterDelay, firCoefficients } from "./protocol/fir.js";
export type { MessageListener } from "./protocol/framer.js";
export { Decoder } from "./host/decoder.js";
export { systemClock } from "./host/system-clock.js";
export { connect } from "./host/connect.js";
