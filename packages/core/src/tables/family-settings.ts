import type { AnyFrameName } from "./family-frames.js";
import { ALL_MOUNTINGS, type AnyMounting } from "./family-mountings.js";
import { SETTINGS, type Settings, type SettingSpec } from "./settings.js";

/** What any row of `ALL_SETTINGS` may hold. */
export interface AnySettingSpec extends SettingSpec {
  /** The frames of a setting that has its own. The setter has no reply. */
  readonly frames?: { readonly get: AnyFrameName; readonly set: AnyFrameName };
  /** The byte that picks this setting among those that share the frames. */
  readonly selector?: number;
}

/** Every setting of every model, with the widest range. `settingSpec` gives one model's. */
// prettier-ignore
export const ALL_SETTINGS = {
  ...SETTINGS,
  mountingRef:        { ...SETTINGS.mountingRef, choices: Object.keys(ALL_MOUNTINGS) as readonly AnyMounting[] },
  userCalNumPoints:   { ...SETTINGS.userCalNumPoints, max: 50 },
  accelCoeffSet:      { ...SETTINGS.accelCoeffSet, max: 7 },
  userCalStableCheck: { id: 11, format: "Boolean", default: true, label: "Stability check", help: "Take a calibration point only while the module is still." },
  functionalMode:     { frames: { get: "kGetFunctionalMode", set: "kSetFunctionalMode" }, format: "UInt8", default: "ahrs", choices: ["compass", "ahrs"], firstIndex: 0, label: "Functional mode", help: "Whether the gyros steady the attitude (ahrs) or are left out (compass)." },
  distortionMode:     { frames: { get: "kGetDistortMode", set: "kSetDistortMode" }, format: "Boolean", default: false, label: "Distortion mode", help: "Let the gyros carry the heading through fields unlike the reference." },
  magTruthMethod:     { frames: { get: "kGetMagTruthMethod", set: "kSetMagTruthMethod" }, format: "UInt8", default: "auto-merge", choices: ["standard", "tight", "auto-merge"], firstIndex: 1, label: "Magnetic truth method", help: "How the module decides that a field is clean." },
  mergeRate:          { frames: { get: "kGetMergeRate", set: "kSetMergeRate" }, selector: 5, format: "Float32", default: 10, min: 0.1, max: 20, label: "Merge rate", help: "The attitude settles on the compass's in about 3 × this² seconds." },
  magMergeRate:       { frames: { get: "kGetMergeRate", set: "kSetMergeRate" }, selector: 6, format: "Float32", default: 10, min: 0.1, max: 20, label: "Magnetic merge rate", help: "The same for the heading. Keep it equal to the merge rate." },
} as const satisfies Record<string, AnySettingSpec>;

export type AnySettingName = keyof typeof ALL_SETTINGS;

/** A value for each setting of the family. */
export type AnySettings = {
  -readonly [N in AnySettingName]: N extends "firTaps"
    ? Settings[N]
    : (typeof ALL_SETTINGS)[N] extends { choices: readonly (infer Choice)[] }
      ? Choice
      : (typeof ALL_SETTINGS)[N]["format"] extends "Boolean"
        ? boolean
        : number;
};
