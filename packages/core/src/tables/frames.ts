import type { CalibrationMethod } from "./calibration-methods.js";
import type { Component, ComponentValues } from "./components.js";
import type { Format, Score } from "./formats.js";
import type { ConfigName, Settings } from "./settings.js";

/** What any row of `FRAMES` may hold. */
export interface FrameSpec {
  readonly id: number;
  readonly from: "host" | "module";
  /** The payload, in wire order. */
  readonly fields?: Readonly<Record<string, Format>>;
  /** The ID of the frame that answers this one. */
  readonly reply?: number;
}

/** Every frame of the TCM XB and MB, under PNI's names. */
// prettier-ignore
export const FRAMES = {
  kGetModInfo:            { id: 1,  from: "host", reply: 2 },
  kGetModInfoResp:        { id: 2,  from: "module", fields: { type: "Text", revision: "Text" } },
  kSetDataComponents:     { id: 3,  from: "host", fields: { components: "Components" } },
  kGetData:               { id: 4,  from: "host", reply: 5 },
  kGetDataResp:           { id: 5,  from: "module", fields: { reading: "Reading" } },
  kSetConfig:             { id: 6,  from: "host", reply: 19, fields: { setting: "SettingId", value: "SettingValue" } },
  kGetConfig:             { id: 7,  from: "host", reply: 8, fields: { setting: "SettingId" } },
  kGetConfigResp:         { id: 8,  from: "module", fields: { setting: "SettingId", value: "SettingValue" } },
  kSave:                  { id: 9,  from: "host", reply: 16 },
  kStartCal:              { id: 10, from: "host", fields: { method: "Method" } },
  kStopCal:               { id: 11, from: "host" },
  kSetFIRFilters:         { id: 12, from: "host", reply: 20, fields: { axis: "FilterAxis", taps: "Taps" } },
  kGetFIRFilters:         { id: 13, from: "host", reply: 14, fields: { axis: "FilterAxis" } },
  kGetFIRFiltersResp:     { id: 14, from: "module", fields: { axis: "FilterAxis", taps: "Taps" } },
  kPowerDown:             { id: 15, from: "host", reply: 28 },
  kSaveDone:              { id: 16, from: "module", fields: { errorCode: "UInt16" } },
  kUserCalSampleCount:    { id: 17, from: "module", fields: { count: "UInt32" } },
  kCalScore:              { id: 18, from: "module", fields: { magCalScore: "Score", reserved: "Score", accelCalScore: "Score", distError: "Score", tiltError: "Score", tiltRange: "Score" } },
  kSetConfigDone:         { id: 19, from: "module" },
  kSetFIRFiltersDone:     { id: 20, from: "module" },
  kStartContinuousMode:   { id: 21, from: "host" },
  kStopContinuousMode:    { id: 22, from: "host" },
  kPowerUpDone:           { id: 23, from: "module" },
  kSetAcqParams:          { id: 24, from: "host", reply: 26, fields: { modeFlag: "UInt8", flushFilter: "Boolean", acquireDelay: "Float32", sampleDelay: "Float32" } },
  kGetAcqParams:          { id: 25, from: "host", reply: 27 },
  kSetAcqParamsDone:      { id: 26, from: "module" },
  kGetAcqParamsResp:      { id: 27, from: "module", fields: { modeFlag: "UInt8", flushFilter: "Boolean", acquireDelay: "Float32", sampleDelay: "Float32" } },
  kPowerDownDone:         { id: 28, from: "module" },
  kFactoryMagCoeff:       { id: 29, from: "host", reply: 30 },
  kFactoryMagCoeffDone:   { id: 30, from: "module" },
  kTakeUserCalSample:     { id: 31, from: "host" },
  kFactoryAccelCoeff:     { id: 36, from: "host", reply: 37 },
  kFactoryAccelCoeffDone: { id: 37, from: "module" },
  kSetSyncMode:           { id: 46, from: "host", reply: 47, fields: { sync: "SyncMode" } },
  kSetSyncModeResp:       { id: 47, from: "module", fields: { sync: "SyncMode" } },
  kSyncRead:              { id: 49, from: "host", reply: 5 },
} as const satisfies Record<string, FrameSpec>;

export type FrameName = keyof typeof FRAMES;

/** The JavaScript value of each wire format. Formats not listed are numbers. */
export interface FormatValues {
  Boolean: boolean;
  Text: string;
  Score: Score;
  Components: readonly Component[];
  Reading: Partial<ComponentValues>;
  Taps: readonly number[];
  Method: CalibrationMethod;
  SettingId: ConfigName;
  SyncMode: boolean;
}

/** The fields that a frame carries beside its name. */
export type Payload<F extends FrameName> = (typeof FRAMES)[F] extends { fields: infer Fields }
  ? Fields extends { value: "SettingValue" }
    ? { [N in ConfigName]: { setting: N; value: Settings[N] } }[ConfigName]
    : {
        -readonly [K in Exclude<keyof Fields, "axis">]: Fields[K] extends keyof FormatValues
          ? FormatValues[Fields[K]]
          : number;
      } & (Fields extends { axis: "FilterAxis" } ? { axis?: number } : unknown)
  : unknown;

/** A frame of the TCM, or of those named. */
export type Frame<F extends FrameName = FrameName> = { [N in F]: { frame: N } & Payload<N> }[F];

/** A datagram with a good CRC whose ID is not the TCM's. `encode` sends it as it stands. */
export interface UnknownFrame {
  frame: "unknown";
  id: number;
  payload: Uint8Array;
}

/** A datagram with a good CRC whose payload does not fit its ID. */
export interface MalformedFrame {
  frame: "malformed";
  id: number;
  payload: Uint8Array;
  reason: string;
}

export type Message = Frame | UnknownFrame | MalformedFrame;
