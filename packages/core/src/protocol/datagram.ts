import { crc16 } from "./crc.js";

/** A framer's buffer, in which a datagram lies until its listener returns. */
export interface FrameBuffer {
  readonly bytes: Uint8Array;
  readonly view: DataView;
}

/** The length, the frame ID and the CRC around a payload. */
export const ENVELOPE_BYTES = 5;

/** Wraps a payload for the wire. Length and CRC are big-endian whatever the module's setting. */
export function datagram(id: number, payload: ArrayLike<number>): Uint8Array {
  const length = payload.length + ENVELOPE_BYTES;
  const bytes = new Uint8Array(length);
  bytes.set([length >> 8, length & 0xff, id]);
  bytes.set(payload, 3);
  const crc = crc16(bytes.subarray(0, length - 2));
  bytes.set([crc >> 8, crc & 0xff], length - 2);
  return bytes;
}
