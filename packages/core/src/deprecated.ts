/** The TCM XB's part of each table, under the names that the first release gave it. */
import { subset, XB_VOCABULARY } from "./protocol/vocabulary.js";
import type { ALL_COMPONENTS, AnyComponent, AnyComponentValues } from "./tables/components.js";
import type { ALL_FRAMES, AnyFormat, AnyFrameName, AnyFrameSpec } from "./tables/frames.js";
import type { AnyFormatValues, FieldsOf, MalformedFrame, UnknownFrame } from "./tables/messages.js";
import { ALL_MOUNTINGS, type AnyMounting } from "./tables/mountings.js";
import type { ALL_SETTINGS, AnyConfigName } from "./tables/settings.js";
import type { AnySettings, AnySettingSpec } from "./tables/settings.js";

/** @deprecated Use `AnyComponent`. */
export type Component = Exclude<
  AnyComponent,
  `gyro${string}` | `heading${"Status" | "Error"}` | "quaternion"
>;

/** @deprecated Use `AnyComponentValues`. */
export type ComponentValues = Pick<AnyComponentValues, Component>;

/** @deprecated Use `ALL_COMPONENTS`, and `hasComponent` for one model's. */
export const COMPONENTS = XB_VOCABULARY.components as Pick<typeof ALL_COMPONENTS, Component>;

/** @deprecated Use `AnyMounting`. */
export type Mounting = Exclude<AnyMounting, `${"x" | "y"}-down-${string}`>;

/** @deprecated Use `AnySettingName`. */
export type SettingName =
  ConfigName | "firTaps" | "acquisitionMode" | "flushFilter" | "acquireDelay" | "sampleDelay";

/** @deprecated Use `AnyConfigName`. */
export type ConfigName = Exclude<AnyConfigName, "userCalStableCheck">;

/** @deprecated Use `AnySettings`. */
export type Settings = { [N in SettingName]: N extends "mountingRef" ? Mounting : AnySettings[N] };

/** @deprecated Use `AnySettingSpec`. */
export type SettingSpec = Omit<AnySettingSpec, "frames" | "selector">;

interface XbRanges {
  mountingRef: { readonly choices: readonly Mounting[] };
  userCalNumPoints: { readonly max: 32 };
  accelCoeffSet: { readonly max: 2 };
}

/** @deprecated Use `ALL_SETTINGS`, and `settingSpec` for one model's. */
export const SETTINGS = XB_VOCABULARY.settings as {
  readonly [N in SettingName]: N extends keyof XbRanges
    ? Omit<(typeof ALL_SETTINGS)[N], keyof XbRanges[N]> & XbRanges[N]
    : (typeof ALL_SETTINGS)[N];
};

/** @deprecated Use `ALL_MOUNTINGS`, and `settingSpec` for one model's. */
export const MOUNTINGS = subset(
  ALL_MOUNTINGS,
  (name) => SETTINGS.mountingRef.choices.includes(name as Mounting) && ALL_MOUNTINGS[name],
) as Pick<typeof ALL_MOUNTINGS, Mounting>;

/** @deprecated Use `AnyFormat`. */
export type Format = Exclude<
  AnyFormat,
  "OwnSetting" | "RateId" | "RawScore" | "Sensor" | "SetPair"
>;

/** @deprecated Use `AnyFrameSpec`. */
export interface FrameSpec extends AnyFrameSpec {
  readonly fields?: Readonly<Record<string, Format>>;
}

type SiblingsFeature =
  | "CopyCoeffSet"
  | "SerialNumber"
  | "FunctionalMode"
  | "DistortMode"
  | "ResetRef"
  | "MagTruthMethod"
  | "MergeRate";

/** @deprecated Use `AnyFrameName`. */
export type FrameName = Exclude<AnyFrameName, `${string}${SiblingsFeature}${string}`>;

/** @deprecated Use `ALL_FRAMES`, and `hasFrame` for one model's. */
export const FRAMES = XB_VOCABULARY.frames as Pick<typeof ALL_FRAMES, FrameName>;

/** @deprecated Use the fields of `AnyFrame`. */
export interface FormatValues extends Omit<AnyFormatValues, "RateId" | "Sensor" | "SetPair"> {
  Components: readonly Component[];
  Reading: Partial<ComponentValues>;
  SettingId: ConfigName;
}

/** @deprecated Use the fields of `AnyFrame`. */
export type Payload<F extends FrameName> = FieldsOf<F, FormatValues, Settings>;

/** @deprecated Use `AnyFrame`. */
export type Frame<F extends FrameName = FrameName> = { [N in F]: { frame: N } & Payload<N> }[F];

/** @deprecated Use `AnyMessage`. */
export type Message = Frame | UnknownFrame | MalformedFrame;

/** @deprecated Use `AnyMessageListener`, and give the decoder a model. */
export type MessageListener = (message: Message, offset: number, length: number) => void;
