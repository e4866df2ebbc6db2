/** Ten megabytes of readings, and our way through them. */
import { Decoder, encode } from "../packages/core/dist/index.js";
import { Random } from "./random.js";

export const FRAME_BYTES = 26;
const FRAME_COUNT = Math.floor(10e6 / FRAME_BYTES);
export const MEGABYTES = (FRAME_COUNT * FRAME_BYTES) / 1e6;

const generator = new Random(1);
export const random = (): number => generator.next();

export function frames(): Buffer {
  const distinct = Array.from({ length: 1000 }, () => {
    const [heading, pitch, roll] = [random() * 360, random() * 90, random() * 180];
    return encode({ frame: "kGetDataResp", reading: { heading, pitch, roll, temperature: 20.5 } });
  });
  return Buffer.concat(Array.from({ length: FRAME_COUNT }, (_, i) => distinct[i % 1000]!));
}

export function cut(bytes: Buffer, nextSize: () => number): Buffer[] {
  const chunks = [];
  for (let at = 0; at < bytes.length;) chunks.push(bytes.subarray(at, (at += nextSize())));
  return chunks;
}

/** Gives the number of readings. */
export function decode(chunks: readonly Buffer[], passes = 1): number {
  let count = 0;
  const decoder = new Decoder((message) => {
    if (message.frame === "kGetDataResp" && message.reading.heading! >= 0) count++;
  });
  for (let pass = 0; pass < passes; pass++) for (const chunk of chunks) decoder.push(chunk);
  return count;
}

export function expectAll(count: number): void {
  if (count !== FRAME_COUNT) throw new Error(`${count} of ${FRAME_COUNT} frames arrived`);
}
