import { ALL_FRAMES, Decoder, type AnyMessage } from "@tcm-compass/core";
import { concat } from "../../text/source.js";
import type { Damage, Stretch } from "./entry.js";

/** More than the decoder holds back, which is one longest datagram. */
const HISTORY = 4200;

/** How many bytes of a damaged stretch are kept to show. */
export const SHOWN = 32;

const LONGEST_FRAME = 264;

interface LaneListener {
  frame(stretch: Stretch, message: AnyMessage): void;
  damage(stretch: Stretch, cause: Damage): void;
}

function causeOf({ bytes, length }: Stretch): Damage {
  const claimed = (bytes[0]! << 8) | bytes[1]!;
  const known = Object.values(ALL_FRAMES).some(({ id }) => id === bytes[2]);
  if (!known || claimed < 5 || claimed > LONGEST_FRAME) return "stray bytes";
  return claimed > length ? "cut short" : "bad CRC";
}

/** One direction of a line, cut into frames and the damage between them. */
export class Lane {
  /** When its last bytes came, if that is known. */
  time?: number;
  readonly decoder = new Decoder((message, offset, length) => {
    this.#reportDamage(offset);
    this.#explained = offset + length;
    const bytes = this.#copy(offset, length);
    this.listener.frame({ offset: offset + this.#skipped, length, bytes }, message);
  });

  #window: Uint8Array = new Uint8Array();
  #windowStart = 0;
  /** The offset up to which every byte has been reported. */
  #explained = 0;
  /** The first bytes of a damaged stretch that has left the window. */
  #damageStart?: Uint8Array;
  #skipped = 0;
  /** Whether the next bytes may be the rest of a frame that began among the skipped ones. */
  #afterSkip = false;

  constructor(private readonly listener: LaneListener) {}

  push(bytes: Uint8Array): void {
    // The next frame may share the last byte of the one before.
    const settled = this.#explained - 1 - this.#windowStart;
    const drop = Math.max(0, settled, this.#window.length - HISTORY);
    if (this.#explained < this.#windowStart + drop) {
      this.#damageStart ??= this.#copy(this.#explained, SHOWN);
    }
    this.#window = concat([this.#window.subarray(drop), bytes]);
    this.#windowStart += drop;
    this.decoder.push(bytes);
  }

  flush(): void {
    this.decoder.flush();
    this.#reportDamage(this.#windowStart + this.#window.length);
  }

  /** Passes over bytes that a tap left out, and over the frames that they were part of. */
  skip(count: number): void {
    this.decoder.flush();
    this.#reportDamage(this.#windowStart + this.#window.length, true);
    this.#skipped += count;
    this.#afterSkip = true;
  }

  #copy(offset: number, length: number): Uint8Array {
    return this.#window.slice(offset - this.#windowStart, offset - this.#windowStart + length);
  }

  #reportDamage(end: number, beforeSkip = false): void {
    const offset = this.#explained;
    const length = end - offset;
    const start = this.#damageStart;
    const isRest = this.#afterSkip && length < LONGEST_FRAME;
    this.#damageStart = undefined;
    this.#afterSkip = false;
    if (length <= 0) return;
    const bytes = start?.slice(0, length) ?? this.#copy(offset, Math.min(length, SHOWN));
    this.#explained = end;
    const stretch = { offset: offset + this.#skipped, length, bytes };
    const cause = causeOf(stretch);
    const isStart = beforeSkip && (length < 3 || cause === "cut short");
    if (!isRest && !isStart) this.listener.damage(stretch, cause);
  }
}
