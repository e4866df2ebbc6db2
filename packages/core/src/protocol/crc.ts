/** CRC-16/XMODEM of each single byte. Filled by formula, as bit by bit takes a second on a board. */
export const CRC_TABLE = new Uint16Array(256).map((_, byte) => {
  const mixed = byte ^ (byte >> 4);
  return (mixed << 12) ^ (mixed << 5) ^ mixed;
});

/** CRC-16/XMODEM. An intact datagram, its own CRC included, gives 0. */
export function crc16(bytes: Uint8Array | readonly number[]): number {
  let crc = 0;
  for (const byte of bytes) crc = ((crc << 8) & 0xff00) ^ CRC_TABLE[(crc >> 8) ^ byte]!;
  return crc;
}
