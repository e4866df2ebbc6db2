import type { Traffic } from "@tcm-compass/core";

/** 16 MiB in all: over two hours of polling at the top rate. */
const BLOCK_SIZE = 65_536;
const MAX_BLOCKS = 256;
/** A record begins with its time, its direction and its length. */
const HEAD = 11;

/** A place in the traffic. Blocks are counted from the first ever, dropped ones included. */
export interface Cursor {
  block: number;
  offset: number;
}

// Packed, since an object for each chunk would take several times the memory.
const blocks: { view: DataView; used: number; lineBytes: number }[] = [];
let firstBlock = 0;
let dropped = 0;

export function recordTraffic({ time, direction, bytes }: Traffic): void {
  for (let at = 0; at < bytes.length; at += BLOCK_SIZE - HEAD) {
    const piece = bytes.subarray(at, at + BLOCK_SIZE - HEAD);
    if ((blocks.at(-1)?.used ?? BLOCK_SIZE) + HEAD + piece.length > BLOCK_SIZE) addBlock();
    const block = blocks.at(-1)!;
    const { view, used } = block;
    view.setFloat64(used, time);
    view.setUint8(used + 8, direction === "sent" ? 1 : 0);
    view.setUint16(used + 9, piece.length);
    new Uint8Array(view.buffer).set(piece, used + HEAD);
    block.used += HEAD + piece.length;
    block.lineBytes += piece.length;
  }
}

function addBlock(): void {
  blocks.push({ view: new DataView(new ArrayBuffer(BLOCK_SIZE)), used: 0, lineBytes: 0 });
  if (blocks.length <= MAX_BLOCKS) return;
  dropped += blocks.shift()!.lineBytes;
  firstBlock++;
}

/** Bytes of the line that were let go, oldest first, to make room. */
export function droppedTraffic(): number {
  return dropped;
}

/** Gives the chunk at `cursor` and moves it on, or gives nothing at the end of the traffic so far. */
export function nextTraffic(cursor: Cursor): Traffic | undefined {
  if (cursor.block < firstBlock) Object.assign(cursor, { block: firstBlock, offset: 0 });
  const index = cursor.block - firstBlock;
  const block = blocks[index];
  if (!block) return undefined;
  const { view, used } = block;
  const { offset } = cursor;
  if (offset === used) {
    if (!blocks[index + 1]) return undefined;
    return nextTraffic(Object.assign(cursor, { block: cursor.block + 1, offset: 0 }));
  }
  const bytes = new Uint8Array(view.buffer, offset + HEAD, view.getUint16(offset + 9));
  cursor.offset += HEAD + bytes.length;
  return {
    time: view.getFloat64(offset),
    direction: view.getUint8(offset + 8) ? "sent" : "received",
    bytes,
  };
}
