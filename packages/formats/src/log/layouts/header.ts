/** Recognises the header of a log. */
import { SEPARATORS, titlesIn } from "../../text/table.js";
import { isNumber, parseTime } from "../../text/values.js";
import { isComponent, isQuaternionPart, parseColumn, type Column } from "../columns/titles.js";
import { likelyTriples } from "../columns/triples.js";
import { parseFieldName } from "../columns/field-titles.js";

interface Header {
  separator: string;
  titles: string[];
}

export function holdsValue(cells: readonly string[]): boolean {
  return cells.some((cell) => isNumber(cell) || !Number.isNaN(parseTime(cell)));
}

function holdsReading(column?: Column): boolean {
  return !!column && (isComponent(column.quantity) || isQuaternionPart(column.quantity));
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
    if (!columns.some(holdsReading) && !likelyTriples(titles).length) continue;
    if (known > most) [best, most] = [{ separator, titles }, known];
  }
  return best;
}
