import { tcmError } from "@tcm-compass/core";
import { MOST_TITLE_LINES, readLines } from "../../../text/lines.js";
import { badLine, quote } from "../../../text/messages.js";
import type { Source } from "../../../text/source.js";
import type { TrafficChunk, Warn } from "../../chunk.js";
import { refuseFalseHex } from "./false-hex.js";
import { HexWords, holdsDecimalList } from "./words.js";
import { OffsetDump, startsDump } from "./offset-dump.js";

const BATCH = 16_384;

const WANTED =
  "Give a capture, a binary dump, the output of strace or socat -x, or hex such as 00 05 01 EF D4.";

/** Reads hex as people paste it. `head` is the start of the text. */
export async function* readHex(
  source: Source,
  head: string,
  warn: Warn,
): AsyncGenerator<TrafficChunk, void> {
  refuseFalseHex(head);
  const words = new HexWords(holdsDecimalList(head));
  let dump: OffsetDump | undefined;
  let batch: number[] = [];
  let direction: TrafficChunk["direction"];
  let found = false;
  let skipped = 0;
  let firstSkipped = "";

  function* take(): Generator<TrafficChunk, void> {
    if (batch.length) yield { bytes: Uint8Array.from(batch), ...(direction && { direction }) };
    batch = [];
  }

  for await (const lines of readLines(source)) {
    for (const { text, number } of lines) {
      if (!text.trim()) continue;
      if (!dump && startsDump(text)) dump = new OffsetDump();
      if (!dump?.takes(text)) dump = undefined;
      const line = dump ? undefined : words.read(text, number);
      if (line && line.direction !== direction) {
        yield* take();
        direction = line.direction;
      }
      for (const bytes of dump?.read(text, number) ?? (line ? [line.bytes] : [])) {
        for (const byte of bytes) batch.push(byte);
        found ||= bytes.length > 0;
        if (batch.length >= BATCH) yield* take();
      }
      if (dump || line) continue;
      // A title is no loss, but a skipped line with numbers in it may be.
      if (found || /\b[\da-f]{2}\W+[\da-f]{2} [\da-f]{2}\b/i.test(text.slice(0, 200))) {
        if (!skipped++) firstSkipped = `Line ${number}: ${quote(text.trim())}`;
      }
      if (!found && number > MOST_TITLE_LINES)
        throw badLine(number, `there is still no hex. ${WANTED}`);
    }
    yield* take();
  }
  if (!found) {
    const where = skipped ? `${firstSkipped} is not hex.` : "The file holds no hex.";
    throw tcmError("BAD_FILE", `${where} ${WANTED}`);
  }
  const others = skipped > 1 ? `, with ${skipped - 1} more` : "";
  if (skipped) warn(`${firstSkipped} is not hex, so it is skipped${others}.`);
}
