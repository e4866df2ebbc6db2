import type { Line } from "../../text/lines.js";
import { badLine, checkVersion, quote } from "../../text/messages.js";
import { CellReader, type FamilyLogRow, type RowReader, type Warn } from "../cells.js";
import { parseColumn, scaleOf, type Column } from "../columns/titles.js";
import type { FieldPicker } from "../columns/picker.js";
import { LOG_FORMAT, LOG_VERSION } from "../writer.js";

/** Keeps memory flat when every line has keys of its own. */
const MOST_KEYS = 1000;
const DEEPEST = 4;

function objectIn(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text.trim().replace(/,$/, ""));
    return typeof value === "object" && value ? (value as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}

/** The cells of an object. Those within others are named as `mag.x` and `mag[0]`. */
function cellsOf(object: object, prefix = "", depth = 0): [key: string, cell: string][] {
  return Object.entries(object).flatMap(([name, value]: [string, unknown]) => {
    const key = Array.isArray(object) ? `${prefix}[${name}]` : prefix ? `${prefix}.${name}` : name;
    if (typeof value !== "object" || !value) return [[key, String(value).trim()]];
    return depth < DEEPEST && !parseColumn(key) ? cellsOf(value, key, depth + 1) : [[key, "{…}"]];
  });
}

/** The units that a header line gives. Throws unless it is the header of a log that we can read. */
function unitsIn(header: Record<string, unknown>, line: number): Map<string | undefined, unknown> {
  const { format, version, units } = header;
  if (format !== LOG_FORMAT) throw badLine(line, `the format is not "${LOG_FORMAT}".`);
  checkVersion("log", typeof version === "object" ? NaN : version, LOG_VERSION, line);
  const entries = Object.entries(units ?? {});
  return new Map(entries.map(([name, unit]) => [parseColumn(name)?.quantity, unit]));
}

export function jsonLinesReader(head: readonly Line[], picker: FieldPicker, warn: Warn): RowReader {
  const objects = head.map(({ text }) => objectIn(text) ?? {});
  const known = new Map(objects.flatMap((row) => (row.format === undefined ? cellsOf(row) : [])));
  const field = known.size ? picker.pickByTitle(known, head[0]!.number) : undefined;
  const values = new CellReader(warn);
  const columns = new Map<string, Column | undefined>();
  let units = new Map<string | undefined, unknown>();
  let begun = false;

  function columnOf(key: string, line: number): Column | undefined {
    if (columns.has(key)) return columns.get(key);
    let column = picker.other(key);
    if (field && (field.has(key) || column?.quantity.startsWith("mag"))) column = field.get(key);
    const unit = picker.options.unit && field?.has(key) ? undefined : units.get(column?.quantity);
    if (column && typeof unit === "string")
      column = { ...column, scale: scaleOf(column.quantity, unit) };
    column = picker.ifReadable(column, line);
    if (columns.size < MOST_KEYS) columns.set(key, column);
    return column;
  }

  return ({ text, number, end }) => {
    if (/^(\]?$|#|\/\/)/.test(text.trim())) return undefined;
    begun ||= /^\s*\{/.test(text);
    if (!begun) return undefined;
    const object = objectIn(text);
    if (!object) {
      if (end !== "file") throw badLine(number, `${quote(text)} is not one whole JSON object.`);
      warn("cut", number, "the last row is cut short, so it is skipped.");
      return undefined;
    }
    if (object.format !== undefined) {
      units = unitsIn(object, number);
      columns.clear();
      return undefined;
    }
    if (picker.undecided) {
      const cells = new Map(cellsOf(object));
      return picker.passNumbers([...known.keys()].map((key) => cells.get(key)));
    }
    const row: FamilyLogRow = {};
    if (typeof object.otherUnit === "string") row.otherUnit = object.otherUnit;
    for (const [key, cell] of cellsOf(object)) {
      const column = columnOf(key, number);
      if (column) values.read(row, column, cell, number);
    }
    return row;
  };
}
