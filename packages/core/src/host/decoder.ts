import type { ByteOrder } from "../protocol/encode.js";
import { createFramer, flush, MAX_CHUNK, pushBytes } from "../protocol/framer.js";
import type { Framer, MessageListener } from "../protocol/framer.js";

/** Feeds a chunk of any size to a framer, whose buffer is fixed. */
export function pushAll(framer: Framer, bytes: Uint8Array): void {
  if (bytes.length <= MAX_CHUNK) return pushBytes(framer, bytes);
  for (let at = 0; at < bytes.length; at += MAX_CHUNK) {
    pushBytes(framer, bytes.subarray(at, at + MAX_CHUNK));
  }
}

/** Turns bytes, in any chunking, into messages. It loses only damaged frames, in 12 KB of memory. */
export class Decoder {
  readonly #framer: Framer;

  /** `onMessage` also gets the datagram's offset in the stream, and its length. */
  constructor(onMessage: MessageListener, options: ByteOrder = {}) {
    this.#framer = createFramer(onMessage);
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
    flush(this.#framer);
  }
}
