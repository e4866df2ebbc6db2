import { ALL_COMPONENTS, ALL_SETTINGS, DEGREES_PER_MIL } from "@tcm-compass/core";
import { isAngle } from "../../readings/reading.js";
import { describeHeadingStatus } from "../../readings/trust.js";
import { quote } from "../../text/messages.js";
import { formatTime, shortFloat } from "../../text/values.js";
import { formatHex } from "../chunk.js";
import type { AnyTrafficEntry, Meaning } from "./entry.js";
import { SHOWN } from "./lane.js";

const UNITS: Record<string, { label: string; unit?: string }> = {
  ...ALL_COMPONENTS,
  ...ALL_SETTINGS,
};

function excerpt(bytes: Uint8Array, length: number): string {
  return `${formatHex(bytes.subarray(0, SHOWN))}${length > SHOWN ? " …" : ""}`;
}

function show(value: unknown): string {
  if (typeof value === "number") return String(shortFloat(value));
  if (Array.isArray(value)) return `[${value.map(show).join(",")}]`;
  if (typeof value !== "object" || !value) return String(value);
  return `(${Object.entries(value).map(([name, part]) => `${name}=${show(part)}`)})`;
}

function pair(name: string, value: unknown, sentInMils?: boolean): string {
  const unit = UNITS[name]?.unit ?? "";
  const wire = sentInMils && isAngle(name) ? ` (${show(Number(value) / DEGREES_PER_MIL)} mil)` : "";
  const grade = name === "headingStatus" ? ` (${describeHeadingStatus(Number(value))})` : "";
  return `${name}=${show(value)}${unit}${wire}${grade}`;
}

function valuesOf({ message, scoreReport, sentInMils }: Meaning): string[] {
  const pairs = (values: object): string[] =>
    Object.entries(values)
      .filter(([name]) => name !== "frame")
      .map(([name, value]) => pair(name, value, sentInMils));
  if ("payload" in message) {
    const { id, payload } = message;
    const reason = "reason" in message ? [`(${message.reason})`] : [];
    return [`id=${id}`, `payload=[${excerpt(payload, payload.length)}]`, ...reason];
  }
  if ("type" in message)
    return [`type=${quote(message.type)}`, `revision=${quote(message.revision)}`];
  if ("value" in message) return [pair(message.setting, message.value)];
  if ("setting" in message && message.setting) return [message.setting];
  if (scoreReport?.aborted) return [...pairs(message), "(aborted)"];
  return pairs("reading" in message ? message.reading : (scoreReport?.coverageScore ?? message));
}

/** What an entry says, without its time and offset, as one line that is safe for a terminal. */
export function describeEntry(entry: AnyTrafficEntry): string {
  if (entry.kind === "wake-up") return "wake-up byte";
  if (entry.kind === "damage") {
    const size = `${entry.length} byte${entry.length === 1 ? "" : "s"}`;
    return `damage (${entry.cause}), ${size}: ${excerpt(entry.bytes, entry.length)}`;
  }
  const { message, doubt } = entry;
  return [message.frame, ...valuesOf(entry), ...(doubt ? [`(${doubt})`] : [])].join(" ");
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
export function entryJson(entry: AnyTrafficEntry): string {
  const { direction, offset, length } = entry;
  const time = entry.time === undefined ? undefined : formatTime(entry.time);
  const place = { time, direction, offset, length };
  if (entry.kind === "wake-up") return JSON.stringify({ wakeUp: true, ...place });
  if (entry.kind === "damage") {
    return JSON.stringify({ damage: entry.cause, ...place, bytes: formatHex(entry.bytes) });
  }
  const { bigEndian, byteOrder, model, sentInMils, doubt } = entry;
  const { aborted, coverageScore } = entry.scoreReport ?? {};
  const message = jsonValue({ ...entry.message, aborted, coverageScore }) as object;
  const json = JSON.stringify(
    Object.assign(message, place, { bigEndian, byteOrder, model, sentInMils, doubt }),
  );
  // A module's name may hold control characters that JSON lets through.
  return json.replace(/[\x7f-\xff]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`);
}
