/** A table whose columns are known by their titles, as a spreadsheet or a logger saves it. */
import { isComment, SEPARATORS, split, titlesIn } from "../text/table.js";
import { refuseOverlong, type Line } from "../text/lines.js";
import { badLine, quote } from "../text/messages.js";
import { nameKey, parseDecimal } from "../text/values.js";

const EMPTY = /^(|-|nan|#?n\/?a|null|none)$/i;

export interface NamedRow<Name extends string> {
  /** Each is absent for a column that the table lacks, and for an empty cell. */
  text(name: Name): string | undefined;
  number(name: Name, min: number, max: number): number | undefined;
}

export class NamedTable<Name extends string> {
  #header?: { separator: string; columns: Map<Name, number>; keys: string[] };

  /** `names` match the `nameKey` of a title. `isComplete` says whether a header has enough of them. */
  constructor(
    private readonly names: Record<Name, RegExp>,
    private readonly isComplete: (has: (name: Name) => boolean) => boolean,
  ) {}

  get hasHeader(): boolean {
    return !!this.#header;
  }

  /** Gives the row in a line, or nothing for a title, header, comment or empty line. */
  read(line: Line): NamedRow<Name> | undefined {
    refuseOverlong(line);
    const text = line.text.replace(/[\ufeff\0]/g, "");
    if (!this.#header) return void this.#findHeader(text);
    const { separator, columns, keys } = this.#header;
    const cells = split(text, separator);
    const isHeader = [...columns.values()].every((at) => nameKey(cells[at] ?? "") === keys[at]);
    if (isComment(text) || isHeader || !/\d/.test(text)) return undefined;
    if (cells.slice(keys.length).some(Boolean)) {
      throw badLine(
        line.number,
        `there are ${cells.length} values where ${keys.length} are expected.`,
      );
    }
    const textOf = (name: Name): string | undefined => {
      const cell = cells[columns.get(name) ?? -1] ?? "";
      return EMPTY.test(cell) ? undefined : cell;
    };
    return {
      text: textOf,
      number(name, min, max) {
        const cell = textOf(name);
        // U+FFFD is a degree sign from a legacy code page.
        const value = cell === undefined ? cell : parseDecimal(cell.replace(/Â?[°º\ufffd]$/, ""));
        if (value === undefined || (value >= min && value <= max)) return value;
        const cause = `${name} is ${quote(cell!)}, not a number from ${min} to ${max}.`;
        throw badLine(line.number, cause);
      },
    };
  }

  #findHeader(text: string): void {
    for (const separator of SEPARATORS) {
      const keys = titlesIn(text, separator).map(nameKey);
      const columns = new Map<Name, number>();
      for (const name of Object.keys(this.names) as Name[]) {
        const at = keys.findIndex((key) => this.names[name].test(key));
        if (at >= 0) columns.set(name, at);
      }
      // A title such as "Compass and true bearings of the boat" has mostly other words.
      const isTitle = separator === " " && 2 * columns.size <= keys.length;
      if (isTitle || !this.isComplete((name) => columns.has(name))) continue;
      this.#header = { separator, columns, keys };
      return;
    }
  }
}
