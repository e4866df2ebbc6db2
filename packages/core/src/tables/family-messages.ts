import type { AnyComponent, AnyComponentValues } from "./family-components.js";
import type { ALL_SETTINGS, AnySettingName, AnySettings } from "./family-settings.js";
import type { Frame, FrameName, MalformedFrame, UnknownFrame } from "./frames.js";

/** The settings that kSetConfig and kGetConfig carry on some model. */
export type AnyConfigName = {
  [N in AnySettingName]: (typeof ALL_SETTINGS)[N] extends { id: number } ? N : never;
}[AnySettingName];

/** A frame of any model. */
export type AnyFrame =
  | Frame<
      Exclude<
        FrameName,
        "kSetDataComponents" | "kGetDataResp" | "kGetConfig" | "kSetConfig" | "kGetConfigResp"
      >
    >
  | { frame: "kSetDataComponents"; components: readonly AnyComponent[] }
  | { frame: "kGetDataResp"; reading: Partial<AnyComponentValues> }
  | { frame: "kGetConfig"; setting: AnyConfigName }
  | {
      [N in AnyConfigName]: { frame: "kSetConfig"; setting: N; value: AnySettings[N] };
    }[AnyConfigName]
  | {
      [N in AnyConfigName]: { frame: "kGetConfigResp"; setting: N; value: AnySettings[N] };
    }[AnyConfigName]
  // The score of a model without the XB's layout. `readScore` names the six values.
  | { frame: "kCalScore"; values: readonly number[] }
  | { frame: "kCopyCoeffSet"; sensor: "mag" | "accel"; sets: { from: number; to: number } }
  | { frame: "kCopyCoeffSetDone" }
  | { frame: "kSerialNumber" }
  | { frame: "kSerialNumberResp"; serialNumber: number }
  | { frame: "kSetFunctionalMode"; functionalMode: AnySettings["functionalMode"] }
  | { frame: "kGetFunctionalMode" }
  | { frame: "kGetFunctionalModeResp"; functionalMode: AnySettings["functionalMode"] }
  | { frame: "kSetDistortMode"; distortionMode: boolean }
  | { frame: "kGetDistortMode" }
  | { frame: "kGetDistortModeResp"; distortionMode: boolean }
  | { frame: "kSetResetRef" }
  | { frame: "kSetMagTruthMethod"; magTruthMethod: AnySettings["magTruthMethod"] }
  | { frame: "kGetMagTruthMethod" }
  | { frame: "kGetMagTruthMethodResp"; magTruthMethod: AnySettings["magTruthMethod"] }
  | { frame: "kSetMergeRate"; setting: "mergeRate" | "magMergeRate"; value: number }
  // PNI's manual leaves open whether this one says which rate.
  | { frame: "kGetMergeRate"; setting?: "mergeRate" | "magMergeRate" }
  | { frame: "kGetMergeRateResp"; setting: "mergeRate" | "magMergeRate"; value: number };

export type AnyMessage = AnyFrame | UnknownFrame | MalformedFrame;
