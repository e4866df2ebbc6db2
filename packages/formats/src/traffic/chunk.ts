import type { Traffic } from "@tcm-compass/core";

/** Bytes of the line. A capture says when and which way they went; a dump may not. */
export type TrafficChunk = Pick<Traffic, "bytes"> &
  Partial<Traffic> & {
    /** How many more bytes followed on the line but were not recorded. 0 means an unknown number. */
    missing?: number;
    /** `time` is when a program asked for the bytes, so a pause need not be one of the line. */
    buffered?: boolean;
  };

/** Told of what a reader skipped, or of bytes that the tool left out. */
export type Warn = (text: string) => void;

const PAIRS = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) =>
  byte.toString(16).toUpperCase().padStart(2, "0"),
);

/** Bytes as `00 05 01 EF D4`. */
export function formatHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => PAIRS[byte]).join(" ");
}

/** Adds the bytes of an even number of hex digits to `bytes`. */
export function addPairs(digits: string, bytes: number[]): void {
  for (let at = 0; at < digits.length; at += 2) bytes.push(parseInt(digits.slice(at, at + 2), 16));
}
