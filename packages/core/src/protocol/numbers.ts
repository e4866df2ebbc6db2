export type NumberFormat = `${"UInt" | "SInt"}${8 | 16 | 32}` | "Float32" | "Float64";

type Accessors = Record<string, (offset: number, value?: number) => number>;

const scratch = new DataView(new ArrayBuffer(8));

export function sizeOf(format: NumberFormat): number {
  return Number(format.slice(format[0] === "F" ? 5 : 4)) / 8;
}

function accessorOf(format: NumberFormat): string {
  return format.replace("UI", "Ui").replace("SI", "I");
}

/**
 * What to XOR with a byte's big-endian position to find it on the wire. Little-endian mode
 * reverses at most four bytes, so a Float64 keeps its high half first: DCBA HGFE.
 */
function swapMask(size: number, bigEndian: boolean): number {
  return bigEndian ? 0 : Math.min(size, 4) - 1;
}

export function readNumber(format: NumberFormat, bytes: Uint8Array, bigEndian: boolean): number {
  const mask = swapMask(bytes.length, bigEndian);
  for (let i = 0; i < bytes.length; i++) scratch.setUint8(i, bytes[i ^ mask]!);
  return (scratch as unknown as Accessors)["get" + accessorOf(format)]!(0);
}

/** Appends `value` to `out`. */
export function writeNumber(
  format: NumberFormat,
  value: number,
  out: number[],
  bigEndian: boolean,
): void {
  const size = sizeOf(format);
  const mask = swapMask(size, bigEndian);
  (scratch as unknown as Accessors)["set" + accessorOf(format)]!(0, value);
  for (let i = 0; i < size; i++) out.push(scratch.getUint8(i ^ mask));
}
