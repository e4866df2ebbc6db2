import { tcmError } from "@tcm-compass/core";
import { decoderFor, refuseForeignFile } from "../text/encoding.js";
import { uncoloured } from "../text/lines.js";
import { chunksOf, peek, type Source } from "../text/source.js";
import { isCapture, readCapture } from "./capture/file.js";
import type { TrafficChunk, Warn } from "./chunk.js";
import { readHex } from "./other-tools/hex/reader.js";
import { hasArrows } from "./other-tools/hex/words.js";
import { withTrueDirections } from "./other-tools/directions.js";
import { isSocat, readSocat } from "./other-tools/socat.js";
import { readStrace } from "./other-tools/strace/reader.js";
import { isStrace } from "./other-tools/strace/calls.js";

const SAMPLE = 4096;

export interface TrafficOptions {
  /** What the source holds; `hex` is any text but a capture. Default: told from its first 4 KiB. */
  input?: "capture" | "hex" | "binary";
  /** Told of lines that were skipped, and of bytes that a tap left out. */
  onWarning?: (text: string) => void;
}

/** Binary traffic fails: a frame begins with a control character, and noise is mostly not ASCII. */
function isText(head: string): boolean {
  const control = /[^\P{Cc}\t\n\r\f\x80-\x9f]/u;
  return !control.test(head) && head.replace(/[\s -~]/g, "").length * 2 <= head.length;
}

function readText(source: Source, head: string, warn: Warn): AsyncIterable<TrafficChunk> {
  if (isStrace(head)) return readStrace(source, warn);
  if (isSocat(head)) return withTrueDirections(readSocat(source, head, warn));
  const chunks = readHex(source, head, warn);
  return hasArrows(head) ? withTrueDirections(chunks) : chunks;
}

/**
 * Reads the bytes of a capture, a binary dump, pasted hex, or the output of strace or socat, of any
 * size, in flat memory. Throws `BAD_FILE`, naming the line and the cause.
 */
export async function* readTraffic(
  source: Source,
  { input, onWarning = () => {} }: TrafficOptions = {},
): AsyncGenerator<TrafficChunk, void> {
  const { head, chunks, close } = await peek(source, input === "binary" ? 1 : SAMPLE);
  try {
    if (!head.length) throw tcmError("BAD_FILE", "The file is empty.");
    const text = uncoloured(decoderFor(head).decode(head, { stream: true }));
    if (!input) {
      refuseForeignFile(head);
      input = isCapture(text)
        ? "capture"
        : typeof source === "string" || isText(text) || isStrace(text)
          ? "hex"
          : "binary";
    }
    if (input === "capture") yield* readCapture(chunks, onWarning);
    else if (input === "hex") yield* readText(chunks, text, onWarning);
    else for await (const bytes of chunksOf(chunks)) yield { bytes };
  } finally {
    await close();
  }
}
