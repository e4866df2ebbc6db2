/** Milliseconds for a start bit, eight data bits and a stop bit. */
export function byteTime(baudRate: number): number {
  return 10_000 / baudRate;
}

/** What a receiver makes of bytes sent at another rate. A glitch too short to read gives FFh. */
export function misread(bytes: Uint8Array, sentAt: number, readAt: number): Uint8Array {
  const level = (time: number): number => {
    const bit = Math.floor(time);
    const byte = bytes[Math.floor(bit / 10)];
    return byte === undefined ? 1 : (((byte | 0x100) << 1) >> (bit % 10)) & 1;
  };
  const step = sentAt / readAt;
  const read: number[] = [];
  for (let edge = 0; edge < bytes.length * 10; edge++) {
    if (level(edge) || (edge > 0 && !level(edge - 1))) continue;
    let byte = 0;
    for (let bit = 0; bit < 8; bit++) byte |= level(edge + (bit + 1.5) * step) << bit;
    read.push(byte);
    edge = Math.floor(edge + 9.5 * step);
  }
  return Uint8Array.from(read);
}
