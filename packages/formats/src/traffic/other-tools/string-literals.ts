/** Bytes as the string literals of C, Python and strace. */
import { badLine } from "../../text/messages.js";

const LITERAL = /(["'])((?:\\.|(?!\1)[^\\])*)\1/g;
const CHARACTER = /\\x([\da-f]{2})|\\([0-7]{1,3})|\\(.)|./gi;
const ESCAPES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const BYTE_ESCAPE = /\\(x[\da-f]{2}|0)/i;

/** The bytes of what stands between a literal's quotes. */
export function unescaped(body: string): number[] {
  return Array.from(body.matchAll(CHARACTER), ([character, hex, octal, escaped]) => {
    if (hex) return parseInt(hex, 16);
    if (octal) return parseInt(octal, 8);
    return ESCAPES[escaped ?? ""] ?? (escaped ?? character).charCodeAt(0);
  });
}

export function holdsByteString(line: string): boolean {
  const start = line.slice(0, 4096);
  const opening = start.search(/["']/);
  return opening >= 0 && (BYTE_ESCAPE.test(start.slice(opening)) || /(^|\s)b["']/.test(start));
}

/** The bytes of a line's literals. A name in quotes, such as that of the port, is not among them. */
export function bytesOfStrings(line: string, number: number): number[] {
  if (/\d\) += \d/.test(line)) {
    throw badLine(
      number,
      "this is a line of strace, but not as strace wrote it. Give its own file.",
    );
  }
  const runs: { body: string[]; marked: boolean; isData: boolean }[] = [];
  let end = 0;
  for (const { 0: literal, 2: body = "", index } of line.matchAll(LITERAL)) {
    const between = line.slice(end, index);
    // C and Python join literals that follow one another.
    const marked = /\bb$/.test(between);
    const joined = /^[\s+]*b?$/.test(between) && marked === runs.at(-1)?.marked;
    if (!joined) runs.push({ body: [], marked, isData: marked });
    const run = runs.at(-1)!;
    run.body.push(body);
    run.isData ||= BYTE_ESCAPE.test(body);
    end = index + literal.length;
    if (run.isData && line.startsWith("...", end)) {
      throw badLine(number, "the string ends in dots, so whatever printed it left bytes out.");
    }
  }
  const bytes = runs.flatMap(({ body, isData }) => (isData ? body.flatMap(unescaped) : []));
  if (bytes.some((byte) => byte > 255)) throw badLine(number, "the string holds more than bytes.");
  if (!runs.some(({ isData }) => isData) && BYTE_ESCAPE.test(line.slice(end))) {
    throw badLine(number, "a string of bytes is never closed.");
  }
  return bytes;
}
