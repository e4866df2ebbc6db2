/**
 * CRC-16/XMODEM. The register and the tables hold their two bytes swapped, so that a step takes
 * one little-endian word and needs no shift to the left.
 */

/** The CRC of each single byte. Filled by formula, as bit by bit takes a second on a board. */
export const ONE_BYTE = new Uint16Array(256).map((_, byte) => {
  const mixed = byte ^ (byte >> 4);
  return ((mixed << 4) & 0xff) ^ (mixed >> 3) ^ (mixed << 13) ^ (mixed << 8);
});

/** The same for each byte followed by a zero. */
export const TWO_BYTES = ONE_BYTE.map((crc) => ONE_BYTE[crc & 0xff]! ^ (crc >> 8));

/** CRC-16/XMODEM. An intact datagram, its own CRC included, gives 0. */
export function crc16(bytes: Uint8Array | readonly number[]): number {
  let crc = 0;
  for (const byte of bytes) crc = ONE_BYTE[(crc & 0xff) ^ byte]! ^ (crc >> 8);
  return ((crc & 0xff) << 8) | (crc >> 8);
}

/** Zero exactly if these `length` bytes end in their own CRC. */
export function crcResidue(bytes: Uint8Array, from: number, length: number): number {
  let crc = 0;
  for (let at = from; at + 1 < from + length; at += 2) {
    crc ^= bytes[at]! | (bytes[at + 1]! << 8);
    crc = TWO_BYTES[crc & 0xff]! ^ ONE_BYTE[crc >> 8]!;
  }
  return length & 1 ? crc ^ bytes[from + length - 1]! : crc;
}
