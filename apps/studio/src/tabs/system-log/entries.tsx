import { describeEntry, formatHex, TrafficExplainer } from "@tcm-compass/formats";
import type { AnyTrafficEntry } from "@tcm-compass/formats";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** The most rows that a list shows. */
export const MAX_ROWS = 200;

/** Explains the traffic of any model. It learns which from the traffic itself. */
export function explainerFor(onEntry: (entry: AnyTrafficEntry) => void): TrafficExplainer {
  return new TrafficExplainer(onEntry, { model: "unknown" });
}

export function wayOf({ direction }: AnyTrafficEntry): string {
  return direction === "sent" ? "TX" : direction === "received" ? "RX" : "";
}

export function isFaulty(entry: AnyTrafficEntry): boolean {
  return entry.kind === "frame"
    ? !!entry.doubt || "payload" in entry.message
    : entry.kind === "damage";
}

/** The local time of day, or the offset where a dump has no times. */
function placeOf({ time, offset }: AnyTrafficEntry): string {
  if (time === undefined) return `byte ${offset}`;
  const date = new Date(time);
  return `${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, "0")}`;
}

export function rowOf(entry: AnyTrafficEntry): JSX.Element {
  const [name, ...values] = describeEntry(entry).split(" ");
  return (
    <li
      key={`${entry.direction} ${entry.offset}`}
      class={isFaulty(entry) ? "faulty" : entry.direction}
    >
      <span class="place">
        {placeOf(entry)} <b>{wayOf(entry)}</b>
      </span>
      <span class="meaning">
        <b>{name}</b> {values.join(" ")}
      </span>
      <span class="hex">{formatHex(entry.bytes)}</span>
    </li>
  );
}

interface EntriesProps {
  label: string;
  rows: JSX.Element[];
  /** Keeps the newest row in view. */
  follow?: boolean;
}

export function Entries({ label, rows, follow }: EntriesProps): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    if (follow) list.current!.scrollTop = list.current!.scrollHeight;
  }, [rows, follow]);
  return (
    <ol ref={list} class="entries mono" aria-label={label} tabIndex={0}>
      {rows}
    </ol>
  );
}
