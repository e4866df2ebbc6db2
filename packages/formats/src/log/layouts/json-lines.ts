import type { Line } from "../../text/lines.js";
import { badLine, checkVersion, quote } from "../../text/messages.js";
import { CellReader, type FamilyLogRow, type Warn } from "../cells.js";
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

export class JsonLinesReader {
  readonly #cells: CellReader;
  readonly #columns = new Map<string, Column | undefined>();
  #units = new Map<string | undefined, unknown>();
  #begun = false;
  readonly #field?: Map<string, Column>;
  readonly #keys: string[] = [];

  constructor(
    head: readonly Line[],
    private readonly picker: FieldPicker,
    private readonly warn: Warn,
  ) {
    this.#cells = new CellReader(warn);
    const objects = head.map(({ text }) => objectIn(text) ?? {});
    const cells = new Map(objects.flatMap((row) => (row.format === undefined ? cellsOf(row) : [])));
    if (!cells.size) return;
    const keys = (this.#keys = [...cells.keys()]);
    const field = picker.pick(keys, [...cells.values()], head[0]!.number);
    this.#field = field && new Map([...field].map(([at, column]) => [keys[at]!, column]));
  }

  /** Gives the row in a line, or nothing for a title, header, comment or empty line. */
  read({ text, number, end }: Line): FamilyLogRow | undefined {
    if (/^(\]?$|#|\/\/)/.test(text.trim())) return undefined;
    this.#begun ||= /^\s*\{/.test(text);
    if (!this.#begun) return undefined;
    const object = objectIn(text);
    if (!object) {
      if (end !== "file") throw badLine(number, `${quote(text)} is not one whole JSON object.`);
      this.warn("cut", number, "the last row is cut short, so it is skipped.");
      return undefined;
    }
    if (object.format !== undefined) return void this.#header(object, number);
    if (this.picker.undecided) {
      const cells = new Map(cellsOf(object));
      return this.picker.offer(this.#keys.map((key) => cells.get(key)));
    }
    const row: FamilyLogRow = {};
    if (typeof object.otherUnit === "string") row.otherUnit = object.otherUnit;
    for (const [key, cell] of cellsOf(object)) {
      const column = this.#column(key, number);
      if (column) this.#cells.read(row, column, cell, number);
    }
    return row;
  }

  end(): void {}

  #header({ format, version, units }: Record<string, unknown>, line: number): void {
    if (format !== LOG_FORMAT) throw badLine(line, `the format is not "${LOG_FORMAT}".`);
    checkVersion("log", typeof version === "object" ? NaN : version, LOG_VERSION, line);
    const entries = Object.entries(units ?? {});
    this.#units = new Map(entries.map(([name, unit]) => [parseColumn(name)?.field, unit]));
    this.#columns.clear();
  }

  #column(key: string, line: number): Column | undefined {
    if (this.#columns.has(key)) return this.#columns.get(key);
    let column = this.picker.other(key);
    if (this.#field?.has(key) || (this.#field && column?.field.startsWith("mag"))) {
      column = this.#field.get(key);
    }
    const overruled = this.picker.options.unit && this.#field?.has(key);
    const unit = overruled ? undefined : this.#units.get(column?.field);
    if (column && typeof unit === "string")
      column = { ...column, scale: scaleOf(column.field, unit) };
    if (column && !column.optional && Number.isNaN(column.scale)) {
      this.warn(column.field, line, `${column.field} has an unknown unit, so it is left out.`);
      column = undefined;
    }
    if (this.#columns.size < MOST_KEYS) this.#columns.set(key, column);
    return column;
  }
}
