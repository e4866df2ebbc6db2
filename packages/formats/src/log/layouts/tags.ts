/** Logs in which the first word of a line tells its kind, as in `MAG, 100, 208, -69, 672`. */
import { isNumber } from "../../text/values.js";
import { parseFieldName } from "../columns/field-titles.js";

export function wordsIn(line: string): string[] {
  return line.split(/[\s,;|:]+/).filter(Boolean);
}

/**
 * The names of each tag's values. They stand at the end of an earlier line that mentions the tag,
 * as in `FMT, 15, MAG, Time, MagX, MagY, MagZ`.
 */
export function namesByTag(head: readonly string[]): Map<string, string[]> {
  const lines = head.map(wordsIn);
  const names = new Map<string, string[]>();
  const seen = new Set<string>();
  lines.forEach(([tag = "", ...values], at) => {
    if (seen.has(tag) || isNumber(tag) || values.length < 3 || !values.every(isNumber)) return;
    seen.add(tag);
    const naming = lines.slice(0, at).findLast((words) => {
      const [before, last] = [words.slice(0, -values.length), words.slice(-values.length)];
      return before.includes(tag) && last.every((word) => /^\p{L}/u.test(word));
    });
    const titles = naming?.slice(-values.length).map((name) => `${tag} ${name}`);
    if (titles?.some(parseFieldName)) names.set(tag, titles);
  });
  return names;
}
