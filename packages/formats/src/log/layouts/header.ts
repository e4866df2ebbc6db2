/** How the lines of a table fall into cells. */
import Papa from "papaparse";
import { parseDecimal, parseTime } from "../../text/values.js";
import { isComponent, isQuaternionPart, parseColumn, type Column } from "../columns/titles.js";
import { namesField } from "../columns/picker.js";
import { parseFieldName } from "../columns/field-titles.js";

/** A space stands for any run of blanks. */
export const SEPARATORS = ["\t", ";", ",", "|", " "];

/** After its mark, a comment may have a label such as `columns:`. */
export const HEADER_IN_COMMENT = /^\s*(?:#|%|\/\/)\s*(?:[a-z ]{1,20}:\s+)?(["\w].*)/i;

export interface Header {
  separator: string;
  titles: string[];
}

export function split(text: string, separator: string): string[] {
  if (separator === " ") return text.trim().split(/\s+/);
  const cells = text.includes('"')
    ? (Papa.parse<string[]>(text, { delimiter: separator, newline: "\r" }).data[0] ?? [])
    : text.split(separator);
  return cells.map((cell) => cell.trim());
}

export function isNumber(cell: string): boolean {
  return !Number.isNaN(parseDecimal(cell));
}

export function holdsValue(cells: readonly string[]): boolean {
  return cells.some((cell) => isNumber(cell) || !Number.isNaN(parseTime(cell)));
}

export function isComment(text: string): boolean {
  return /^\s*(#|\/\/)/.test(text);
}

/** The cells of a line that may be a header. Between blanks, a unit in brackets is no cell. */
export function titlesIn(text: string, separator: string): string[] {
  const comment = HEADER_IN_COMMENT.exec(text)?.[1];
  // A format string, as in `"%int(Time),%float(MagX)"`, has its names in brackets.
  const line = comment?.replace(/^"([^"]*)"\s*$/, "$1").replace(/%\w+\((\w+)\)/g, "$1") ?? text;
  return split(separator === " " ? line.replace(/(?<=\S)\s+(?=[([])/g, "") : line, separator);
}

function holdsReading(column?: Column): boolean {
  return !!column && (isComponent(column.field) || isQuaternionPart(column.field));
}

/** The header that a line is, if it names components and holds no number. */
export function headerIn(text: string): Header | undefined {
  let best: Header | undefined;
  let most = 0;
  for (const separator of SEPARATORS) {
    const titles = titlesIn(text, separator);
    if (titles.some(isNumber) || /[:=]\s*[-+]?\d/.test(text)) continue;
    const columns = titles.map(parseColumn);
    const known = titles.filter((title, i) => columns[i] ?? parseFieldName(title)).length;
    // A title such as "Heading and pitch of the boat" has words, but mostly foreign ones.
    if (separator === " " && known * 2 <= titles.length) continue;
    if (!columns.some(holdsReading) && !namesField(titles)) continue;
    if (known > most) [best, most] = [{ separator, titles }, known];
  }
  return best;
}
