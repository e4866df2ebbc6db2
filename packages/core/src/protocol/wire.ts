/**
 * The tables, cut down to what the wire needs. Every export is plain data, so that the
 * microcontroller build can inline the values and leave the labels and help texts behind.
 */
import { CALIBRATION_METHODS } from "../tables/calibration-methods.js";
import { COMPONENTS, type Component } from "../tables/components.js";
import type { Format } from "../tables/formats.js";
import { FRAMES, type FrameSpec } from "../tables/frames.js";
import { SETTINGS, type SettingSpec } from "../tables/settings.js";

export type Names<Name = string> = Record<number, Name | undefined>;

/** A format, then either the least and greatest value or the first index and the choices. */
export type SettingRow = [Format, number?, (number | readonly (number | string)[])?];

// prettier-ignore
const LONGEST: Record<Format, number> = {
  UInt8: 1, UInt16: 2, UInt32: 4, Float32: 4, Float64: 8, Boolean: 1, Text: 4, Score: 4,
  SettingId: 1, SettingValue: 4, FilterAxis: 2, Taps: 1 + 32 * 8, Method: 4, SyncMode: 1,
  Components: 1 + Object.keys(COMPONENTS).length,
  Reading: 1 + Object.keys(COMPONENTS).length * 5,
};

function namesById(table: Record<string, object>): Names {
  const names: Names = {};
  for (const [name, row] of Object.entries(table)) {
    if ("id" in row) names[row.id as number] = name;
  }
  return names;
}

function mapRows<Row, Value>(
  table: Record<string, Row>,
  project: (row: Row) => Value,
): Record<string, Value> {
  return Object.fromEntries(Object.entries(table).map(([name, row]) => [name, project(row)]));
}

const frames: FrameSpec[] = Object.values(FRAMES);
const idCount = frames.reduce((most, frame) => Math.max(most, frame.id), 0) + 1;

export const FRAME_NAMES = namesById(FRAMES);
export const COMPONENT_NAMES = namesById(COMPONENTS) as Names<Component>;
export const CONFIG_NAMES = namesById(SETTINGS);
export const METHOD_NAMES = namesById(CALIBRATION_METHODS);

/** By frame ID: the longest datagram, the ID that answers, and `key format key format ...`. */
export const MAX_LENGTHS = new Uint16Array(idCount);
export const REPLY_IDS = new Uint8Array(idCount);
export const LAYOUTS: Names = {};
for (const { id, reply, fields } of frames) {
  MAX_LENGTHS[id] = Object.values(fields ?? {}).reduce((sum, format) => sum + LONGEST[format], 5);
  REPLY_IDS[id] = reply ?? 0;
  if (fields) {
    LAYOUTS[id] = Object.entries(fields)
      .map((field) => field.join(" "))
      .join(" ");
  }
}

/** By component ID: the bytes that its value takes, or 0 for an unknown one. */
export const COMPONENT_SIZES = new Uint8Array(32);
for (const { id, format } of Object.values(COMPONENTS)) COMPONENT_SIZES[id] = LONGEST[format];

export const SETTING_ROWS = mapRows<SettingSpec, SettingRow>(SETTINGS, (row) =>
  row.format === "Boolean"
    ? [row.format]
    : [row.format, row.min ?? row.firstIndex ?? 0, row.choices ?? row.max],
);

/** By method: the least and the recommended number of points. */
export const METHOD_POINTS = mapRows(CALIBRATION_METHODS, (row): [number, number] => [
  row.minPoints,
  row.points,
]);
