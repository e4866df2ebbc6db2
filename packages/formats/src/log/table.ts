/** Logs as tables: CSV in its many dialects, and three bare columns of field values. */
import Papa from "papaparse";
import type { Line } from "../text/lines.js";
import { badLine, quote } from "../text/messages.js";
import { parseDecimal, parseTime } from "../text/values.js";
import { CellReader, type LogRow, type Warn } from "./cells.js";
import { isComponent, isQuaternionPart, parseColumn, type Column } from "./columns.js";

/** A space stands for any run of blanks. */
const SEPARATORS = ["\t", ";", ",", "|", " "];

const BARE_COLUMNS: Column[] = (["magX", "magY", "magZ"] as const).map((field) => ({
  field,
  scale: 1,
}));

interface Layout {
  separator: string;
  columns: (Column | undefined)[];
}

function split(text: string, separator: string): string[] {
  if (separator === " ") return text.trim().split(/\s+/);
  const cells = text.includes('"')
    ? (Papa.parse<string[]>(text, { delimiter: separator, newline: "\r" }).data[0] ?? [])
    : text.split(separator);
  return cells.map((cell) => cell.trim());
}

function isNumber(cell: string): boolean {
  return !Number.isNaN(parseDecimal(cell));
}

function isTime(cell: string): boolean {
  return !Number.isNaN(parseTime(cell));
}

function holdsReading(column?: Column): boolean {
  return !!column && (isComponent(column.field) || isQuaternionPart(column.field));
}

/** The layout that a line sets, if it names components and holds no number. */
function headerIn(text: string): Layout | undefined {
  let best: Layout | undefined;
  let most = 0;
  for (const separator of SEPARATORS) {
    const cells = split(text.replace(/^\s*#\s*(?=\w)/, ""), separator);
    const columns = cells.map(parseColumn);
    const known = columns.filter(Boolean).length;
    // A title such as "Heading and pitch of the boat" has words, but mostly foreign ones.
    if (separator === " " && known * 2 <= cells.length) continue;
    if (cells.some(isNumber) || !columns.some(holdsReading)) continue;
    if (known > most) [best, most] = [{ separator, columns }, known];
  }
  return best;
}

function bareLayoutOf(text: string): Layout | undefined {
  for (const separator of SEPARATORS) {
    const cells = split(text, separator);
    const first = cells.findIndex(Boolean);
    const filled = cells.filter(Boolean);
    if (filled.length === 3 && cells.slice(first, first + 3).every(isNumber)) {
      return { separator, columns: [...Array<undefined>(first), ...BARE_COLUMNS] };
    }
  }
  return undefined;
}

export class TableReader {
  readonly #cells: CellReader;
  #layout?: Layout;
  #rows = 0;
  /** The start of a row with a line break inside quotes. */
  #open?: Line;

  constructor(private readonly warn: Warn) {
    this.#cells = new CellReader(warn);
  }

  /** Gives the row in a line, or nothing for a header, title, comment or empty line. */
  read(next: Line): LogRow | undefined {
    const line = this.#join(next);
    if (!line || /^[\s,;|"]*$/.test(line.text)) return undefined;
    const { text, number } = line;
    const comment = /^\s*(#|\/\/)/.test(text);
    const cells = this.#layout && !comment ? split(text, this.#layout.separator) : [];
    if (cells.some((cell) => isNumber(cell) || isTime(cell))) return this.#row(cells, line);

    const header = comment && this.#rows ? undefined : headerIn(text);
    const layout = header ?? (this.#rows || comment ? undefined : bareLayoutOf(text));
    if (layout) this.#adopt(layout, number);
    if (header || comment) return undefined;
    if (layout) return this.#row(split(text, layout.separator), line);
    if (/^[\s\d.,;|+-]*$/.test(text) && /\d[\s,;|]+[+-]?\d/.test(text)) {
      const cause = this.#layout
        ? "is not separated like the lines above."
        : "is not three columns of field values, and no header such as magX,magY,magZ names its columns.";
      throw badLine(number, `${quote(text)} ${cause}`);
    }
    // Before the first row, text is a title unless it is mostly numbers.
    const words = text.trim().split(/[\s,;|]+/);
    if (this.#rows || words.filter(isNumber).length * 2 > words.length) {
      this.warn("text", number, `${quote(text)} is no row, so it is skipped.`);
    }
    return undefined;
  }

  end(): void {
    if (this.#open) throw badLine(this.#open.number, "a quotation mark is never closed.");
  }

  #join(next: Line): Line | undefined {
    const open = this.#open;
    const line = open ? { ...next, number: open.number, text: `${open.text} ${next.text}` } : next;
    const unclosed =
      this.#layout && /(^|[\t;,|])"/.test(line.text) && line.text.split('"').length % 2 === 0;
    this.#open = unclosed ? line : undefined;
    if (open && line.text.length > 4096) this.end();
    return unclosed ? undefined : line;
  }

  #adopt({ separator, columns }: Layout, line: number): void {
    const exact = new Set(columns.map((column) => !column?.vague && column?.field));
    const seen = new Set<string>();
    const kept = columns.map((column) => {
      if (!column || (column.vague && exact.has(column.field))) return undefined;
      if (seen.has(column.field)) throw badLine(line, `two columns hold ${column.field}.`);
      seen.add(column.field);
      if (!Number.isNaN(column.scale)) return column;
      this.warn(column.field, line, `${column.field} has an unknown unit, so it is left out.`);
      return undefined;
    });
    this.#layout = { separator, columns: kept };
  }

  #row(cells: string[], line: Line): LogRow | undefined {
    const { columns } = this.#layout!;
    const needed = columns.findLastIndex(Boolean) + 1;
    const versioned = columns[needed - 1]?.field === "logVersion";
    const short = cells.length < needed || (versioned && !cells[needed - 1]);
    if (short && line.end === "file") {
      this.warn("cut", line.number, "the last row is cut short, so it is skipped.");
      return undefined;
    }
    if (short || cells.slice(columns.length).some(Boolean)) {
      const count = cells.findLastIndex(Boolean) + 1;
      throw badLine(line.number, `there are ${count} values where ${columns.length} are expected.`);
    }
    const row: LogRow = {};
    columns.forEach((column, i) => column && this.#cells.read(row, column, cells[i]!, line.number));
    this.#rows++;
    return row;
  }
}
