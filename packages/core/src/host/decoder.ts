import type { MessageListener } from "../deprecated.js";
import { checkChoice } from "../protocol/checks.js";
import { decodePayload } from "../protocol/decode.js";
import type { ByteOrder, CodecOptions } from "../protocol/encode.js";
import { createFramer, flush, MAX_CHUNK, pushBytes, type Framer } from "../protocol/framer.js";
import { decodeReadingOnHost } from "../protocol/reading.js";
import type { AnyMessage } from "../tables/messages.js";
import { MODELS, type ModelName } from "../tables/models.js";

export type AnyMessageListener = (message: AnyMessage, offset: number, length: number) => void;

/** The message in a datagram that a framer has found. */
export function messageIn(
  id: number,
  { bytes, view }: Framer,
  from: number,
  to: number,
  bigEndian: boolean,
  model?: ModelName,
): AnyMessage {
  const reading = id === 5 && decodeReadingOnHost(view, bytes, from, to, !bigEndian);
  if (reading) return { frame: "kGetDataResp", reading };
  return decodePayload(id, bytes.subarray(from, to), bigEndian, model);
}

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
  #bigEndian: boolean;
  #model?: ModelName;

  /** With a model, even "unknown", it understands the frames of the whole family. */
  constructor(onMessage: AnyMessageListener, options: ByteOrder & { model: ModelName });
  /** `onMessage` also gets the datagram's offset in the stream, and its length. */
  constructor(onMessage: MessageListener, options?: ByteOrder);
  constructor(listener: AnyMessageListener | MessageListener, options: CodecOptions = {}) {
    // Without a model, only the XB's messages come.
    const onMessage = listener as AnyMessageListener;
    this.#framer = createFramer((id, framer, from, to) => {
      const message = messageIn(id, framer, from, to, this.#bigEndian, this.#model);
      onMessage(message, framer.base + from - 3, to - from + 5);
    });
    this.#bigEndian = options.bigEndian ?? true;
    if (options.model !== undefined) this.model = options.model;
  }

  /** Whose calibration frames to expect. A change made in `onMessage` holds from the next frame. */
  get model(): ModelName | undefined {
    return this.#model;
  }

  set model(value: ModelName) {
    checkChoice("model", value, Object.keys(MODELS));
    this.#model = value;
  }

  /** The byte order of payloads. A change made in `onMessage` holds from the next frame. */
  get bigEndian(): boolean {
    return this.#bigEndian;
  }

  set bigEndian(value: boolean) {
    this.#bigEndian = value;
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
