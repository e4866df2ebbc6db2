import type { SwitchLiteral, SwitchSpec } from "./spec.js";

/** What can go wrong. A chance is per frame from the module, or per write by the host. */
// prettier-ignore
export const FAULTS = {
  flippedBits:   { default: 0, max: 1, help: "The chance of a flipped bit, in either direction." },
  junk:          { default: 0, max: 1, help: "The chance of up to 8 junk bytes first, in either direction." },
  truncation:    { default: 0, max: 1, help: "The chance that the end is cut off, in either direction." },
  lostCommands:  { default: 0, max: 1, help: "The chance that a write never reaches the module." },
  lostReplies:   { default: 0, max: 1, help: "The chance that a frame never reaches the host." },
  lateReplies:   { default: 0, max: 1, help: "The chance that a frame is late. Later ones queue behind it." },
  lateBy:        { default: 500, max: 3_600_000, unit: "ms", help: "How late a late frame is." },
  roundTrip:     { default: 0, max: 60_000, unit: "ms", help: "The time that a radio link adds, half in each direction." },
  deafAfterOpen: { default: 0, max: 60_000, unit: "ms", help: "How long the adapter passes nothing after each opening. A pty cannot see an opening." },
  instantReplies:{ default: false, help: "Bytes take no time, so a reply can arrive before write() returns." },
  chunkSize:     { default: 0, max: 4096, unit: "bytes", help: "Deliver at most this many bytes at once. 0 for no limit." },
  reusedBuffer:  { default: false, help: "Deliver views into one buffer, which is then overwritten." },
  failedSave:    { default: false, help: "kSave stores nothing and reports an error." },
  brownOutEvery: { default: 0, max: 604_800_000, unit: "ms", help: "Lose power for a moment this often. 0 for never." },
} as const satisfies Record<string, SwitchSpec>;

export type Faults = SwitchLiteral<typeof FAULTS, "roundTrip" | "deafAfterOpen">;
