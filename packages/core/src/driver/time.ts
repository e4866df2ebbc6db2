import type { Clock } from "./types.js";

/** What is left of the `ms` that began at `since`, whatever the date has done meanwhile. */
export function remaining(clock: Clock, since: number, ms: number): number {
  return Math.max(0, Math.min(ms, since + ms - clock.now()));
}
