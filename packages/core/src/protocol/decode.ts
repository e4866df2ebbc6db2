import type { Format } from "../tables/formats.js";
import type { Message } from "../tables/frames.js";
import { readNumber } from "./numbers.js";
import { ON_HOST } from "./platform.js";
import {
  COMPONENT_NAMES,
  FLAG_NAMES,
  FRAME_NAMES,
  LAYOUTS,
  METHOD_ROWS,
  SETTING_ROWS,
} from "./wire.js";

/** Gives the message in any payload. Never throws, and keeps no reference to `payload`. */
export function decodePayload(id: number, payload: Uint8Array, bigEndian: boolean): Message {
  const message: Record<string, unknown> = { frame: ON_HOST ? FRAME_NAMES[id] : id };
  const layout = LAYOUTS[id] ?? {};
  let at = 0;

  function next(): number {
    if (at >= payload.length) throw ON_HOST && "the payload is too short";
    return payload[at++]!;
  }

  function found<T>(value: T | undefined, what?: string | false): T {
    if (value === undefined) throw ON_HOST && `unknown ${what} ${lastNumber}`;
    return value;
  }

  function list(readItem: () => unknown): unknown[] {
    const items = [];
    for (let count = next(); count--;) items.push(readItem());
    return items;
  }

  let lastNumber = 0;
  function number(format: Format): number {
    const value = readNumber(format, next, bigEndian);
    if (ON_HOST) lastNumber = value;
    return value;
  }

  // A board reads only a module's frames, and takes readings the quick way alone.
  function read(format: Format): unknown {
    if (format === "Boolean") return found([false, true][number("UInt8")], ON_HOST && "Boolean");
    if (ON_HOST && format === "SyncMode") {
      return found([false, true][number("UInt8") / 100], "mode");
    }
    if (format === "Text") return String.fromCharCode(next(), next(), next(), next());
    if (format === "Taps") return list(() => number("Float64"));
    if (format === "FilterAxis") {
      return found(number("UInt8") === 3 ? next() : undefined, ON_HOST && "filter");
    }
    if (format === "SettingId") {
      const id = number("UInt8");
      const rows = SETTING_ROWS;
      const name = Object.keys(rows).find((name) => rows[name]![1] === id);
      return found(id ? name : undefined, ON_HOST && "setting");
    }
    if (format === "SettingValue") {
      const row = SETTING_ROWS[message.setting as string]!;
      const value = read(row[0]) as number;
      if (typeof row[3] !== "object") return value;
      return found(row[3][value - row[2]!], ON_HOST && (message.setting as string));
    }
    if (format === "Score") {
      const score = number("Float32");
      if (Math.abs(score - 179.8) < 1e-3) return "aborted";
      return Math.abs(score - 99.99) < 1e-3 ? "not applicable" : score;
    }
    if (ON_HOST && format === "Method") {
      const id = number("UInt32");
      const name = Object.keys(METHOD_ROWS).find((name) => METHOD_ROWS[name]![0] === id);
      return found(name, "method");
    }
    if (ON_HOST && format === "Components") {
      return list(() => found(COMPONENT_NAMES[number("UInt8")], "component"));
    }
    if (ON_HOST && format === "Reading") {
      const entries = list(() => [
        found(COMPONENT_NAMES[number("UInt8")], "component"),
        read(FLAG_NAMES[lastNumber] ? "Boolean" : "Float32"),
      ]);
      return Object.fromEntries(entries as [string, unknown][]);
    }
    return number(format);
  }

  if (ON_HOST && !message.frame) return { frame: "unknown", id, payload: new Uint8Array(payload) };
  try {
    for (const key of Object.keys(layout)) message[key] = read(layout[key]!);
    if (at < payload.length) throw ON_HOST && "the payload is too long";
    return message as Message;
  } catch (cause) {
    if (!ON_HOST) return { id } as Message;
    const reason = `${message.frame}: ${cause}`;
    return { frame: "malformed", id, payload: new Uint8Array(payload), reason };
  }
}
