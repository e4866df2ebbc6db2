/** Logs as a serial monitor shows them: `Mag X: 1.5  Y: -2  Z: 30 uT`, among other things. */
import { tcmError } from "@tcm-compass/core";
import type { Line } from "../../text/lines.js";
import { quote } from "../../text/messages.js";
import { isComment } from "../../text/table.js";
import { CellReader, type FamilyLogRow, type RowReader, type Warn } from "../cells.js";
import type { FieldPicker } from "../columns/picker.js";
import type { Column } from "../columns/titles.js";
import { LabelParser } from "./labels.js";
import { namesByTag } from "./tags.js";

/** A label that is rarer than this belongs to a preamble. */
const LEAST_SEEN = 3;

/** The titles that recur in the lines, each with its last value. */
function usualCells(lines: readonly Map<string, string>[]): Map<string, string> {
  const cells = lines.flatMap((line) => [...line]);
  const counts = new Map<string, number>();
  for (const [title] of cells) counts.set(title, (counts.get(title) ?? 0) + 1);
  const most = [...counts.values()].reduce((top, count) => Math.max(top, count), 0);
  return new Map(cells.filter(([title]) => counts.get(title)! >= Math.min(most, LEAST_SEEN)));
}

/** Reads the field from such lines, and nothing else. */
export function labelledReader(head: readonly Line[], picker: FieldPicker, warn: Warn): RowReader {
  const names = namesByTag(head.map(({ text }) => text));
  const headParser = new LabelParser(names);
  const lines = head.map(({ text }) => headParser.cellsOf(text));
  const usual = usualCells(lines);
  const field = picker.pickByTitle(usual, head[0]!.number) ?? new Map<string, Column>();
  if (!field.size && !picker.undecided) throw tcmError("BAD_FILE", picker.problem!);
  // Each axis has a line of its own in the output of `rostopic echo`.
  const linePerAxis = !lines.some((cells) => [...field.keys()].every((title) => cells.has(title)));
  const parser = new LabelParser(names);
  const values = new CellReader(warn);
  const pending = new Map<Column, string>();

  return ({ text, number }) => {
    if (isComment(text)) return undefined;
    const cells = parser.cellsOf(text);
    if (picker.undecided) return picker.passNumbers([...usual.keys()].map((key) => cells.get(key)));
    if (!linePerAxis) pending.clear();
    for (const [title, value] of cells) {
      const column = field.get(title);
      if (!column) continue;
      if (pending.has(column) || (linePerAxis && column.quantity === "magX")) pending.clear();
      pending.set(column, value);
    }
    if (pending.size === 3) {
      const row: FamilyLogRow = {};
      for (const [column, value] of pending) values.read(row, column, value, number);
      pending.clear();
      return row;
    }
    if (pending.size && !linePerAxis) {
      warn("text", number, `${quote(text)} lacks an axis, so it is skipped.`);
    }
  };
}
