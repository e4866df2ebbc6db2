import type { Clock } from "@tcm-compass/core";
import { byteTime } from "./uart.js";

/** Bytes that arrive together. */
export interface Burst {
  bytes: Uint8Array;
  baudRate: number;
  /** When the first bit and the last one arrive. */
  start: number;
  end: number;
  /** When the last bit has left the sender. */
  sent: number;
}

/** A USB adapter passes on what it has at about this interval. */
const BURST_MS = 16;
/** Bytes beyond this backlog are lost, as in an overrun. */
const MOST_WAITING_BYTES = 65_536;

/** One direction of a serial line: bytes take time, and keep their order. */
export class Channel {
  /** When the last byte now under way has left the sender. */
  freeAt = 0;
  overrunBytes = 0;
  #queue: Burst[] = [];
  #waitingBytes = 0;
  #timer: unknown;

  constructor(
    private readonly clock: Clock,
    /** Milliseconds in the air, during which the sender is free to go on. */
    private readonly latency: () => number,
    private readonly deliver: (burst: Burst) => void,
  ) {}

  get idle(): boolean {
    return !this.#queue.length;
  }

  send(bytes: Uint8Array, baudRate: number, delay = 0, chunkSize = 0): void {
    if (this.#waitingBytes + bytes.length > MOST_WAITING_BYTES) {
      this.overrunBytes += bytes.length;
      return;
    }
    const each = byteTime(baudRate);
    const size = Math.max(1, Math.floor(Math.min(BURST_MS / each, chunkSize || Infinity)));
    const latency = this.latency();
    this.#waitingBytes += bytes.length;
    this.freeAt = Math.max(this.freeAt, this.clock.now() + delay);
    for (let at = 0; at < bytes.length; at += size) {
      const part = bytes.length <= size ? bytes : bytes.subarray(at, at + size);
      const start = this.freeAt + latency;
      this.freeAt += part.length * each;
      this.#queue.push({
        bytes: part,
        baudRate,
        start,
        end: this.freeAt + latency,
        sent: this.freeAt,
      });
    }
    this.#arm();
  }

  /** Delivers everything now. */
  drain(): void {
    for (const burst of this.clear()) this.deliver(burst);
  }

  /** Drops, and gives, everything under way. */
  clear(): Burst[] {
    if (this.#timer !== undefined) this.clock.clearTimeout(this.#timer);
    this.#timer = undefined;
    this.freeAt = this.#waitingBytes = 0;
    return this.#queue.splice(0);
  }

  /** Drops what has not yet left the sender. */
  cutOff(): void {
    const now = this.clock.now();
    this.#queue = this.clear().filter(({ sent, end }) => sent <= now && end > sent);
    for (const { bytes } of this.#queue) this.#waitingBytes += bytes.length;
    this.#arm();
  }

  #arm(): void {
    const next = this.#queue[0];
    if (!next || this.#timer !== undefined) return;
    this.#timer = this.clock.setTimeout(this.#arrive, Math.max(0, next.end - this.clock.now()));
  }

  #arrive = (): void => {
    this.#timer = undefined;
    // A real timer is coarse: several bursts may be due.
    do {
      const burst = this.#queue.shift();
      if (!burst) break;
      this.#waitingBytes -= burst.bytes.length;
      this.deliver(burst);
    } while (this.#timer === undefined && (this.#queue[0]?.end ?? Infinity) <= this.clock.now());
    this.#arm();
  };
}
