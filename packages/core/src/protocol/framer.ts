import type { Message } from "../tables/frames.js";
import { decodePayload, decodeReading } from "./decode.js";
import { MAX_LENGTHS } from "./wire.js";

/** The longest frame that a TCM defines: 32 filter taps. */
const LONGEST_DEFINED = 264;

export type MessageListener = (message: Message, offset: number, length: number) => void;

/** What differs between an interpreter with little memory and a compiler with plenty. */
export interface FramerTuning {
  /** The longest datagram to recognise, and the room for more bytes behind it. */
  longest: number;
  room: number;
  /** Zero exactly if the bytes from `from` to `to` end in their own CRC. */
  residue(bytes: Uint8Array, from: number, to: number): number;
}

/**
 * Finds datagrams in a byte stream that has no start marker, by sliding until length and CRC fit.
 *
 * A header is "likely" when its ID is known and its length suits that ID. Only a likely one is
 * waited for. Any other is held while the search goes on behind it, and gives way to a likely
 * frame inside it, so a false length neither stalls nor swallows good frames.
 */
export class Framer {
  bigEndian = true;
  discardedBytes = 0;
  crcErrors = 0;

  private readonly _bytes: Uint8Array;
  private readonly _view: DataView;
  /** The stream offset of the buffer's first byte. */
  private _base = 0;
  /** The first byte that may still begin a frame, and the end of the data. */
  private _start = 0;
  private _end = 0;
  /** Bytes before this are part of a frame, or counted as discarded. */
  private _counted = 0;
  /** How far the search has got behind a held header. */
  private _searched = 0;
  /** Where the last good frame or silence ended, which is where the next frame should begin. */
  private _boundary = 0;

  constructor(
    private readonly _onMessage: MessageListener,
    private readonly _tuning: FramerTuning,
  ) {
    // The spare bytes are for `decodeReading`, which checks lengths afterwards.
    this._bytes = new Uint8Array(_tuning.longest + _tuning.room + 4);
    this._view = new DataView(this._bytes.buffer);
  }

  /** Whether bytes are waiting to become a frame. */
  pending(): boolean {
    return this._end > this._counted;
  }

  /** Takes at most `tuning.room` bytes. */
  push(chunk: ArrayLike<number>): void {
    if (this._end + chunk.length + 4 > this._bytes.length) this._compact();
    this._bytes.set(chunk, this._end);
    this._end += chunk.length;
    this.scan();
  }

  /** Gives up on a partial frame, and delivers any that lie behind it. */
  flush(): void {
    this.scan(true, true);
    this._discardTo(this._end);
    this._boundary = this._end;
  }

  /** Delivers every whole frame. `impatient` looks behind likely headers too. */
  scan(impatient?: boolean, final?: boolean): void {
    const bytes = this._bytes;
    let at = this._start;
    let held = -1;
    while (at + 5 <= this._end) {
      const length = (bytes[at]! << 8) | bytes[at + 1]!;
      const likely = length <= MAX_LENGTHS[bytes[at + 2]!]!;
      const longest = at === this._boundary ? this._tuning.longest : LONGEST_DEFINED;
      if (length < 5 || length > longest) {
        at++;
      } else if (at + length > this._end) {
        if (likely && !impatient) break;
        if (held < 0 && !final) held = at;
        at = held === at && !impatient ? Math.max(at + 1, this._searched) : at + 1;
      } else if (this._tuning.residue(bytes, at, at + length)) {
        if (at === this._boundary || (likely && held < 0)) this.crcErrors++;
        at++;
      } else if (likely || !this._hidesFrame(at, at + length)) {
        this._deliver(at, at + length);
        at = this._start;
        held = -1;
      } else {
        at++;
      }
    }
    this._searched = impatient ? 0 : at;
    this._discardTo(held < 0 ? at : held);
  }

  private _deliver(at: number, end: number): void {
    const bytes = this._bytes;
    if (at > this._counted) this.discardedBytes += at - this._counted;
    this._counted = this._boundary = end;
    // A frame that lost its last byte, 00, is made whole by the next one's first: share that byte.
    this._start = bytes[end - 1] ? end : end - 1;
    const reading =
      bytes[at + 2] === 5 && decodeReading(this._view, bytes, at + 3, end - 2, !this.bigEndian);
    this._onMessage(
      reading
        ? { frame: "kGetDataResp", reading }
        : decodePayload(bytes[at + 2]!, bytes.subarray(at + 3, end - 2), this.bigEndian),
      this._base + at,
      end - at,
    );
  }

  /** One false header in 65,536 passes the CRC. A real frame beginning inside gives it away. */
  private _hidesFrame(from: number, to: number): boolean {
    const bytes = this._bytes;
    for (let at = from + 1; at < to - 1; at++) {
      const length = (bytes[at]! << 8) | bytes[at + 1]!;
      const fits = length >= 5 && length <= MAX_LENGTHS[bytes[at + 2]!]!;
      if (fits && at + length <= this._end && !this._tuning.residue(bytes, at, at + length)) {
        return true;
      }
    }
    return false;
  }

  private _discardTo(start: number): void {
    this._start = start;
    if (start > this._counted) {
      this.discardedBytes += start - this._counted;
      this._counted = start;
    }
  }

  private _compact(): void {
    const shift = this._start;
    this._bytes.set(this._bytes.subarray(shift, this._end));
    this._base += shift;
    this._start = 0;
    this._end -= shift;
    this._counted -= shift;
    this._searched -= shift;
    this._boundary -= shift;
  }
}
