/** A file's content: whole, or as a stream of chunks such as Node's `createReadStream` gives. */
export type Source = string | Uint8Array | AsyncIterable<Uint8Array>;

const CHUNK = 65_536;

/** The bytes of a source in bounded pieces, so that no reader holds much at once. */
export async function* chunksOf(source: Source): AsyncGenerator<Uint8Array, void> {
  if (typeof source === "string") source = new TextEncoder().encode(source);
  for await (const bytes of ArrayBuffer.isView(source) ? [source] : source) {
    for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK);
  }
}

export function concat(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** Reads `size` bytes ahead, or all if there are fewer. `chunks` still starts at the first. */
export async function peek(
  source: Source,
  size: number,
): Promise<{ head: Uint8Array; chunks: AsyncIterable<Uint8Array>; close(): Promise<unknown> }> {
  const rest = chunksOf(source);
  const pieces: Uint8Array[] = [];
  for (let length = 0; length < size;) {
    const { value } = await rest.next();
    if (!value) break;
    pieces.push(new Uint8Array(value));
    length += value.length;
  }
  const ahead = concat(pieces);
  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    try {
      yield ahead;
      yield* rest;
    } finally {
      await rest.return();
    }
  }
  return { head: ahead.subarray(0, size), chunks: chunks(), close: () => rest.return() };
}
