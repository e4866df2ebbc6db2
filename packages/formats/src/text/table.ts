/** How the lines of a table fall into cells. */
import Papa from "papaparse";

/** A space stands for any run of blanks. */
export const SEPARATORS = ["\t", ";", ",", "|", " "];

/** After its mark, a comment may have a label such as `columns:`. */
export const HEADER_IN_COMMENT = /^\s*(?:#|%|\/\/)\s*(?:[a-z ]{1,20}:\s+)?(["\w].*)/i;

export function split(text: string, separator: string): string[] {
  if (separator === " ") return text.trim().split(/\s+/);
  const cells = text.includes('"')
    ? (Papa.parse<string[]>(text, { delimiter: separator, newline: "\r" }).data[0] ?? [])
    : text.split(separator);
  return cells.map((cell) => cell.trim());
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
