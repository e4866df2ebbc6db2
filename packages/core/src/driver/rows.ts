import { checkChoice } from "../protocol/checks.js";
import { SETTING_ROWS, type SettingRow } from "../protocol/wire.js";
import { COMPONENTS } from "../tables/components.js";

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
