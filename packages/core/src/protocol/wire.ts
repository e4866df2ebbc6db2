/**
 * The tables, cut down to what the wire needs. Every export is plain data, so that the
 * microcontroller build can inline the values and leave the labels and help texts behind.
 */
import { CALIBRATION_METHODS } from "../tables/calibration-methods.js";
import { COMPONENTS } from "../tables/components.js";
import { ALL_COMPONENTS, type ComponentSpec } from "../tables/family-components.js";
import type { Format } from "../tables/formats.js";
import { FRAMES, type FrameSpec } from "../tables/frames.js";
import { SETTINGS, type SettingSpec } from "../tables/settings.js";

/** Format, ID or 0, then the least and greatest value, or the first index and the choices. */
export type SettingRow = [Format, number, number?, (number | readonly (number | string)[])?];

/** ID, the least number of points, and the recommended. */
export type MethodRow = [number, number, number];

// prettier-ignore
const LONGEST: Record<Format, number> = {
  UInt8: 1, UInt16: 2, UInt32: 4, Float32: 4, Float64: 8, Boolean: 1, Text: 4, Score: 4,
  SettingId: 1, SettingValue: 4, FilterAxis: 2, Taps: 1 + 32 * 8, Method: 4, SyncMode: 1,
  Components: 1 + Object.keys(COMPONENTS).length,
  Reading: 1 + Object.keys(COMPONENTS).length * 5,
};

function mapRows<Row, Value>(
  table: Record<string, Row>,
  project: (row: Row) => Value,
): Record<string, Value> {
  return Object.fromEntries(Object.entries(table).map(([name, row]) => [name, project(row)]));
}

function namesById<Name extends string>(
  table: Record<Name, { id: number }>,
): Record<number, Name | undefined> {
  return Object.fromEntries((Object.keys(table) as Name[]).map((name) => [table[name].id, name]));
}

export const FRAME_IDS = mapRows<FrameSpec, number>(FRAMES, (row) => row.id);
export const FRAME_NAMES = namesById(FRAMES);

/** By frame ID: the longest datagram, the ID that answers, and the payload's fields. */
export const MAX_LENGTHS = new Uint16Array(256);
export const REPLY_IDS: Record<number, number> = {};
export const LAYOUTS: Record<number, FrameSpec["fields"]> = {};
for (const { id, reply, fields } of Object.values<FrameSpec>(FRAMES)) {
  MAX_LENGTHS[id] = Object.values(fields ?? {}).reduce((sum, format) => sum + LONGEST[format], 5);
  if (reply) REPLY_IDS[id] = reply;
  if (fields) LAYOUTS[id] = fields;
}

/** By component ID: its name. */
export const COMPONENT_NAMES = namesById(ALL_COMPONENTS);

/** The same names, apart by format, which saves the receive path a look-up for each value. */
export const FLOAT_NAMES: typeof COMPONENT_NAMES = {};
export const FLAG_NAMES: typeof COMPONENT_NAMES = {};
for (const { id, format, scale } of Object.values<ComponentSpec>(ALL_COMPONENTS)) {
  if (format === "Boolean") FLAG_NAMES[id] = COMPONENT_NAMES[id];
  if (format === "Float32" && !scale) FLOAT_NAMES[id] = COMPONENT_NAMES[id];
}

export const SETTING_ROWS = mapRows<SettingSpec, SettingRow>(SETTINGS, (row) =>
  row.format === "Boolean"
    ? [row.format, row.id ?? 0]
    : [row.format, row.id ?? 0, row.min ?? row.firstIndex ?? 0, row.choices ?? row.max],
);

export const METHOD_ROWS = mapRows(CALIBRATION_METHODS, (row): MethodRow => [
  row.id,
  row.minPoints,
  row.points,
]);

/** The `DataView` type and size of each number format. */
export const NUMBER_TYPES: Record<string, [string, number]> = {
  UInt8: ["Uint8", 1],
  UInt16: ["Uint16", 2],
  UInt32: ["Uint32", 4],
  SInt8: ["Int8", 1],
  SInt16: ["Int16", 2],
  SInt32: ["Int32", 4],
  Float32: ["Float32", 4],
  Float64: ["Float64", 8],
};
