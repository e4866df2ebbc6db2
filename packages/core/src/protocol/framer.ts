/**
 * Finds datagrams in a byte stream that has no start marker, by sliding until length and CRC fit.
 *
 * A header is "likely" when its ID is known and its length suits that ID. Only a likely one is
 * waited for. Any other is held while the search goes on behind it, and gives way to a likely
 * frame inside it, so a false length neither stalls nor swallows good frames.
 */
import { crcResidue } from "./crc.js";
import { MAX_LENGTHS } from "./wire.js";

/** The longest frame that a TCM defines, with 32 filter taps, and the longest that fits a header. */
const LONGEST_DEFINED = 264;
const LONGEST = 4096;

/** The most that one `pushBytes` takes. */
export const MAX_CHUNK = 8192;

/** Gets each datagram whose CRC is good. Its payload lies from `from` to `to`, until it returns. */
export type DatagramListener = (id: number, framer: Framer, from: number, to: number) => void;

export interface Framer {
  readonly onDatagram: DatagramListener;
  readonly bytes: Uint8Array;
  readonly view: DataView;
  discardedBytes: number;
  crcErrors: number;
  /** The first byte that may still begin a frame, and the end of the data. */
  start: number;
  end: number;
  /** Bytes before this are part of a frame, or counted as discarded. */
  counted: number;
  /** The stream offset of the buffer's first byte. */
  base: number;
  /** How far the search has got behind a held header. */
  searched: number;
  /** Where the last good frame or silence ended, which is where the next frame should begin. */
  boundary: number;
}

export function createFramer(onDatagram: DatagramListener): Framer {
  // The spare bytes are for `decodeReading`, which checks lengths afterwards.
  const bytes = new Uint8Array(LONGEST + MAX_CHUNK + 4);
  return {
    onDatagram,
    bytes,
    view: new DataView(bytes.buffer),
    discardedBytes: 0,
    crcErrors: 0,
    start: 0,
    end: 0,
    counted: 0,
    base: 0,
    searched: 0,
    boundary: 0,
  };
}

export function pushBytes(framer: Framer, chunk: ArrayLike<number>): void {
  if (framer.end > LONGEST) compact(framer);
  framer.bytes.set(chunk, framer.end);
  framer.end += chunk.length;
  scan(framer);
}

/** Gives up on a partial frame, and delivers any that lie behind it. */
export function flush(framer: Framer): void {
  scan(framer, true, true);
  discardTo(framer, (framer.boundary = framer.end));
}

/** Delivers every whole frame. `impatient` looks behind likely headers too. */
export function scan(framer: Framer, impatient?: boolean, final?: boolean): void {
  const bytes = framer.bytes;
  let at = framer.start;
  let held = -1;
  while (at + 5 <= framer.end) {
    const length = (bytes[at]! << 8) | bytes[at + 1]!;
    const end = at + length;
    if (length >= 5 && length <= (at === framer.boundary ? LONGEST : LONGEST_DEFINED)) {
      const likely = length <= MAX_LENGTHS[bytes[at + 2]!]!;
      if (end > framer.end) {
        if (likely && !impatient) break;
        if (held < 0 && !final) {
          held = at;
          if (!impatient) at = Math.max(at, framer.searched - 1);
        }
      } else if (crcResidue(bytes, at, length)) {
        if (at === framer.boundary || (likely && held < 0)) framer.crcErrors++;
      } else if (likely || !hidesFrame(framer, at, end)) {
        deliver(framer, at, end);
        at = framer.start;
        held = -1;
        continue;
      }
    }
    at++;
  }
  framer.searched = impatient ? 0 : at;
  if (at > framer.start) discardTo(framer, held >= 0 ? held : at);
}

function deliver(framer: Framer, at: number, end: number): void {
  if (at > framer.counted) discardTo(framer, at);
  framer.counted = framer.boundary = end;
  // A frame that lost its last byte, 00, is made whole by the next one's first: share that byte.
  framer.start = framer.bytes[end - 1] ? end : end - 1;
  framer.onDatagram(framer.bytes[at + 2]!, framer, at + 3, end - 2);
}

/** One false header in 65,536 passes the CRC. A real frame beginning inside gives it away. */
function hidesFrame(framer: Framer, from: number, to: number): boolean {
  const bytes = framer.bytes;
  for (let at = from + 1; at < to - 1; at++) {
    const length = (bytes[at]! << 8) | bytes[at + 1]!;
    const likely = length >= 5 && length <= MAX_LENGTHS[bytes[at + 2]!]!;
    if (likely && at + length <= framer.end && !crcResidue(bytes, at, length)) return true;
  }
  return false;
}

function discardTo(framer: Framer, start: number): void {
  framer.start = start;
  if (start > framer.counted) {
    framer.discardedBytes += start - framer.counted;
    framer.counted = start;
  }
}

function compact(framer: Framer): void {
  const shift = framer.start;
  framer.bytes.set(framer.bytes.subarray(shift, framer.end));
  framer.start = 0;
  framer.end -= shift;
  framer.counted -= shift;
  framer.base += shift;
  framer.searched -= shift;
  framer.boundary -= shift;
}
