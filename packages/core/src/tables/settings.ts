import type { AnyFrameName } from "./frames.js";
import { ALL_MOUNTINGS, type AnyMounting } from "./mountings.js";

/** The rates that a module can run at, in the order of their index on the wire. */
export const BAUD_RATES = [
  300, 600, 1200, 1800, 2400, 3600, 4800, 7200, 9600, 14400, 19200, 28800, 38400, 57600, 115200,
] as const;

export type BaudRate = (typeof BAUD_RATES)[number];

/** What any row of `ALL_SETTINGS` may hold. */
export interface AnySettingSpec {
  /** The ID in kSetConfig. The filter and acquisition settings have frames of their own. */
  readonly id?: number;
  readonly format: "Boolean" | "Float32" | "UInt8" | "UInt32";
  readonly default: boolean | number | string;
  readonly min?: number;
  readonly max?: number;
  /** The allowed values. On the wire each is its position, counted from `firstIndex`. */
  readonly choices?: readonly (number | string)[];
  readonly firstIndex?: number;
  readonly unit?: string;
  readonly label: string;
  readonly help: string;
  /** The frames of a setting that has its own. The setter has no reply. */
  readonly frames?: { readonly get: AnyFrameName; readonly set: AnyFrameName };
  /** The byte that picks this setting among those that share the frames. */
  readonly selector?: number;
}

/**
 * Every setting of every model, with the widest range. `settingSpec` gives one model's. PNI gives
 * no upper limit for the delays; an hour is ours.
 */
// prettier-ignore
export const ALL_SETTINGS = {
  declination:         { id: 1,  format: "Float32", default: 0, min: -180, max: 180, unit: "°", label: "Declination", help: "Angle from true to magnetic north, east positive. Used only with true north." },
  trueNorth:           { id: 2,  format: "Boolean", default: false, label: "True north", help: "Add the declination to the heading." },
  bigEndian:           { id: 6,  format: "Boolean", default: true, label: "Big-endian", help: "Byte order of numbers on the wire." },
  mountingRef:         { id: 10, format: "UInt8",   default: "std-0", choices: Object.keys(ALL_MOUNTINGS) as readonly AnyMounting[], firstIndex: 1, label: "Mounting", help: "How the board sits in its host." },
  userCalNumPoints:    { id: 12, format: "UInt32",  default: 12, min: 4, max: 50, label: "Calibration points", help: "Number of points in a calibration." },
  userCalAutoSampling: { id: 13, format: "Boolean", default: true, label: "Automatic sampling", help: "Take each calibration point once the module has moved and is still." },
  baudRate:            { id: 14, format: "UInt8",   default: 38400, choices: BAUD_RATES, firstIndex: 0, label: "Baud rate", help: "Takes effect after a save and a power cycle." },
  milOutput:           { id: 15, format: "Boolean", default: false, label: "Output in mils", help: "Send angles as 6400 mils to the turn." },
  hprDuringCal:        { id: 16, format: "Boolean", default: true, label: "Attitude during calibration", help: "Send heading, pitch and roll while calibrating." },
  magCoeffSet:         { id: 18, format: "UInt32",  default: 0, min: 0, max: 7, label: "Magnetic coefficient set", help: "Which magnetic calibration is in use." },
  accelCoeffSet:       { id: 19, format: "UInt32",  default: 0, min: 0, max: 7, label: "Accelerometer coefficient set", help: "Which accelerometer calibration is in use." },
  firTaps:             {         format: "UInt8",   default: 32, choices: [0, 4, 8, 16, 32], label: "Filter taps", help: "More taps give steadier readings and more lag." },
  acquisitionMode:     {         format: "UInt8",   default: "poll", choices: ["poll", "continuous"], label: "Acquisition mode", help: "Whether the host or the module paces readings." },
  flushFilter:         {         format: "Boolean", default: false, label: "Flush filter", help: "Refill the filter for every reading." },
  acquireDelay:        {         format: "Float32", default: 0, min: 0, max: 3600, unit: "s", label: "Acquire delay", help: "Pause between the module's own samples." },
  sampleDelay:         {         format: "Float32", default: 0, min: 0, max: 3600, unit: "s", label: "Sample delay", help: "Pause between readings in continuous mode." },
  userCalStableCheck:  { id: 11, format: "Boolean", default: true, label: "Stability check", help: "Take a calibration point only while the module is still." },
  functionalMode:      { frames: { get: "kGetFunctionalMode", set: "kSetFunctionalMode" }, format: "UInt8", default: "ahrs", choices: ["compass", "ahrs"], firstIndex: 0, label: "Functional mode", help: "Whether the gyros steady the attitude (ahrs) or are left out (compass)." },
  distortionMode:      { frames: { get: "kGetDistortMode", set: "kSetDistortMode" }, format: "Boolean", default: false, label: "Distortion mode", help: "Let the gyros carry the heading through fields unlike the reference." },
  magTruthMethod:      { frames: { get: "kGetMagTruthMethod", set: "kSetMagTruthMethod" }, format: "UInt8", default: "auto-merge", choices: ["standard", "tight", "auto-merge"], firstIndex: 1, label: "Magnetic truth method", help: "How the module decides that a field is clean." },
  mergeRate:           { frames: { get: "kGetMergeRate", set: "kSetMergeRate" }, selector: 5, format: "Float32", default: 10, min: 0.1, max: 20, label: "Merge rate", help: "The attitude settles on the compass's in about 3 × this² seconds." },
  magMergeRate:        { frames: { get: "kGetMergeRate", set: "kSetMergeRate" }, selector: 6, format: "Float32", default: 10, min: 0.1, max: 20, label: "Magnetic merge rate", help: "The same for the heading. Keep it equal to the merge rate." },
} as const satisfies Record<string, AnySettingSpec>;

export type AnySettingName = keyof typeof ALL_SETTINGS;

/** The settings that kSetConfig and kGetConfig carry. */
export type AnyConfigName = {
  [N in AnySettingName]: (typeof ALL_SETTINGS)[N] extends { id: number } ? N : never;
}[AnySettingName];

/** A value for each setting. `firTaps` is a count for PNI's recommended filter, or coefficients. */
export type AnySettings = {
  -readonly [N in AnySettingName]:
    | ((typeof ALL_SETTINGS)[N] extends { choices: readonly (infer Choice)[] }
        ? Choice
        : (typeof ALL_SETTINGS)[N]["format"] extends "Boolean"
          ? boolean
          : number)
    | (N extends "firTaps" ? readonly number[] : never);
};

/** The four acquisition parameters travel together, at these offsets. */
export const ACQUISITION_OFFSETS: { readonly [N in AnySettingName]?: number } = {
  acquisitionMode: 0,
  flushFilter: 1,
  acquireDelay: 2,
  sampleDelay: 6,
};

/** The first byte of the filter's frames. The axis follows it. */
export const FIR_PARAMETER = 3;
