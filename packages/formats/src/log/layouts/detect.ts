/** Tells from the first lines of a log how it is laid out. */
import type { Line } from "../../text/lines.js";
import { HEADER_IN_COMMENT, isComment, SEPARATORS, split, titlesIn } from "../../text/table.js";
import { isNumber } from "../../text/values.js";
import { headerIn, holdsValue } from "./header.js";

/** A table without a header, or with one whose titles we do not know. */
export interface PlainTable {
  separator: string;
  /** The cells of a row, up to the last that is filled. */
  width: number;
  /** The line of its first row. What comes before is a preamble. */
  start: number;
  titles?: string[];
}

export type Layout = "json" | "labelled" | "headed" | PlainTable;

interface RowShape extends PlainTable {
  /** Whether it has no words, and no lists in brackets. */
  bare: boolean;
}

const DATE_OR_TIME = /^(?=.*\d[-/.:]\d)[\d\s:./,+TZ-]+([AP]M)?$/;
const TUPLE = /[([][^()[\]]*\d[\s,;]+[-+]?\d[^()[\]]*[)\]]/;
const LABELLED = /[\p{L})\]]\s*[:=]\s*[-+−([]?\.?\d|\d[\s,;]+(\p{L}+\s+)?[-+−]?\d/u;

function widthOf(cells: readonly string[]): number {
  return cells.findLastIndex(Boolean) + 1;
}

function shapeOf({ text, number }: Line): RowShape | undefined {
  let [best, most]: [RowShape | undefined, number] = [undefined, 1];
  for (const separator of SEPARATORS) {
    const cells = split(text, separator);
    const numbers = cells.filter(isNumber).length;
    if (numbers <= most) continue;
    // Numbers that are spelt oddly stay in a table, whose reader refuses them.
    const bare =
      !TUPLE.test(text) &&
      cells.every((cell) => !/\p{L}/u.test(cell) || isNumber(cell) || DATE_OR_TIME.test(cell));
    [best, most] = [{ separator, width: widthOf(cells), start: number, bare }, numbers];
  }
  return best;
}

/** The largest set of rows that have one shape. In a tie the last wins, as a preamble comes first. */
function commonest(shapes: readonly RowShape[]): RowShape[] {
  const sets = new Map<string, RowShape[]>();
  for (const shape of shapes) {
    const key = shape.separator + shape.width;
    if (!sets.get(key)?.push(shape)) sets.set(key, [shape]);
  }
  return [...sets.values()].reduce((most, set) => (set.length >= most.length ? set : most), []);
}

function titlesAbove(
  lines: readonly Line[],
  { start, separator, width, bare }: RowShape,
): string[] | undefined {
  const preamble = lines.filter(({ number }) => number < start);
  // A header in a comment need not be the last line, nor be separated like the rows.
  const commented = preamble
    .map(({ text }) => (HEADER_IN_COMMENT.test(text) ? headerIn(text)?.titles : undefined))
    .findLast((titles) => titles?.length === width);
  if (commented) return commented;
  const above = preamble.at(-1);
  if (!above || (separator === " " && !bare)) return undefined;
  const titles = titlesIn(above.text, separator);
  const fits = widthOf(titles) === width && !holdsValue(titles) && !LABELLED.test(above.text);
  return fits ? titles : undefined;
}

export function layoutOf(head: readonly Line[]): Layout {
  const lines = head.filter(({ text }) => /[^\s,;|"]/.test(text));
  const data = lines.filter(({ text }) => /\d/.test(text) && !isComment(text));
  const objects = data.filter(({ text }) => /^\s*\{/.test(text));
  if (objects.length && (objects[0] === data[0] || 2 * objects.length >= data.length))
    return "json";

  // A header that we know counts if most of the data is under it, and is separated alike.
  for (const { text, number } of lines) {
    const header = headerIn(text);
    if (!header) continue;
    const below = data.filter((line) => line.number > number);
    const rows = below.map((line) => split(line.text, header.separator)).filter(holdsValue);
    const wordy =
      header.separator === " " && rows.every(({ length }) => length > header.titles.length);
    if (!below.length && data.some(shapeOf)) break;
    if (!below.length || (rows.length && !wordy && 2 * below.length >= data.filter(shapeOf).length))
      return "headed";
  }

  const shapes = data.flatMap((line) => shapeOf(line) ?? []);
  const [first] = commonest(shapes);
  const titles = first && titlesAbove(lines, first);
  if (titles) return { ...first, titles };
  const bare = commonest(shapes.filter((shape) => shape.bare));
  const bareLines = new Set(shapes.flatMap((shape) => (shape.bare ? shape.start : [])));
  const labelled = data.filter(({ text, number }) => !bareLines.has(number) && LABELLED.test(text));
  if (labelled.length > bare.length) return "labelled";
  return bare[0] ?? "headed";
}
