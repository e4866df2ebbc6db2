/** What `socat -x` prints, with or without `-v`: a heading for each transfer, and rows of hex. */
import { readLines } from "../../text/lines.js";
import { badLine } from "../../text/messages.js";
import type { Source } from "../../text/source.js";
import { addPairs, type TrafficChunk, type Warn } from "../chunk.js";

const HEADING =
  /([<>]) (\d{4})\/(\d\d)\/(\d\d) (\d\d):(\d\d):(\d\d)(?:\.(\d+))?\s+length=(\d{1,7}) from=\d+/;
const ROW = /^\s*((?:[\da-f]{2}(?: |$))+)(.*)/i;
const VERBOSE_ROW = 16;

interface Transfer extends Pick<TrafficChunk, "time" | "direction"> {
  line: number;
  length: number;
  bytes: number[];
}

export function isSocat(head: string): boolean {
  return HEADING.test(head);
}

/** socat 1.7.4 pads its microseconds to nine digits, so that they look like nanoseconds. */
function padsMicroseconds(head: string): boolean {
  const headings = [...head.matchAll(new RegExp(HEADING, "g"))];
  return headings.every((heading) => /^000\d{6}$/.test(heading[8] ?? ""));
}

function transferAt(heading: RegExpExecArray, line: number, padded: boolean): Transfer {
  const [year = 0, month = 0, ...rest] = heading.slice(2, 8).map(Number);
  const fraction = (heading[8] ?? "0").replace(padded ? /^000/ : "", "");
  return {
    time: new Date(year, month - 1, ...rest).getTime() + Math.floor(1000 * Number(`0.${fraction}`)),
    direction: heading[1] === ">" ? "sent" : "received",
    line,
    length: Number(heading[9]),
    bytes: [],
  };
}

/** The text beside a row may itself look like hex, once pasting has squeezed the blanks. */
function addRow({ bytes, length }: Transfer, text: string): void {
  const [, pairs = "", beside = ""] = ROW.exec(text) ?? [];
  const digits = pairs.replaceAll(" ", "");
  const room = beside.trim() ? Math.min(VERBOSE_ROW, length - bytes.length) : length - bytes.length;
  addPairs(digits.slice(0, 2 * room), bytes);
}

function chunkOf({ time, direction, bytes }: Transfer): TrafficChunk {
  return { time, direction, bytes: Uint8Array.from(bytes) };
}

function notInHex({ line, bytes, length }: Transfer): Error {
  const cause = `socat passed ${length} bytes here, but ${bytes.length} follow in hex.`;
  return badLine(line, `${cause} Run socat with -x: -v alone prints most bytes as dots.`);
}

/** Gives `>` as sent. Times are local. */
export async function* readSocat(
  source: Source,
  head: string,
  warn: Warn,
): AsyncGenerator<TrafficChunk, void> {
  const padded = padsMicroseconds(head);
  let open: Transfer | undefined;
  let rowless = false;
  for await (const lines of readLines(source)) {
    for (const { text, number } of lines) {
      const heading = text.includes("length=") ? HEADING.exec(text) : null;
      if (heading && open) throw notInHex(open);
      if (heading) open = transferAt(heading, number, padded);
      else if (open) addRow(open, text);
      rowless = !heading && !!text.trim() && !open?.bytes.length;
      if (!open || open.bytes.length < open.length) continue;
      yield chunkOf(open);
      open = undefined;
    }
  }
  if (!open) return;
  if (rowless) throw notInHex(open);
  const missing = open.length - open.bytes.length;
  warn(`Line ${open.line}: the file ends within this transfer, so its last frame is left out.`);
  yield { ...chunkOf(open), missing };
}
