/**
 * The framer of a board, tuned by hand for an interpreter, which pays for every token that it reads.
 * It skips any header whose length does not suit its ID, having no time for such a frame's CRC.
 *
 * It runs only on Espruino, where a typed array's `set` takes a string as bytes.
 */
import { ONE_BYTE, TWO_BYTES } from "./crc.js";
import { ENVELOPE_BYTES, type FrameBuffer } from "./datagram.js";
import { MAX_LENGTHS } from "./wire.js";

/** The longest frame, with 32 filter taps. Four more bytes are for `decodeReading`. */
const BUFFER_BYTES = 264 + 4;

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
  let held = "";
  /** The length of the frame that has begun, or else of the shortest. */
  let length = ENVELOPE_BYTES;
  const bytes = new Uint8Array(BUFFER_BYTES);

  function scan(): void {
    while (held.length >= length) {
      bytes.set(held.substr(0, length) as never);
      if (length === ENVELOPE_BYTES) {
        length = framer.view.getUint16(0);
        if (!(length >= ENVELOPE_BYTES && length <= MAX_LENGTHS[bytes[2]!]!)) skipByte();
        else if (length === ENVELOPE_BYTES) check();
      } else check();
    }
  }

  function check(): void {
    let crc = 0;
    for (const word of new Uint16Array(bytes.buffer, 0, length >> 1)) {
      crc = TWO_BYTES[(crc ^= word) & 0xff]! ^ ONE_BYTE[crc >> 8]!;
    }
    if (crc !== (length & 1 && bytes[length - 1])) return skipByte(1);
    held = held.substr(length);
    receive(bytes[2]!, framer, 3, length - 2);
    length = ENVELOPE_BYTES;
  }

  function skipByte(crcErrors?: number): void {
    held = held.substr(1);
    length = ENVELOPE_BYTES;
    framer.discardedBytes++;
    if (crcErrors) framer.crcErrors++;
  }

  const framer: SmallFramer = {
    bytes,
    view: new DataView(bytes.buffer),
    discardedBytes: 0,
    crcErrors: 0,
    push: (chunk) => (held += chunk).length >= length && scan(),
    flush: () => {
      for (; held; scan()) skipByte();
    },
  };
  return framer;
}
