/** The dumps of `hexdump -C`, `xxd`, `od` and hex editors: an offset, bytes, and perhaps text. */
import { badLine, quote } from "../../../text/messages.js";
import { addPairs } from "../../chunk.js";

/** The most that one `*` may stand for. A wrong digit in an offset could ask for terabytes. */
const LONGEST_REPEAT = 2 ** 26;

const ROW = /^\s*(?:0x)?([\da-f]{4,16})h?(:\s*|\s+|$)(.*)$/i;

/** Whether a line starts such a dump. Plain hex may also begin with a long word. */
export function startsDump(text: string): boolean {
  const [, offset = "", gap = "", rest = ""] = ROW.exec(text) ?? [];
  if (!/^[\da-f]{2}/i.test(rest)) return false;
  if (gap.includes(":")) return /^[\da-f]{2,32}(\s|$)/i.test(rest) && gap.length > 1;
  const pairs = /^[\da-f]{2}(\s|$)/i.test(rest);
  if (offset.length === 7) return true;
  return (
    pairs &&
    (/^0{6,}$/.test(offset) || (gap.length > 1 && offset.endsWith("0")) || /\|$/.test(text))
  );
}

function endsInTextOf(bytes: readonly number[], row: string): boolean {
  const shown = bytes.map((byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : "."));
  const text = shown.join("").replaceAll(" ", "");
  return text !== "" && row.replaceAll(" ", "").endsWith(text);
}

/** The bytes of a row, without the text beside them, which may itself look like hex. */
function bytesIn(rest: string, line: number): number[] {
  const framed = /\s[|>]/.exec(rest);
  const words = (framed ? rest.slice(0, framed.index) : rest).trim();
  const bytes: number[] = [];
  // Two blanks set off the text, except after the eighth byte of a row in two halves.
  const [first = "", second = ""] = words.split(/\s{2,}|\t/);
  const halves = /^([\da-f]{2} ){7}[\da-f]{2}$/i.test(first) && /^[\da-f]{2}( |$)/i.test(second);
  const isText = second.length === 8 && !/^[\da-f]{2}( [\da-f]{2})*$/i.test(second);
  for (const word of (halves && !isText ? `${first} ${second}` : first).split(/[ -]/)) {
    if (/^([\da-f]{2})*$/i.test(word)) addPairs(word, bytes);
    // Pasting through a web page leaves one blank before the text.
    else if (bytes.length === 16 || endsInTextOf(bytes, words)) break;
    else throw badLine(line, `${quote(word)} is not a hex byte.`);
  }
  return bytes;
}

function offsetOf(digits: string): number {
  return parseInt(digits, digits.length === 7 ? 8 : 16);
}

export class OffsetDump {
  #offset = 0;
  #row: number[] = [];
  #repeating = false;

  /** Whether a line belongs to the dump. */
  takes(text: string): boolean {
    const [, digits, , rest] = ROW.exec(text) ?? [];
    if (digits === undefined) return text.trim() === "*";
    // A word alone is the closing offset only if it is the right one. Otherwise it is plain hex.
    return !!rest || this.#repeating || offsetOf(digits) === this.#offset + this.#row.length;
  }

  *read(text: string, line: number): Generator<number[], void> {
    if (text.trim() === "*") return void (this.#repeating = true);
    const [, digits = "", , rest = ""] = ROW.exec(text)!;
    // Seven digits mean plain `hexdump`, which swaps each two bytes, or `od`, which counts in octal.
    if (digits.length === 7 && /^[\da-f]{3}/i.test(rest)) {
      throw badLine(
        line,
        "this dump has the bytes swapped in pairs. Make it with hexdump -C or xxd.",
      );
    }
    const offset = offsetOf(digits);
    if (this.#repeating && this.#row.length) {
      const size = offset - this.#offset - this.#row.length;
      if (!(size >= 0 && size <= LONGEST_REPEAT)) {
        throw badLine(line, "the * above stands for under 0 or over 64 MiB. Check this offset.");
      }
      for (let left = size; left > 0; left -= this.#row.length) yield this.#row;
    }
    this.#repeating = false;
    this.#offset = offset;
    this.#row = bytesIn(rest, line);
    yield this.#row;
  }
}
