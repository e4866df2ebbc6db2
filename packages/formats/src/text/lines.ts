import { decoderFor, ENCODING_SAMPLE, refuseForeignFile } from "./encoding.js";
import { badLine } from "./messages.js";
import { chunksOf, peek, type Source } from "./source.js";

/** The most characters that are held of one line. */
const LONGEST_LINE = 65_536;

/** How many lines may come before the data, so that a large file of another kind is refused at once. */
export const MOST_TITLE_LINES = 1000;

/** What is kept of a longer run of NULs, so that one of any length fits in a line. */
export const NUL_RUN = "\0\0\0\0";

export interface Line {
  text: string;
  number: number;
  /** What follows: a line break, the end of the file, or more of an overlong line. */
  end: "break" | "file" | "more";
}

/** Cuts between two words if it can. Otherwise the even length keeps hex digits in pairs. */
function cutPoint(text: string): number {
  for (let at = LONGEST_LINE; at > 0; at--) if (" \t,;".includes(text[at - 1]!)) return at;
  return LONGEST_LINE;
}

/** The log of a terminal keeps the codes that coloured it. */
export function uncoloured(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.includes("\x1b") ? text.replace(/\x1b\[[\d;]{0,20}[mK]/g, "") : text;
}

/** Text copied from a forum or chat often comes inside Markdown's fences. */
function plain(text: string): string {
  return text.startsWith("```") && /^```\w*$/.test(text) ? "" : uncoloured(text);
}

/** The lines of a text file in any encoding and with any line breaks, a batch at a time. */
export async function* readLines(source: Source): AsyncGenerator<Line[], void> {
  const { head, chunks } = await peek(source, ENCODING_SAMPLE);
  const decoder = decoderFor(head);
  let rest = "";
  let number = 1;

  function split(text: string, final: boolean): Line[] {
    const all = (rest + text).replace(/\0{5,}/g, NUL_RUN);
    // A CR at the end may be half of a CRLF.
    const held = final ? "" : /\r{0,2}$/.exec(all.slice(-2))![0];
    const texts = all.slice(0, all.length - held.length).split(/\r{0,2}\n|\r/);
    rest = texts.pop()!;
    const lines = texts.map((text): Line => ({
      text: plain(text),
      number: number++,
      end: "break",
    }));
    while (rest.length > LONGEST_LINE) {
      const cut = cutPoint(rest);
      lines.push({ text: rest.slice(0, cut), number, end: "more" });
      rest = rest.slice(cut);
    }
    if (final && rest) lines.push({ text: plain(rest), number, end: "file" });
    rest += held;
    return lines;
  }

  for await (const bytes of chunksOf(chunks)) {
    if (number === 1) refuseForeignFile(head);
    yield split(decoder.decode(bytes, { stream: true }), false);
  }
  yield split(decoder.decode(), true);
}

/** For readers that need each line whole. */
export function refuseOverlong(line: Line): void {
  if (line.end === "more" || line.text.length > LONGEST_LINE) {
    throw badLine(line.number, `it is longer than the limit of ${LONGEST_LINE} characters.`);
  }
}
