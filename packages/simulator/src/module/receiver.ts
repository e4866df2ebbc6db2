import { crc16, Decoder } from "@tcm-compass/core";
import type { Alarm, Alarms } from "./alarms.js";
import type { Datagram } from "./wire.js";

/** PNI's sample code gives up on a datagram after this long. */
const STALL_MS = 500;
/** Three bytes at the slowest rate. */
const SILENCE_MS = 100;
const LONGEST_DATAGRAM = 4096;

/** The module's own parser: it resynchronises after noise, or under a quirk trusts any length. */
export class Receiver {
  readonly #decoder: Decoder;
  readonly #giveUp: Alarm;
  /** The bytes given to the decoder, and how many of them ended in a frame or a silence. */
  #pushed = 0;
  #settled = 0;
  /** The last of those bytes, from which payloads are cut. */
  #recent = new Uint8Array();
  #deaf = false;
  /** The datagram that the trusting parser is collecting. */
  #held: number[] = [];

  constructor(alarms: Alarms, onDatagram: (datagram: Datagram) => void) {
    this.#decoder = new Decoder((_, offset, length) => {
      this.#settled = offset + length;
      const at = offset - (this.#pushed - this.#recent.length);
      const payload = this.#recent.subarray(at + 3, at + length - 2);
      if (!this.#deaf) onDatagram({ id: this.#recent[at + 2]!, payload });
    });
    this.#giveUp = alarms.create(() => this.#flush());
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
    const kept = Math.min(LONGEST_DATAGRAM, this.#pushed - this.#settled);
    const recent = new Uint8Array(kept + bytes.length);
    recent.set(this.#recent.subarray(this.#recent.length - kept));
    recent.set(bytes, kept);
    this.#recent = recent;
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
