import type { AnyComponent } from "@tcm-compass/core";
import type { FamilyReading } from "../readings/reading.js";
import { formatTime, shortFloat } from "../text/values.js";

export type RowFormat = "csv" | "jsonl";

export type Cells = Record<string, string | number | boolean | undefined>;

/** A quaternion takes four cells, so that CSV and JSON Lines have the same flat columns. */
export const QUATERNION_PARTS = {
  quaternionX: "x",
  quaternionY: "y",
  quaternionZ: "z",
  quaternionW: "w",
} as const;

export function columnsOf(name: AnyComponent): string[] {
  return name === "quaternion" ? Object.keys(QUATERNION_PARTS) : [name];
}

export function cellOf(value?: number | boolean): number | boolean | undefined {
  if (typeof value !== "number") return value;
  return Number.isFinite(value) ? shortFloat(value) : undefined;
}

export function cellsOf(
  reading: FamilyReading,
  components: readonly AnyComponent[],
  watchField = false,
): Cells {
  const cells: Cells = { time: formatTime(reading.time) };
  for (const name of components) {
    if (name !== "quaternion") cells[name] = cellOf(reading[name]);
    else {
      for (const [column, part] of Object.entries(QUATERNION_PARTS)) {
        cells[column] = cellOf(reading.quaternion?.[part]);
      }
    }
  }
  if (watchField) cells.disturbed = reading.disturbed;
  return cells;
}

/** No cell holds free text, so none needs quoting. */
export function lineOf(format: RowFormat, cells: Cells): string {
  return `${format === "csv" ? Object.values(cells).join(",") : JSON.stringify(cells)}\n`;
}

/**
 * Plain rows of `time`, the components and, with `watchField`, `disturbed`. Each text ends its
 * line; JSON Lines has no header.
 */
export function readingRows(
  format: RowFormat,
  components: readonly AnyComponent[],
  { watchField }: { watchField?: boolean } = {},
): { header: string; row(reading: FamilyReading): string } {
  const columns = ["time", ...components.flatMap(columnsOf), ...(watchField ? ["disturbed"] : [])];
  return {
    header: format === "csv" ? `${columns.join(",")}\n` : "",
    row: (reading) => lineOf(format, cellsOf(reading, components, watchField)),
  };
}
