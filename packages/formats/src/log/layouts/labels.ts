/** The values in a line of free text, and the words that name them. */
import { parseFieldUnit } from "../columns/field-titles.js";
import { wordsIn } from "./tags.js";

const CLOCK = /(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[T ,]+)?\b\d\d?:\d\d:\d\d([.,]\d+)?(Z| ?[AP]M)?/g;
/** ESP-IDF and ROS put a level and a time before each line. */
const LEVEL = /^\s*(?:[EWIDV] \(\d+\)|\[ ?[A-Z]+\] \[[\d., ]+\]:?)/;
const NUMBER =
  /(?<![\p{L}\d_^.]|\p{L}\[)([-+−]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|nan\b|inf\b|ovf\b)/giu;
const LEADING_UNIT = /^\s*[([]?([^\s,;|:=()[\]]+)[)\]]?(?=$|[,;|]|\s+[^\s:=]|\s+$)/;
const OTHER_UNIT = /^(m\/s.{0,2}|rad(ians)?\/s|deg\/s|°\/s|dps)$/i;
const ENDS_IN_AXIS = /^(.*?)([xyz])$/i;
/** MotionCal's lines have the accelerometer, the gyroscope and then the field. */
const MOTIONCAL = /^(Raw|Uni)$/;

interface Group {
  label: string;
  values: string[];
}

function withDecimalPoints(text: string): string {
  const commas = /\d,\d/.test(text) && !/\d\.\d|,-?\d+,-?\d|\d,-\d/.test(text);
  return commas ? text.replace(/(?<=\d),(?=\d)/g, ".") : text;
}

/** Gives each value of a line a title such as a table's header would have. */
export class LabelParser {
  /** A line such as `magnetic_field:`, which names the indented ones below it. */
  #section = "";

  /** `tags` has the titles of the values in lines that begin with each tag. */
  constructor(private readonly tags: ReadonlyMap<string, string[]>) {}

  cellsOf(line: string): Map<string, string> {
    const [tag = "", ...values] = this.tags.size ? wordsIn(line) : [];
    const titles = this.tags.get(tag);
    if (titles?.length === values.length) return new Map(titles.map((one, i) => [one, values[i]!]));
    const pieces = withDecimalPoints(line.replace(LEVEL, "").replace(CLOCK, "")).split(NUMBER);
    if (pieces.length === 1 && /:\s*$/.test(line)) this.#section = labelIn(line);
    else if (/^\S/.test(line)) this.#section = "";
    let [sensor, group]: [string, Group] = [this.#section, { label: "", values: [] }];
    const titled: [title: string, value: string][] = [];
    /** The first cell that a unit after the next values would apply to. */
    let unitStart = 0;
    for (let at = 0; at < pieces.length; at += 2) {
      const [unit, text] =
        at && !isLetterLabel(pieces, at) ? splitUnit(pieces[at]!) : [undefined, pieces[at]!];
      let label = labelIn(text);
      if (label || unit || at === pieces.length - 1) {
        titled.push(...titlesOf(group));
        if (unit) for (const cell of titled.slice(unitStart)) cell[0] += ` (${unit})`;
        const [, start, axis] = ENDS_IN_AXIS.exec(label) ?? [];
        if (unit || !axis || /x/i.test(axis)) unitStart = titled.length;
        if (axis && !start && sensor) label = `${sensor} ${axis}`;
        else sensor = axis && /\s$/.test(start!) ? start!.trim() : "";
        if (/z/i.test(axis ?? "")) sensor = this.#section;
        group = { label, values: [] };
      }
      if (at + 1 < pieces.length) group.values.push(pieces[at + 1]!);
    }
    return numbered(titled);
  }
}

/** Keeps cells of the same title apart. */
function numbered(titled: readonly [string, string][]): Map<string, string> {
  const repeats = new Map<string, number>();
  return new Map(
    titled.map(([title, value]) => {
      const count = (repeats.get(title) ?? 0) + 1;
      repeats.set(title, count);
      return [count > 1 ? `${title} (${count})` : title, value];
    }),
  );
}

/** In `mz 3 T 21.5` the letter names the next value. As a unit it would follow each axis. */
function isLetterLabel(pieces: readonly string[], at: number): boolean {
  const letter = pieces[at]!.trim();
  if (!/^[tg]$/i.test(letter) || !/^\s/.test(pieces[at]!) || at === pieces.length - 1) return false;
  return ![at - 2, at + 2].some((next) => pieces[next]?.trim().split(/[\s,;|]/)[0] === letter);
}

function splitUnit(text: string): [unit: string | undefined, rest: string] {
  const [whole = "", word = ""] = LEADING_UNIT.exec(text) ?? [];
  const isUnit = OTHER_UNIT.test(word) || (!/^raw$/i.test(word) && parseFieldUnit(word));
  return isUnit ? [word, text.slice(whole.length)] : [undefined, text];
}

function labelIn(text: string): string {
  const words = text
    .slice(-100)
    .replace(/[([]?\bx\W{0,3}y\W{0,3}z\b[)\]]?/i, " ")
    .split(/[\s,;|:=>"']+/);
  return words
    .filter((word) => /\p{L}|\ufffd/u.test(word))
    .join(" ")
    .replace(/^[([{]+(?=\w+$)/, "");
}

function titlesOf({ label, values }: Group): [string, string][] {
  const fieldAt =
    values.length === 9 && MOTIONCAL.test(label) ? 6 : values.length === 3 ? 0 : Infinity;
  return values.map((value, i) => {
    const axis = i >= fieldAt && `${fieldAt ? "mag " : ""}${"XYZ"[i - fieldAt]}`;
    return [values.length === 1 && label ? label : `${label} ${axis || `#${i + 1}`}`.trim(), value];
  });
}
