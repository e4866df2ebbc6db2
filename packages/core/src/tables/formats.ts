/** A number format on the wire, or a layout that the codec builds from several. */
export type Format =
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
  | "SyncMode";

/** A calibration score. The module's placeholders 179.8 and 99.99 never appear as numbers. */
export type Score = number | "aborted" | "not applicable";
