/** Logs as tables: CSV in its many dialects, with a header or without. */
import type { Line } from "../../text/lines.js";
import { badLine, quote } from "../../text/messages.js";
import { CellReader, type FamilyLogRow, type Warn } from "../cells.js";
import type { Column } from "../columns/titles.js";
import { isComment, split } from "../../text/table.js";
import { isNumber } from "../../text/values.js";
import { headerIn, holdsValue } from "./header.js";
import type { FieldPicker } from "../columns/picker.js";
import type { PlainTable } from "./detect.js";

/** Without a header, this share of the rows may have another length, as a serial line garbles some. */
const MOST_MISFITS = 0.25;

interface TableLayout extends Partial<PlainTable> {
  separator: string;
  /** The line of the header. */
  line: number;
  /** Settled at the first row, since a title above the header may pass for one. */
  columns?: (Column | undefined)[];
}

export class TableReader {
  readonly #cells: CellReader;
  #layout?: TableLayout;
  #rows = 0;
  #misfits = 0;
  #firstMisfit?: Error;
  /** The start of a row with a line break inside quotes. */
  #open?: Line;

  constructor(
    plain: PlainTable | undefined,
    private readonly picker: FieldPicker,
    private readonly warn: Warn,
  ) {
    this.#cells = new CellReader(warn);
    this.#layout = plain && { ...plain, line: plain.start };
  }

  /** The titles of the last header. */
  get titles(): string[] | undefined {
    return this.#layout?.titles;
  }

  /** Gives the row in a line, or nothing for a header, title, comment or empty line. */
  read(next: Line): FamilyLogRow | undefined {
    const preamble = next.number < (this.#layout?.start ?? 0);
    const line = preamble ? next : this.#join(next);
    if (!line || /^[\s,;|"]*$/.test(line.text)) return undefined;
    const { text, number } = line;
    const comment = isComment(text);
    const cells = this.#layout && !comment && !preamble ? split(text, this.#layout.separator) : [];
    if (holdsValue(cells)) return this.#row(cells, line);

    const header = preamble || (comment && this.#rows) ? undefined : headerIn(text);
    if (header) this.#layout = { ...header, line: number };
    if (header || comment) return undefined;
    if (cells.length && /^[\s\d.,;|+-]*$/.test(text) && /\d[\s,;|]+[+-]?\d/.test(text)) {
      return this.#misfit(line, `${quote(text)} is not separated like the lines above.`);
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
    if (this.#misfits > MOST_MISFITS * this.#rows) throw this.#firstMisfit!;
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

  #misfit({ number }: Line, cause: string): undefined {
    if (this.titles) throw badLine(number, cause);
    this.#misfits++;
    this.#firstMisfit ??= badLine(number, cause);
    this.warn("misfit", number, `${cause} Such lines are skipped.`);
    return undefined;
  }

  #columnsOf({ titles, line }: TableLayout, cells: string[]): (Column | undefined)[] {
    const field = this.picker.pick(titles, cells, line);
    const others = (titles ?? []).map((title) => this.picker.other(title));
    const exact = new Set(others.map((column) => !column?.vague && column?.quantity));
    const seen = new Set<string>();
    return (titles ?? cells).map((_, i) => {
      const column = others[i];
      if (field && (field.has(i) || column?.quantity.startsWith("mag"))) return field.get(i);
      if (!column || (column.vague && exact.has(column.quantity))) return undefined;
      // Loggers often give the time twice, by two clocks.
      if (seen.has(column.quantity) && (column.quantity === "time" || column.optional))
        return undefined;
      if (seen.has(column.quantity)) throw badLine(line, `two columns hold ${column.quantity}.`);
      seen.add(column.quantity);
      return this.picker.ifReadable(column, line);
    });
  }

  #row(cells: string[], line: Line): FamilyLogRow | undefined {
    const layout = this.#layout!;
    const columns = (layout.columns ??= this.#columnsOf(layout, cells));
    if (this.picker.undecided) return this.picker.passNumbers(cells);
    const width = layout.titles?.length ?? layout.width!;
    const needed = layout.titles ? columns.findLastIndex((one) => one && !one.optional) + 1 : width;
    const versioned = columns[needed - 1]?.quantity === "logVersion";
    const short = cells.length < needed || (versioned && !cells[needed - 1]);
    if (short && line.end === "file") {
      this.warn("cut", line.number, "the last row is cut short, so it is skipped.");
      return undefined;
    }
    if (short || cells.slice(width).some(Boolean)) {
      const count = cells.findLastIndex(Boolean) + 1;
      return this.#misfit(line, `there are ${count} values where ${width} are expected.`);
    }
    const row: FamilyLogRow = {};
    try {
      columns.forEach(
        (column, i) => column && this.#cells.read(row, column, cells[i] ?? "", line.number),
      );
    } catch (error) {
      if (layout.titles || columns.every((column, i) => !column || isNumber(cells[i]!)))
        throw error;
      return this.#misfit(line, `${quote(line.text)} is not all numbers.`);
    }
    this.#rows++;
    return row;
  }
}
