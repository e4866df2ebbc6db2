import { ALL_FRAMES, Decoder } from "@tcm-compass/core";

interface FoundFrame {
  offset: number;
  length: number;
  from: "host" | "module";
}

let found: FoundFrame[] = [];
/** How many bytes the decoder had been given before this search. */
let start = 0;

/** Shared, since making one for each call of a long strace would take half the time. */
const decoder = /* @__PURE__ */ new Decoder(
  (message, offset, length) => {
    if ("payload" in message) return;
    found.push({ offset: offset - start, length, from: ALL_FRAMES[message.frame].from });
  },
  { model: "unknown" },
);

/** Finds well-formed frames of known kinds, which tell a TCM's line from any other bytes. */
export function findFrames(bytes: Uint8Array): FoundFrame[] {
  found = [];
  decoder.push(bytes);
  decoder.flush();
  start += bytes.length;
  return found;
}
