/** The `DataView` type and the size of each number format. */
const NUMBER_TYPES: Record<string, { type: string; size: number }> = {
  UInt8: { type: "Uint8", size: 1 },
  UInt16: { type: "Uint16", size: 2 },
  UInt32: { type: "Uint32", size: 4 },
  SInt8: { type: "Int8", size: 1 },
  SInt16: { type: "Int16", size: 2 },
  SInt32: { type: "Int32", size: 4 },
  Float32: { type: "Float32", size: 4 },
  Float64: { type: "Float64", size: 8 },
};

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
