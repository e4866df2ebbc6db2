import { CRC_TABLE } from "../protocol/crc.js";
import type { ByteOrder } from "../protocol/encode.js";
import { Framer, type FramerTuning, type MessageListener } from "../protocol/framer.js";

/** The CRC of a byte followed by a zero, so that the loop below takes two bytes a step. */
const SECOND_TABLE = CRC_TABLE.map((crc) => (crc << 8) ^ CRC_TABLE[crc >> 8]!);

export const HOST_TUNING: FramerTuning = {
  longest: 4096,
  room: 8192,
  residue(bytes, from, to) {
    let crc = 0;
    let at = from;
    for (; at + 1 < to; at += 2) {
      crc = SECOND_TABLE[(crc >> 8) ^ bytes[at]!]! ^ CRC_TABLE[(crc & 0xff) ^ bytes[at + 1]!]!;
    }
    return at < to ? crc ^ (bytes[at]! << 8) : crc;
  },
};

/** Feeds a chunk of any size to a framer, whose buffer is fixed. */
export function pushAll(framer: Framer, bytes: Uint8Array): void {
  const { room } = HOST_TUNING;
  if (bytes.length <= room) return framer.push(bytes);
  for (let at = 0; at < bytes.length; at += room) framer.push(bytes.subarray(at, at + room));
}

/** Turns bytes, in any chunking, into messages. It loses only damaged frames, in 12 KB of memory. */
export class Decoder {
  readonly #framer: Framer;

  /** `onMessage` also gets the datagram's offset in the stream, and its length. */
  constructor(onMessage: MessageListener, options: ByteOrder = {}) {
    this.#framer = new Framer(onMessage, HOST_TUNING);
    this.bigEndian = options.bigEndian ?? true;
  }

  /** The byte order of payloads. A change made in `onMessage` holds from the next frame. */
  get bigEndian(): boolean {
    return this.#framer.bigEndian;
  }

  set bigEndian(value: boolean) {
    this.#framer.bigEndian = value;
  }

  /** Bytes that were part of no frame. */
  get discardedBytes(): number {
    return this.#framer.discardedBytes;
  }

  /** Would-be frames whose CRC was wrong. */
  get crcErrors(): number {
    return this.#framer.crcErrors;
  }

  push(bytes: Uint8Array): void {
    pushAll(this.#framer, bytes);
  }

  /** Says that the line fell silent: stops waiting for a partial frame. */
  flush(): void {
    this.#framer.flush();
  }
}
