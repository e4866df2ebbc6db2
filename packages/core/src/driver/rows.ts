import { checkChoice } from "../protocol/checks.js";
import { CALIBRATION_METHODS } from "../tables/calibration-methods.js";
import { FRAMES, type FrameSpec } from "../tables/frames.js";
import { SETTINGS, type SettingSpec } from "../tables/settings.js";
import { COMPONENTS } from "../tables/components.js";

type SettingRow = [format: string, id: number, unused: 0, choices: unknown];

export const SETTING_ROWS = Object.fromEntries(
  Object.entries<SettingSpec>(SETTINGS).map(([name, row]): [string, SettingRow] => [
    name,
    [row.format, row.id ?? 0, 0, row.choices],
  ]),
);

export const METHOD_ROWS = Object.fromEntries(
  Object.entries(CALIBRATION_METHODS).map(([name, row]) => [
    name,
    [row.id, row.minPoints, row.points] as const,
  ]),
);

export const REPLY_IDS = Object.fromEntries(
  Object.values<FrameSpec>(FRAMES).map((row) => [row.id, row.reply]),
);

export function frameId(frame: string): number {
  return rowOf<FrameSpec>("frame", frame, FRAMES).id;
}

export function rowOf<Row>(what: string, name: unknown, table: Record<string, Row>): Row {
  checkChoice(what, name, Object.keys(table));
  return table[name as string]!;
}

export function settingRow(name: unknown): SettingRow {
  return rowOf("setting", name, SETTING_ROWS);
}

export function componentId(name: unknown): number {
  return rowOf<{ id: number }>("component", name, COMPONENTS).id;
}
