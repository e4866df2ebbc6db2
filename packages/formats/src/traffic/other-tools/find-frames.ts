import { ALL_FRAMES, Decoder } from "@tcm-compass/core";

interface FoundFrame {
  offset: number;
  length: number;
  from: "host" | "module";
}

/** Finds well-formed frames of known kinds, which tell a TCM's line from any other bytes. */
export function findFrames(bytes: Uint8Array): FoundFrame[] {
  const found: FoundFrame[] = [];
  const decoder = new Decoder(
    (message, offset, length) => {
      if ("payload" in message) return;
      found.push({ offset, length, from: ALL_FRAMES[message.frame].from });
    },
    { model: "unknown" },
  );
  decoder.push(bytes);
  decoder.flush();
  return found;
}
