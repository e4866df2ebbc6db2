import { COMPONENTS, SETTINGS, type Message } from "@tcm-compass/core";
import { quote } from "../text/messages.js";
import { formatTime, shortFloat } from "../text/values.js";
import { formatHex } from "./chunk.js";
import type { TrafficEntry } from "./explainer.js";
import { DEGREES_PER_MIL } from "./oddness.js";

const SHOWN = 32;

function excerpt(bytes: Uint8Array, length: number): string {
  return `${formatHex(bytes.subarray(0, SHOWN))}${length > SHOWN ? " …" : ""}`;
}

function show(value: unknown): string {
  if (typeof value === "number") return String(shortFloat(value));
  return Array.isArray(value) ? `[${value.map(show).join(",")}]` : String(value);
}

function pair(name: string, value: unknown, sentInMils?: boolean): string {
  const rows: Record<string, { label: string; unit?: string }>[] = [COMPONENTS, SETTINGS];
  const unit = rows[0]![name]?.unit ?? rows[1]![name]?.unit ?? "";
  const wire = sentInMils && unit === "°" ? ` (${show(Number(value) / DEGREES_PER_MIL)} mil)` : "";
  return `${name}=${show(value)}${unit}${wire}`;
}

function valuesOf(message: Message, sentInMils?: boolean): string[] {
  if ("payload" in message) {
    const { id, payload } = message;
    const reason = "reason" in message ? [`(${message.reason})`] : [];
    return [`id=${id}`, `payload=[${excerpt(payload, payload.length)}]`, ...reason];
  }
  if ("type" in message)
    return [`type=${quote(message.type)}`, `revision=${quote(message.revision)}`];
  if ("value" in message) return [pair(message.setting, message.value)];
  if ("setting" in message) return [message.setting];
  return Object.entries("reading" in message ? message.reading : message)
    .filter(([name]) => name !== "frame")
    .map(([name, value]) => pair(name, value, sentInMils));
}

/** What an entry says, without its time and offset, as one line that is safe for a terminal. */
export function describeEntry(entry: TrafficEntry): string {
  if (entry.kind === "wake-up") return "wake-up byte";
  if (entry.kind === "damage") {
    const size = `${entry.length} byte${entry.length === 1 ? "" : "s"}`;
    return `damage (${entry.cause}), ${size}: ${excerpt(entry.bytes, entry.length)}`;
  }
  const { message, sentInMils, doubt } = entry;
  return [message.frame, ...valuesOf(message, sentInMils), ...(doubt ? [`(${doubt})`] : [])].join(
    " ",
  );
}

function jsonValue(value: unknown): unknown {
  if (typeof value === "number") return Number.isFinite(value) ? shortFloat(value) : String(value);
  if (value instanceof Uint8Array) return formatHex(value);
  // Filter taps have double precision.
  if (typeof value !== "object" || Array.isArray(value)) return value;
  const object: Record<string, unknown> = {};
  for (const [key, item] of Object.entries(value!)) object[key] = jsonValue(item);
  return object;
}

/** An entry as one line of JSON: a message's own keys, or `damage` or `wakeUp`, and its place. */
export function entryJson(entry: TrafficEntry): string {
  const { direction, offset, length } = entry;
  const time = entry.time === undefined ? undefined : formatTime(entry.time);
  const place = { time, direction, offset, length };
  if (entry.kind === "wake-up") return JSON.stringify({ wakeUp: true, ...place });
  if (entry.kind === "damage") {
    return JSON.stringify({ damage: entry.cause, ...place, bytes: formatHex(entry.bytes) });
  }
  const { bigEndian, byteOrder, sentInMils, doubt } = entry;
  const message = jsonValue(entry.message) as object;
  const json = JSON.stringify(
    Object.assign(message, place, { bigEndian, byteOrder, sentInMils, doubt }),
  );
  // A module's name may hold control characters that JSON lets through.
  return json.replace(/[\x7f-\xff]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`);
}
