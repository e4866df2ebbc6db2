import { crc16, Decoder, type Message } from "@tcm-compass/core";
import type { Alarm, Alarms } from "./alarms.js";

/** PNI's sample code gives up on a datagram after this long. */
const STALL_MS = 500;
/** Three bytes at the slowest rate. */
const SILENCE_MS = 100;

/** The module's own parser: one that finds its footing again, or one that trusts any length. */
export class Receiver {
  readonly #decoder: Decoder;
  readonly #giveUp: Alarm;
  /** The bytes given to the decoder, and how many of them ended in a frame or a silence. */
  #pushed = 0;
  #settled = 0;
  #deaf = false;
  /** The datagram that the trusting parser is collecting. */
  #held: number[] = [];

  constructor(alarms: Alarms, onMessage: (message: Message) => void) {
    this.#decoder = new Decoder((message, offset, length) => {
      this.#settled = offset + length;
      if (!this.#deaf) onMessage(message);
    });
    this.#giveUp = alarms.create(() => this.#flush());
  }

  set bigEndian(value: boolean) {
    this.#decoder.bigEndian = value;
  }

  get inDatagram(): boolean {
    return this.#giveUp.at !== undefined;
  }

  push(bytes: Uint8Array, now: number): void {
    this.#decode(bytes);
    if (this.#settled < this.#pushed) this.#giveUp.set(now + SILENCE_MS);
    else this.#giveUp.clear();
  }

  /** `byteTime` lets a long datagram arrive on a slow line. */
  pushTrusting(bytes: Uint8Array, now: number, byteTime: number): void {
    for (const byte of bytes) {
      if (this.#held.push(byte) < 2) continue;
      const length = (this.#held[0]! << 8) | this.#held[1]!;
      if (this.#held.length === 2) {
        this.#giveUp.set(now + Math.max(STALL_MS, length <= 264 ? 2 * length * byteTime : 0));
      }
      if (this.#held.length < length) continue;
      const datagram = Uint8Array.from(this.#held.splice(0));
      this.#giveUp.clear();
      if (length >= 5 && !crc16(datagram)) this.#decode(datagram);
    }
  }

  /** Forgets a partial datagram. Not for use while a message is being delivered. */
  reset(): void {
    this.#deaf = true;
    this.#flush();
    this.#deaf = false;
  }

  #decode(bytes: Uint8Array): void {
    this.#pushed += bytes.length;
    this.#decoder.push(bytes);
  }

  #flush(): void {
    this.#giveUp.clear();
    this.#held = [];
    this.#decoder.flush();
    this.#settled = this.#pushed;
  }
}
