import { concat } from "../../text/source.js";
import type { TrafficChunk } from "../chunk.js";
import { findFrames } from "./find-frames.js";

/** How many bytes may pass without a frame before the arrows are taken as they stand. */
const MOST_HELD = 4096;

const OTHER_WAY = { sent: "received", received: "sent" } as const;

/**
 * Swaps sent and received if the first frame shows that they are reversed. An arrow only says
 * which of the tap's two ends sent the bytes, not which of them is the module.
 */
export async function* withTrueDirections(
  chunks: AsyncIterable<TrafficChunk>,
): AsyncGenerator<TrafficChunk, void> {
  const sides: Record<"sent" | "received", Uint8Array[]> = { sent: [], received: [] };
  const held: TrafficChunk[] = [];
  let reversed: boolean | undefined;
  let size = 0;
  for await (const chunk of chunks) {
    held.push(chunk);
    if (reversed === undefined && chunk.direction) {
      sides[chunk.direction].push(chunk.bytes);
      const [frame] = findFrames(concat(sides[chunk.direction]));
      if (frame) reversed = (frame.from === "host") !== (chunk.direction === "sent");
    }
    if ((size += chunk.bytes.length || 1) > MOST_HELD) reversed ??= false;
    if (reversed === undefined) continue;
    for (const next of held.splice(0)) {
      yield reversed && next.direction ? { ...next, direction: OTHER_WAY[next.direction] } : next;
    }
  }
  yield* held;
}
