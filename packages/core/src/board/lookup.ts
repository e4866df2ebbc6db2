/** Looks things up in the tables, for the module's model. Until that is known, any model will do. */
import type { Driver } from "./state.js";
import {
  MODEL_SET,
  RANGE_ROWS,
  SETTING_ROWS,
  type PerModel,
  type RangeRow,
  type SettingRow,
} from "./tables.js";

/** A row of a table that is text, by default of the settings. A name that it lacks gives 0. */
export function rowOf<Row = SettingRow>(name: string, table: string = SETTING_ROWS): Row {
  const start = table.indexOf("<" + name + ":") + 1;
  return start && JSON.parse(table.substring(start + name.length + 1, table.indexOf(">", start)));
}

/** Its table is named only here, so that it stays in flash. A setting without a row is a flag. */
export function rangeOf(driver: Driver, name: string): RangeRow {
  const range = rowOf<RangeRow>(name, RANGE_ROWS) || [0, 1, [false, true]];
  // What the acquisition flag stands for depends on the module.
  if (name === "acquisitionMode" && driver.polledFlag) range[2]!.reverse();
  return range;
}

export function isAmong(driver: Driver, models: number): number {
  return (models >> driver.modelIndex) & 1;
}

export function forModel(driver: Driver, value: PerModel<number>): number {
  return Array.isArray(value) ? value[driver.modelIndex]! : value;
}

/** Whether the model has a setting, and the firmware has not proved silent about it. */
export function hasSetting(driver: Driver, name: string): boolean {
  const models = rowOf(name)[MODEL_SET];
  return driver.held[name] !== null && !!isAmong(driver, models);
}
