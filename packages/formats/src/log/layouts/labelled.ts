/** Logs as a serial monitor shows them: `Mag X: 1.5  Y: -2  Z: 30 uT`, among other things. */
import { tcmError } from "@tcm-compass/core";
import type { Line } from "../../text/lines.js";
import { quote } from "../../text/messages.js";
import { CellReader, type FamilyLogRow, type Warn } from "../cells.js";
import type { Column } from "../columns/titles.js";
import { isComment } from "../../text/table.js";
import type { FieldPicker } from "../columns/picker.js";
import { Titler } from "./labels.js";
import { namesByTag } from "./tags.js";

/** A label that is rarer than this belongs to a preamble. */
const LEAST_SEEN = 3;

/** Reads the field from such lines, and nothing else. */
export class LabelledReader {
  readonly #titler: Titler;
  readonly #titles: string[];
  readonly #cells: CellReader;
  readonly #field = new Map<string, Column>();
  /** Whether each axis has a line of its own, as in the output of `rostopic echo`. */
  readonly #spread: boolean;
  #pending = new Map<Column, string>();

  constructor(
    head: readonly Line[],
    private readonly picker: FieldPicker,
    private readonly warn: Warn,
  ) {
    this.#cells = new CellReader(warn);
    const names = namesByTag(head.map(({ text }) => text));
    const titler = new Titler(names);
    this.#titler = new Titler(names);
    const lines = head.map(({ text }) => titler.cellsOf(text));
    const seen = new Map<string, { count: number; value: string }>();
    for (const [title, value] of lines.flatMap((cells) => [...cells])) {
      seen.set(title, { value, count: (seen.get(title)?.count ?? 0) + 1 });
    }
    const most = [...seen.values()].reduce((top, { count }) => Math.max(top, count), 0);
    const usual = [...seen].filter(([, { count }]) => count >= Math.min(most, LEAST_SEEN));
    const titles = (this.#titles = usual.map(([title]) => title));
    const field = picker.pick(
      titles,
      usual.map(([, { value }]) => value),
      head[0]!.number,
    );
    if (!field?.size && !picker.undecided) throw tcmError("BAD_FILE", picker.problem!);
    for (const [at, column] of field ?? []) this.#field.set(titles[at]!, column);
    this.#spread = !lines.some((cells) =>
      [...this.#field.keys()].every((title) => cells.has(title)),
    );
  }

  read({ text, number }: Line): FamilyLogRow | undefined {
    if (isComment(text)) return undefined;
    const cells = this.#titler.cellsOf(text);
    if (this.picker.undecided) return this.picker.offer(this.#titles.map((one) => cells.get(one)));
    if (!this.#spread) this.#pending.clear();
    for (const [title, value] of cells) {
      const column = this.#field.get(title);
      if (!column) continue;
      if (this.#pending.has(column) || (this.#spread && column.field === "magX"))
        this.#pending.clear();
      this.#pending.set(column, value);
    }
    if (this.#pending.size === 3) {
      const row: FamilyLogRow = {};
      for (const [column, value] of this.#pending) this.#cells.read(row, column, value, number);
      this.#pending = new Map();
      return row;
    }
    if (this.#pending.size && !this.#spread) {
      this.warn("text", number, `${quote(text)} lacks an axis, so it is skipped.`);
    }
    return undefined;
  }

  end(): void {}
}
