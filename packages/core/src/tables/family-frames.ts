import type { Format } from "./formats.js";
import { FRAMES, type FrameSpec } from "./frames.js";

/** The formats of the whole family. An `OwnSetting` is the value of the setting named by its field. */
export type AnyFormat = Format | "OwnSetting" | "RateId" | "RawScore" | "Sensor" | "SetPair";

/** What any row of `ALL_FRAMES` may hold. */
export interface AnyFrameSpec extends Omit<FrameSpec, "fields"> {
  readonly fields?: Readonly<Record<string, AnyFormat>>;
}

/** Every frame of every model, under PNI's names. `hasFrame` says which model has which. */
// prettier-ignore
export const ALL_FRAMES = {
  ...FRAMES,
  kCopyCoeffSet:          { id: 43,  from: "host", reply: 44, fields: { sensor: "Sensor", sets: "SetPair" } },
  kCopyCoeffSetDone:      { id: 44,  from: "module" },
  kSerialNumber:          { id: 52,  from: "host", reply: 53 },
  kSerialNumberResp:      { id: 53,  from: "module", fields: { serialNumber: "UInt32" } },
  kSetFunctionalMode:     { id: 79,  from: "host", fields: { functionalMode: "OwnSetting" } },
  kGetFunctionalMode:     { id: 80,  from: "host", reply: 81 },
  kGetFunctionalModeResp: { id: 81,  from: "module", fields: { functionalMode: "OwnSetting" } },
  kSetDistortMode:        { id: 107, from: "host", fields: { distortionMode: "OwnSetting" } },
  kGetDistortMode:        { id: 108, from: "host", reply: 109 },
  kGetDistortModeResp:    { id: 109, from: "module", fields: { distortionMode: "OwnSetting" } },
  kSetResetRef:           { id: 110, from: "host" },
  kSetMagTruthMethod:     { id: 119, from: "host", fields: { magTruthMethod: "OwnSetting" } },
  kGetMagTruthMethod:     { id: 120, from: "host", reply: 121 },
  kGetMagTruthMethodResp: { id: 121, from: "module", fields: { magTruthMethod: "OwnSetting" } },
  kSetMergeRate:          { id: 128, from: "host", fields: { setting: "RateId", value: "SettingValue" } },
  kGetMergeRate:          { id: 129, from: "host", reply: 130, fields: { setting: "RateId" } },
  kGetMergeRateResp:      { id: 130, from: "module", fields: { setting: "RateId", value: "SettingValue" } },
} as const satisfies Record<string, AnyFrameSpec>;

export type AnyFrameName = keyof typeof ALL_FRAMES;
