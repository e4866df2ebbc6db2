import { NUMBER_TYPES } from "./wire.js";

type Accessors = Record<string, (offset: number, value?: number) => number>;

const scratch = new Uint8Array(8);
const accessors = new DataView(scratch.buffer) as unknown as Accessors;

// Little-endian mode reverses at most four bytes, so a Float64 keeps its high half first:
// DCBA HGFE. Hence byte `i` of any size travels at `i ^ ((size - 1) & 3)`.

/** Reads a number from the bytes that `next` gives. */
export function readNumber(format: string, next: () => number, bigEndian: boolean): number {
  const { type, size } = NUMBER_TYPES[format]!;
  for (let i = 0; i < size; i++) scratch[bigEndian ? i : i ^ ((size - 1) & 3)] = next();
  return accessors["get" + type]!(0);
}

/** Appends `value` to `out`. */
export function writeNumber(
  format: string,
  value: number,
  out: number[],
  bigEndian: boolean,
): void {
  const { type, size } = NUMBER_TYPES[format]!;
  accessors["set" + type]!(0, value);
  for (let i = 0; i < size; i++) out.push(scratch[bigEndian ? i : i ^ ((size - 1) & 3)]!);
}
