import { ON_HOST } from "./platform.js";

/** CRC-16/XMODEM of each single byte. Filled by formula, as bit by bit takes a second on a board. */
const TABLE = new Uint16Array(256).map((_, byte) => {
  const mixed = byte ^ (byte >> 4);
  return (mixed << 12) ^ (mixed << 5) ^ mixed;
});

/** The same for each byte followed by a zero. */
const SECOND_TABLE = ON_HOST ? TABLE.map((crc) => (crc << 8) ^ TABLE[crc >> 8]!) : TABLE;

/** CRC-16/XMODEM. An intact datagram, its own CRC included, gives 0. */
export function crc16(bytes: Uint8Array | readonly number[]): number {
  let crc = 0;
  for (const byte of bytes) crc = ((crc & 0xff) << 8) ^ TABLE[(crc >> 8) ^ byte]!;
  return crc;
}

/** Zero exactly if the bytes from `from` to `to` end in their own CRC. */
export function crcResidue(bytes: Uint8Array, from: number, to: number): number {
  // An interpreter is quickest with `for-of`, and a compiler with two indexed bytes a step.
  if (!ON_HOST) return crc16(bytes.subarray(from, to));
  let crc = 0;
  let at = from;
  for (; at + 1 < to; at += 2) {
    crc = SECOND_TABLE[(crc >> 8) ^ bytes[at]!]! ^ TABLE[(crc & 0xff) ^ bytes[at + 1]!]!;
  }
  return at < to ? crc ^ (bytes[at]! << 8) : crc;
}
