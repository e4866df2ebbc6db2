/** The types of decoded frames, derived from the table of frames. */
import type { CalibrationMethod } from "./calibration-methods.js";
import type { AnyComponent, AnyComponentValues } from "./components.js";
import type { ALL_FRAMES, AnyFrameName } from "./frames.js";
import type { AnyConfigName, AnySettings } from "./settings.js";

/** A calibration score. The module's placeholders 179.8 and 99.99 never appear as numbers. */
export type Score = number | "aborted" | "not applicable";

/** The JavaScript value of each wire format. Formats not listed are numbers. */
export interface AnyFormatValues {
  Boolean: boolean;
  Text: string;
  Score: Score;
  Components: readonly AnyComponent[];
  Reading: Partial<AnyComponentValues>;
  Taps: readonly number[];
  Method: CalibrationMethod;
  SettingId: AnyConfigName;
  SyncMode: boolean;
  RateId: "mergeRate" | "magMergeRate";
  Sensor: "mag" | "accel";
  SetPair: { from: number; to: number };
}

/** The fields that a frame carries beside its name, given the values of formats and of settings. */
export type FieldsOf<
  F extends AnyFrameName,
  Values extends { SettingId: keyof S },
  S,
> = (typeof ALL_FRAMES)[F] extends { fields: infer Fields }
  ? Fields extends { setting: "SettingId"; value: "SettingValue" }
    ? { [N in Values["SettingId"]]: { setting: N; value: S[N] } }[Values["SettingId"]]
    : {
        -readonly [K in Exclude<keyof Fields, "axis">]: Fields[K] extends "OwnSetting"
          ? S[K & keyof S]
          : Fields[K] extends keyof Values
            ? Values[Fields[K]]
            : number;
      } & (Fields extends { axis: "FilterAxis" } ? { axis?: number } : unknown)
  : unknown;

/** A frame of any model. */
export type AnyFrame =
  | {
      [F in FixedFrameName]: { frame: F } & FieldsOf<F, AnyFormatValues, AnySettings>;
    }[FixedFrameName]
  // PNI's manual leaves open whether this one says which rate.
  | { frame: "kGetMergeRate"; setting?: AnyFormatValues["RateId"] }
  // The score of a model without the XB's layout. `readScore` names the six values.
  | { frame: "kCalScore"; values: readonly number[] };

type FixedFrameName = Exclude<AnyFrameName, "kGetMergeRate">;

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

export type AnyMessage = AnyFrame | UnknownFrame | MalformedFrame;
