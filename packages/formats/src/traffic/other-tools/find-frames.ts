import { ALL_FRAMES, Decoder } from "@tcm-compass/core";

export interface FoundFrame {
  offset: number;
  length: number;
  from: "host" | "module";
}

/** Finds well-formed frames of known kinds, which tell a TCM's line from any other bytes. */
export class FrameFinder {
  #found: FoundFrame[] = [];
  #start = 0;
  readonly #decoder = new Decoder(
    (message, offset, length) => {
      if ("payload" in message) return;
      this.#found.push({
        offset: offset - this.#start,
        length,
        from: ALL_FRAMES[message.frame].from,
      });
    },
    { model: "unknown" },
  );

  find(bytes: Uint8Array): FoundFrame[] {
    this.#found = [];
    this.#decoder.push(bytes);
    this.#decoder.flush();
    this.#start += bytes.length;
    return this.#found;
  }
}
