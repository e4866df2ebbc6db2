export { BAUD_RATES, SETTINGS } from "./tables/settings.js";
export type { BaudRate, ConfigName, SettingName, Settings, SettingSpec } from "./tables/settings.js";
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
