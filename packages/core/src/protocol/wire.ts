/** What the receive path looks up by ID. A board's build ships these values as plain data. */
import { ALL_COMPONENTS, type AnyComponent, type ComponentSpec } from "../tables/components.js";
import { ALL_FRAMES, type AnyFormat, type AnyFrameSpec } from "../tables/frames.js";

const COMPONENT_ROWS = Object.entries(ALL_COMPONENTS) as [AnyComponent, ComponentSpec][];

/** The bytes of a component's value. */
const SIZES = { Boolean: 1, UInt8: 1, Float32: 4, Quaternion: 16 };

// prettier-ignore
const LONGEST: Record<AnyFormat, number> = {
  UInt8: 1, UInt16: 2, UInt32: 4, Float32: 4, Float64: 8, Boolean: 1, Text: 4, Score: 4,
  SettingId: 1, SettingValue: 4, FilterAxis: 2, Taps: 1 + 32 * 8, Method: 4, SyncMode: 1,
  OwnSetting: 1, RateId: 1, RawScore: 6 * 4, Sensor: 1, SetPair: 1,
  Components: 1 + COMPONENT_ROWS.length,
  Reading: COMPONENT_ROWS.reduce((sum, [, { format }]) => sum + 1 + SIZES[format], 1),
};

/** By frame ID: the longest datagram, or 0 if no model has the frame. */
export const MAX_LENGTHS = new Uint16Array(256);
for (const { id, fields = {} } of Object.values<AnyFrameSpec>(ALL_FRAMES)) {
  MAX_LENGTHS[id] = Object.values(fields).reduce((sum, format) => sum + LONGEST[format], 5);
}

/** By component ID: its name. */
export const COMPONENT_NAMES: Record<number, AnyComponent | undefined> = {};

/** The same for those that are a Float32 as it stands, which saves a look-up for each value. */
export const FLOAT_NAMES: typeof COMPONENT_NAMES = {};

/** By component ID: the bytes of its value, its scale if it has one, and whether it is a flag. */
export const VALUE_SIZES: Record<number, number | undefined> = {};
export const SCALES: Record<number, number | undefined> = {};
export const IS_FLAG: Record<number, boolean | undefined> = {};

for (const [name, { id, format, scale }] of COMPONENT_ROWS) {
  COMPONENT_NAMES[id] = name;
  VALUE_SIZES[id] = SIZES[format];
  if (scale) SCALES[id] = scale;
  if (format === "Boolean") IS_FLAG[id] = true;
  if (format === "Float32" && !scale) FLOAT_NAMES[id] = name;
}
