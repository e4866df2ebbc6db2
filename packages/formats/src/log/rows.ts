import type { Component, ComponentValues } from "@tcm-compass/core";
import { formatTime, shortFloat } from "../text/values.js";

export type RowFormat = "csv" | "jsonl";

/** A reading of any components. */
export type AnyReading = Partial<ComponentValues> & {
  time: number;
  /** Whether the field was bent, if it was watched. */
  disturbed?: boolean;
};

export type Cells = Record<string, string | number | boolean | undefined>;

export function cellsOf(
  reading: AnyReading,
  components: readonly Component[],
  watchField = false,
): Cells {
  const cells: Cells = { time: formatTime(reading.time) };
  for (const name of components) {
    const value = reading[name];
    if (typeof value !== "number") cells[name] = value;
    else cells[name] = Number.isFinite(value) ? shortFloat(value) : undefined;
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
  components: readonly Component[],
  { watchField }: { watchField?: boolean } = {},
): { header: string; row(reading: AnyReading): string } {
  const columns = ["time", ...components, ...(watchField ? ["disturbed"] : [])];
  return {
    header: format === "csv" ? `${columns.join(",")}\n` : "",
    row: (reading) => lineOf(format, cellsOf(reading, components, watchField)),
  };
}
