import { tcmError, type Traffic } from "@tcm-compass/core";
import { MOST_TITLE_LINES, readLines, refuseOverlong } from "../../text/lines.js";
import { badLine, checkVersion, quote } from "../../text/messages.js";
import type { Source } from "../../text/source.js";
import { formatTime, parseTime } from "../../text/values.js";
import { addPairs, formatHex, type Warn } from "../chunk.js";

const VERSION = 1;
const BYTES_PER_LINE = 1024;

/** The first line of a capture. */
export const CAPTURE_HEADER = `# tcm-capture ${VERSION}\n`;

const WANTED = "A capture has lines of a time, TX or RX, and hex bytes.";

const HEADER = /^\s*#\s*tcm-capture\s+(\S*)/i;
const RECORD = /^(\d{4}-\d\d-\d\dT\S+)\s+(tx|rx)\s(.*)$/i;

/** The text that records some traffic in a capture. */
export function captureLine({ time, direction, bytes }: Traffic): string {
  const start = `${formatTime(time)} ${direction === "sent" ? "TX" : "RX"}`;
  let text = "";
  for (let at = 0; at < bytes.length; at += BYTES_PER_LINE) {
    text += `${start} ${formatHex(bytes.subarray(at, at + BYTES_PER_LINE))}\n`;
  }
  return text;
}

/** An excerpt without the header counts too. */
export function isCapture(head: string): boolean {
  return head.split(/[\r\n]/).some((line) => HEADER.test(line) || RECORD.test(line.trim()));
}

function parseRecord(text: string): Traffic | undefined {
  const [, stamp = "", way, hex = ""] = RECORD.exec(text) ?? [];
  const time = parseTime(stamp);
  const words = hex.trim().split(/\s+/);
  if (Number.isNaN(time) || !words.every((word) => /^[\da-f]{2}$/i.test(word))) return undefined;
  const bytes: number[] = [];
  addPairs(words.join(""), bytes);
  const direction = way!.toUpperCase() === "TX" ? "sent" : "received";
  return { time, direction, bytes: Uint8Array.from(bytes) };
}

export async function* readCapture(source: Source, warn: Warn): AsyncGenerator<Traffic, void> {
  let begun = false;
  let headed = false;
  for await (const lines of readLines(source)) {
    for (const line of lines) {
      refuseOverlong(line);
      const text = line.text.replace(/[\ufeff\0]/g, "").trim();
      const header = HEADER.exec(text);
      if (header) checkVersion("capture", header[1], VERSION, line.number);
      headed ||= header !== null;
      if (!text || text.startsWith("#")) continue;
      const traffic = parseRecord(text);
      if (traffic) {
        begun = true;
        yield traffic;
      } else if (line.end === "file") {
        warn(`Line ${line.number}: the last line is cut short, so it is skipped.`);
      } else if (begun || /^\d{4}-\d\d-\d\dT\S+\s+\S/.test(text)) {
        throw badLine(line.number, `${quote(text)} is not a time, TX or RX, and hex bytes.`);
      } else if (line.number > MOST_TITLE_LINES)
        throw badLine(line.number, `there is still no traffic. ${WANTED}`);
    }
  }
  if (!begun && !headed) throw tcmError("BAD_FILE", `The file is no capture. ${WANTED}`);
}
