/** Payloads as the firmware reads and writes them. It shares no codec with the driver under test. */

/** A datagram with a good CRC. */
export interface Datagram {
  id: number;
  payload: Uint8Array;
}

const SIZES = { Boolean: 1, UInt8: 1, UInt16: 2, UInt32: 4, Float32: 4 };
export type NumberFormat = keyof typeof SIZES;

const scratch = new DataView(new ArrayBuffer(8));

export function pack(format: NumberFormat, value: number, bigEndian: boolean): number[] {
  const size = SIZES[format];
  if (format === "Float32") scratch.setFloat32(0, value);
  else scratch.setUint32(0, value);
  const bytes = [];
  for (let at = 4 - size; at < 4; at++) bytes.push(scratch.getUint8(at));
  return bigEndian ? bytes : bytes.reverse();
}

/** Gives NaN unless `bytes` is exactly one number. */
export function unpack(format: NumberFormat, bytes: Uint8Array, bigEndian: boolean): number {
  if (bytes.length !== SIZES[format]) return NaN;
  const ordered = bigEndian ? [...bytes] : [...bytes].reverse();
  const whole = ordered.reduce((sum, byte) => sum * 256 + byte, 0);
  if (format !== "Float32") return whole;
  scratch.setUint32(0, whole);
  return scratch.getFloat32(0);
}

/** What to XOR with a big-endian position in a Float64 to find it on the wire. */
export const TAP_ORDER = { big: 0, littleHalves: 3, swappedHalves: 4, little: 7 };

export function packTaps(taps: readonly number[], order: number): number[] {
  return taps.flatMap((tap) => {
    scratch.setFloat64(0, tap);
    return Array.from({ length: 8 }, (_, i) => scratch.getUint8(i ^ order));
  });
}

export function unpackTaps(bytes: ArrayLike<number>, order: number): number[] {
  return Array.from({ length: bytes.length / 8 }, (_, tap) => {
    for (let i = 0; i < 8; i++) scratch.setUint8(i ^ order, bytes[8 * tap + i]!);
    return scratch.getFloat64(0);
  });
}

/** What little-endian taps become when the two ends disagree on which half comes first. */
export function swapHalves(taps: readonly number[]): number[] {
  return unpackTaps(packTaps(taps, TAP_ORDER.big), TAP_ORDER.swappedHalves);
}
