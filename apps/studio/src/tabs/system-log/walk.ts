import type { Traffic } from "@tcm-compass/core";
import { nextTraffic, type Cursor } from "../../state/traffic.js";

const CHUNKS_AT_A_TIME = 2000;

/** Goes through the traffic from `cursor` to its present end, with pauses for the page to draw. */
export async function walkTraffic(
  onChunk: (traffic: Traffic) => void,
  cursor: Cursor = { block: 0, offset: 0 },
  signal?: AbortSignal,
): Promise<void> {
  for (let count = 1; !signal?.aborted; count++) {
    const traffic = nextTraffic(cursor);
    if (!traffic) return;
    onChunk(traffic);
    if (count % CHUNKS_AT_A_TIME === 0) await new Promise((resolve) => setTimeout(resolve));
  }
}
