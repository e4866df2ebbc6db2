/** Text that passes for hex, but would give bytes that were never on a line. */
import { isTcmError, tcmError } from "@tcm-compass/core";
import { badLine, quote } from "../../../text/messages.js";
import { findFrames } from "../find-frames.js";
import { HexWords, holdsDecimalList, type HexLine } from "./words.js";
import { startsDump } from "./offset-dump.js";

type Row = HexLine & { number: number };

/** Throws `BAD_FILE` if the start of a text is of that kind, judged by the frames that it gives. */
export function refuseFalseHex(head: string): void {
  const texts = head.split(/\r{0,2}\n|\r/);
  if (texts.some(startsDump) || holdsDecimalList(head)) return;
  const { rows, others } = rowsOf(texts);
  if (!rows.length) return;
  const framed = framedBytes(rows, ({ bytes }) => bytes);
  refuseColumn(rows, framed, "first");
  refuseColumn(rows, framed, "last");
  if (framed) return;
  const words = rows.flatMap((row) => row.words);
  const asPairs = rows.every(({ text }) => /^(\d\d[ \t:]*)*$/.test(text.trim()));
  if (words.length > 4 && !asPairs && words.every((word) => /^\d+$/.test(word))) {
    const advice = "Put decimal bytes in braces, as {0, 5, 1, 239, 212}. A log is for tcm analyze.";
    throw tcmError("BAD_FILE", `The file holds decimal numbers, not hex. ${advice}`);
  }
  if (others > rows.length && rows.every(({ bytes }) => bytes.length < 5)) {
    throw tcmError("BAD_FILE", "The file is text in which only a few words happen to be hex.");
  }
}

function rowsOf(texts: readonly string[]): { rows: Row[]; others: number } {
  const reader = new HexWords(false);
  const rows: Row[] = [];
  let others = 0;
  for (const [i, text] of texts.entries()) {
    try {
      const line = reader.read(text, i + 1);
      if (!line) others++;
      else if (line.bytes.length) rows.push({ ...line, number: i + 1 });
    } catch (error) {
      // The reader will report it. The last line may only be cut short by the end of the head.
      if (!isTcmError(error)) throw error;
      if (i < texts.length - 1) return { rows: [], others };
    }
  }
  return { rows, others };
}

/** How many bytes lie in frames, with each direction by itself. */
function framedBytes(rows: readonly Row[], bytesOf: (row: Row) => number[]): number {
  return [...new Set(rows.map(({ direction }) => direction))]
    .map((way) => rows.filter(({ direction }) => direction === way).flatMap(bytesOf))
    .flatMap((bytes) => findFrames(Uint8Array.from(bytes)))
    .reduce((sum, { length }) => sum + length, 0);
}

/** A number on every line is a time, count or index if the frames are whole without it. */
function refuseColumn(rows: readonly Row[], framed: number, end: "first" | "last"): void {
  const wordOf = ({ words }: Row): string => words.at(end === "first" ? 0 : -1) ?? "";
  if (!rows.every((row) => row.words.length > 1 && /^\d+$/.test(wordOf(row)))) return;
  const setOff = end === "first" ? /^\s*([[(]?\d+[\]):|]\s|\d{10})/ : /[[(]\d+[\])]\s*$/;
  if (new Set(rows.map(wordOf)).size < 2 && !rows.every(({ text }) => setOff.test(text))) return;
  const without = framedBytes(rows, (row) => {
    const size = Math.ceil(wordOf(row).length / 2);
    return end === "first" ? row.bytes.slice(size) : row.bytes.slice(0, -size);
  });
  if (!without || without < framed) return;
  const [row] = rows as [Row];
  const cause = `${quote(wordOf(row))} is a time, count or index, not a byte.`;
  throw badLine(row.number, `${cause} Remove the ${end} number of each line.`);
}
