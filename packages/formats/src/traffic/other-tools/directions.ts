import { concat } from "../../text/source.js";
import type { TrafficChunk } from "../chunk.js";
import { FrameFinder } from "./find-frames.js";

/** How many bytes may pass without a frame before the arrows are taken as they stand. */
const PATIENCE = 4096;

const OTHER_WAY = { sent: "received", received: "sent" } as const;

/**
 * Turns the directions round if the first frame shows that the tap has them so. An arrow only says
 * which of the tap's two ends sent the bytes, not which of them is the module.
 */
export async function* oriented(
  chunks: AsyncIterable<TrafficChunk>,
): AsyncGenerator<TrafficChunk, void> {
  const finder = new FrameFinder();
  const sides = { sent: new Uint8Array(), received: new Uint8Array() } as Record<
    string,
    Uint8Array
  >;
  const held: TrafficChunk[] = [];
  let reversed: boolean | undefined;
  let size = 0;
  for await (const chunk of chunks) {
    held.push(chunk);
    if (reversed === undefined && chunk.direction) {
      const side = (sides[chunk.direction] = concat([sides[chunk.direction]!, chunk.bytes]));
      const [frame] = finder.find(side);
      if (frame) reversed = (frame.from === "host") !== (chunk.direction === "sent");
    }
    if ((size += chunk.bytes.length || 1) > PATIENCE) reversed ??= false;
    if (reversed === undefined) continue;
    for (const next of held.splice(0)) {
      yield reversed && next.direction ? { ...next, direction: OTHER_WAY[next.direction] } : next;
    }
  }
  yield* held;
}
