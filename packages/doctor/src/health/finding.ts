import type { Finding, Level } from "../types.js";

/** A level with its advice, or nothing where the condition for it does not hold. */
export type Concern = readonly [level: Level, advice: string] | false;

/** A finding with the first of the concerns that holds, or `ok` if none does. */
export function finding(
  id: string,
  label: string,
  summary: string,
  ...concerns: Concern[]
): Finding {
  const concern = concerns.find(Boolean);
  if (!concern) return { id, label, level: "ok", summary };
  return { id, label, level: concern[0], summary, advice: concern[1] };
}
