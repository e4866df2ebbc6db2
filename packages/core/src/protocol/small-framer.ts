/**
 * The framer of a board, tuned by hand for an interpreter, which pays for every token that it reads.
 * It skips any header whose length does not suit its ID, having no time for such a frame's CRC.
 *
 * It runs only on Espruino, where a typed array's `set` takes a string as bytes, and a view of
 * words may begin at an odd byte.
 */
import { ONE_BYTE, TWO_BYTES } from "./crc.js";
import type { FrameBuffer } from "./datagram.js";
import { MAX_LENGTHS } from "./wire.js";

/** The longest frame, with 32 filter taps, and room for more bytes behind an unfinished one. */
const LONGEST = 264;
const SPARE = 64;
const SIZE = LONGEST + SPARE;

export interface SmallFramer extends FrameBuffer {
  discardedBytes: number;
  crcErrors: number;
  /** Takes a chunk of any length, with one byte to each character. */
  push(chunk: string): void;
  /** Gives up on a partial frame, and delivers any that lie behind it. */
  flush(): void;
}

/** `receive` gets each datagram whose CRC is good. Its payload lies from `from` to `to`. */
export function createSmallFramer(
  receive: (id: number, buffer: FrameBuffer, from: number, to: number) => void,
): SmallFramer {
  let start = 0;
  let end = 0;
  // Four more are for `decodeReading`, which checks lengths afterwards.
  const bytes = new Uint8Array(SIZE + 4);
  const view = new DataView(bytes.buffer);
  const framer = { bytes, view, discardedBytes: 0, crcErrors: 0, push, flush };

  function push(chunk: string): void {
    if (end + chunk.length > SIZE) return pushInParts(chunk);
    bytes.set(chunk as never, end);
    end += chunk.length;
    while (start + 4 < end) {
      const length = view.getUint16(start);
      const id = bytes[start + 2]!;
      if (length > 4 && length <= MAX_LENGTHS[id]!) {
        if (start + length > end) return;
        let crc = 0;
        for (const word of new Uint16Array(bytes.buffer, start, length >> 1)) {
          crc = TWO_BYTES[(crc ^= word) & 0xff]! ^ ONE_BYTE[crc >> 8]!;
        }
        if (crc === (length & 1 && bytes[start + length - 1])) {
          receive(id, framer, start + 3, (start += length) - 2);
          continue;
        }
        framer.crcErrors++;
      }
      start++;
      framer.discardedBytes++;
    }
  }

  function pushInParts(chunk: string): void {
    for (let at = 0; at < chunk.length; at += SPARE) {
      bytes.set(bytes.subarray(start, end));
      end -= start;
      start = 0;
      push(chunk.substr(at, SPARE));
    }
  }

  function flush(): void {
    for (push(""); start < end; push("")) {
      start++;
      framer.discardedBytes++;
    }
  }

  return framer;
}
