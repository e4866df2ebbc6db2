import type { Received } from "../link/link.js";
import type { CalibrationEvent } from "../module/calibration-events.js";

/** A stream that the session has started for itself. */
export interface OwnStream {
  onReading(received: Received): void;
  /** Called once, whatever ends it. */
  onEnd(): void;
}

/** What the module is doing, as far as the session knows. Only an awake one takes commands. */
export type SessionState =
  /** `needsNudge`: it was last seen asleep or in sync mode. */
  | { name: "unknown"; needsNudge?: boolean }
  /** `settingsKnown`: they were restored and read after the greeting. */
  | { name: "awake"; settingsKnown: boolean }
  /** `own` is absent if the stream is the owner's, handed back. */
  | { name: "streaming"; own?: OwnStream }
  | { name: "sync"; lastReadAt: number }
  | { name: "asleep" }
  | { name: "calibrating"; inbox: CalibrationEvent[] }
  | { name: "closed" };

export type StateName = SessionState["name"];

/** The states that may follow each. The architecture page draws this table. */
// prettier-ignore
export const TRANSITIONS: Record<StateName, readonly StateName[]> = {
  unknown:     ["unknown", "awake", "closed"],
  awake:       ["unknown", "awake", "streaming", "sync", "asleep", "calibrating", "closed"],
  streaming:   ["unknown", "awake", "closed"],
  sync:        ["unknown", "awake", "sync", "closed"],
  asleep:      ["unknown", "awake", "closed"],
  calibrating: ["unknown", "awake", "closed"],
  closed:      [],
};

/** A move that the table lacks has been overtaken by a fault or by closing, and does not happen. */
export function transition(from: SessionState, to: SessionState): SessionState {
  return TRANSITIONS[from.name].includes(to.name) ? to : from;
}

export function needsNudge(state: SessionState): boolean {
  return state.name === "unknown" ? !!state.needsNudge : ["sync", "asleep"].includes(state.name);
}
