/** A number format on the wire, or a layout that the codec builds from several. */
export type AnyFormat =
  | "UInt8"
  | "UInt16"
  | "UInt32"
  | "Float32"
  | "Float64"
  | "Boolean"
  | "Text"
  | "Score"
  | "Components"
  | "Reading"
  | "SettingId"
  | "SettingValue"
  | "FilterAxis"
  | "Taps"
  | "Method"
  | "SyncMode"
  /** The value of the setting that the field is named after. */
  | "OwnSetting"
  | "RateId"
  | "RawScore"
  | "Sensor"
  | "SetPair";

/** What any row of `ALL_FRAMES` may hold. */
export interface AnyFrameSpec {
  readonly id: number;
  readonly from: "host" | "module";
  /** The payload, in wire order. */
  readonly fields?: Readonly<Record<string, AnyFormat>>;
  /** The ID of the frame that answers this one. */
  readonly reply?: number;
}

/** Every frame of every model, under PNI's names. `hasFrame` says which model has which. */
// prettier-ignore
export const ALL_FRAMES = {
  kGetModInfo:            { id: 1,   from: "host", reply: 2 },
  kGetModInfoResp:        { id: 2,   from: "module", fields: { type: "Text", revision: "Text" } },
  kSetDataComponents:     { id: 3,   from: "host", fields: { components: "Components" } },
  kGetData:               { id: 4,   from: "host", reply: 5 },
  kGetDataResp:           { id: 5,   from: "module", fields: { reading: "Reading" } },
  kSetConfig:             { id: 6,   from: "host", reply: 19, fields: { setting: "SettingId", value: "SettingValue" } },
  kGetConfig:             { id: 7,   from: "host", reply: 8, fields: { setting: "SettingId" } },
  kGetConfigResp:         { id: 8,   from: "module", fields: { setting: "SettingId", value: "SettingValue" } },
  kSave:                  { id: 9,   from: "host", reply: 16 },
  kStartCal:              { id: 10,  from: "host", fields: { method: "Method" } },
  kStopCal:               { id: 11,  from: "host" },
  kSetFIRFilters:         { id: 12,  from: "host", reply: 20, fields: { axis: "FilterAxis", taps: "Taps" } },
  kGetFIRFilters:         { id: 13,  from: "host", reply: 14, fields: { axis: "FilterAxis" } },
  kGetFIRFiltersResp:     { id: 14,  from: "module", fields: { axis: "FilterAxis", taps: "Taps" } },
  kPowerDown:             { id: 15,  from: "host", reply: 28 },
  kSaveDone:              { id: 16,  from: "module", fields: { errorCode: "UInt16" } },
  kUserCalSampleCount:    { id: 17,  from: "module", fields: { count: "UInt32" } },
  kCalScore:              { id: 18,  from: "module", fields: { magCalScore: "Score", reserved: "Score", accelCalScore: "Score", distError: "Score", tiltError: "Score", tiltRange: "Score" } },
  kSetConfigDone:         { id: 19,  from: "module" },
  kSetFIRFiltersDone:     { id: 20,  from: "module" },
  kStartContinuousMode:   { id: 21,  from: "host" },
  kStopContinuousMode:    { id: 22,  from: "host" },
  kPowerUpDone:           { id: 23,  from: "module" },
  kSetAcqParams:          { id: 24,  from: "host", reply: 26, fields: { modeFlag: "UInt8", flushFilter: "Boolean", acquireDelay: "Float32", sampleDelay: "Float32" } },
  kGetAcqParams:          { id: 25,  from: "host", reply: 27 },
  kSetAcqParamsDone:      { id: 26,  from: "module" },
  kGetAcqParamsResp:      { id: 27,  from: "module", fields: { modeFlag: "UInt8", flushFilter: "Boolean", acquireDelay: "Float32", sampleDelay: "Float32" } },
  kPowerDownDone:         { id: 28,  from: "module" },
  kFactoryMagCoeff:       { id: 29,  from: "host", reply: 30 },
  kFactoryMagCoeffDone:   { id: 30,  from: "module" },
  kTakeUserCalSample:     { id: 31,  from: "host" },
  kFactoryAccelCoeff:     { id: 36,  from: "host", reply: 37 },
  kFactoryAccelCoeffDone: { id: 37,  from: "module" },
  kSetSyncMode:           { id: 46,  from: "host", reply: 47, fields: { sync: "SyncMode" } },
  kSetSyncModeResp:       { id: 47,  from: "module", fields: { sync: "SyncMode" } },
  kSyncRead:              { id: 49,  from: "host", reply: 5 },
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
