import type { Gap } from "@tcm-compass/core";

/** A lost frame or two leaves a shorter gap than this many milliseconds. */
const SHORTEST_MS = 1500;

/** A warning of a gap in a stream, if it is long enough to tell. Another unit has its own warning. */
export function gapWarning(gap: Gap, shortestMs = SHORTEST_MS): string | undefined {
  const ms = gap.to - gap.from;
  if (gap.reason !== "link" || gap.otherUnit || ms < shortestMs) return undefined;
  return (
    `No reading for ${(ms / 1000).toFixed(1)} s: this program was held up, or the module did not ` +
    "answer. If the module restarted, whatever was not saved is gone."
  );
}
