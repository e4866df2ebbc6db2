/**
 * The contents of a register: the bytes that the module holds, in big-endian order. They end in
 * the register's numbers, if it has any. Keeping bytes lets any value be put back as it was found.
 */
export type Contents = Uint8Array;

export function viewOf(contents: Contents): DataView {
  return new DataView(contents.buffer, contents.byteOffset);
}

/** Turns big-endian contents into little-endian ones, and back. */
export function swapByteOrder(contents: Contents): Contents {
  const first = contents.length % 4;
  return contents.map((byte, at) => (at < first ? byte : contents[first + ((at - first) ^ 3)]!));
}

function floatAt(contents: Contents, at: number, size: number): number {
  return size === 8 ? viewOf(contents).getFloat64(at) : viewOf(contents).getFloat32(at);
}

/** The floats of `size` bytes in which the contents end. */
export function floatsIn(contents: Contents, size: number): number[] {
  const floats = [];
  for (let at = contents.length % size; at < contents.length; at += size) {
    floats.push(floatAt(contents, at, size));
  }
  return floats;
}

export function sameBytes(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return a.length === b.length;
}

/** Allows for rounding: some units hold PNI's filters with another last byte. */
export function nearlySame(a: Contents, b: Contents, floatSize: number): boolean {
  const first = a.length % floatSize;
  if (a.length !== b.length || !sameBytes(a.subarray(0, first), b.subarray(0, first))) return false;
  for (let at = first; at < a.length; at += floatSize) {
    const one = floatAt(a, at, floatSize);
    const other = floatAt(b, at, floatSize);
    if (one !== other && !(Math.abs(one / other - 1) < 1e-6)) return false;
  }
  return true;
}
