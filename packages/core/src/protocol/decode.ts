import type { ComponentValues } from "../tables/components.js";
import type { Format } from "../tables/formats.js";
import type { Message } from "../tables/frames.js";
import { readNumber, sizeOf } from "./numbers.js";
import {
  COMPONENT_NAMES,
  COMPONENT_SIZES,
  CONFIG_NAMES,
  FRAME_NAMES,
  LAYOUTS,
  METHOD_NAMES,
  SETTING_ROWS,
} from "./wire.js";

/**
 * The quick way through a kGetDataResp, whose payload lies from `at` to `end`. Gives nothing if
 * the payload is amiss, and `decodePayload` then says why. May read 4 bytes past `end`.
 */
export function decodeReading(
  view: DataView,
  bytes: Uint8Array,
  at: number,
  end: number,
  littleEndian: boolean,
): Partial<ComponentValues> | undefined {
  const reading: Record<string, number | boolean> = {};
  let count = bytes[at++]!;
  for (; at < end; count--) {
    const id = bytes[at]!;
    if (COMPONENT_SIZES[id] === 4) {
      reading[COMPONENT_NAMES[id]!] = view.getFloat32(at + 1, littleEndian);
      at += 5;
    } else if (COMPONENT_SIZES[id] && bytes[at + 1]! < 2) {
      reading[COMPONENT_NAMES[id]!] = bytes[at + 1] === 1;
      at += 2;
    } else return;
  }
  return at === end && !count ? reading : undefined;
}

/** Gives the message in any payload. Never throws, and keeps no reference to `payload`. */
export function decodePayload(id: number, payload: Uint8Array, bigEndian: boolean): Message {
  const message: Record<string, unknown> = { frame: FRAME_NAMES[id] };
  let at = 0;

  function take(size: number): Uint8Array {
    if (at + size > payload.length) throw "the payload is too short";
    return payload.subarray(at, (at += size));
  }

  function lookUp<T>(what: string, table: Record<number, T | undefined>, key: unknown): T {
    const found = table[key as number];
    if (found === undefined) throw `unknown ${what} ${key}`;
    return found;
  }

  function read(format: Format): unknown {
    if (format === "Boolean") return lookUp("Boolean", [false, true], read("UInt8"));
    if (format === "SyncMode") return lookUp("mode", { 0: false, 100: true }, read("UInt8"));
    if (format === "Method") return lookUp("method", METHOD_NAMES, read("UInt32"));
    if (format === "SettingId") return lookUp("setting", CONFIG_NAMES, read("UInt8"));
    if (format === "Text") return take(4).reduce((text, c) => text + String.fromCharCode(c), "");
    if (format === "FilterAxis") {
      lookUp("filter", { 3: true }, read("UInt8"));
      return read("UInt8");
    }
    if (format === "Score") {
      const score = read("Float32") as number;
      if (Math.abs(score - 179.8) < 1e-3) return "aborted";
      return Math.abs(score - 99.99) < 1e-3 ? "not applicable" : score;
    }
    if (format === "SettingValue") {
      const row = SETTING_ROWS[message.setting as string]!;
      const value = read(row[0]);
      if (typeof row[2] !== "object") return value;
      const choice = row[2][(value as number) - row[1]!];
      if (choice === undefined) throw `unknown ${message.setting} ${value}`;
      return choice;
    }
    if (format === "Taps" || format === "Components" || format === "Reading") {
      const list = [];
      const reading: Record<string, unknown> = {};
      for (let count = read("UInt8") as number; count > 0; count--) {
        const item = read(format === "Taps" ? "Float64" : "UInt8") as number;
        const name = format === "Taps" ? item : lookUp("component", COMPONENT_NAMES, item);
        list.push(name);
        if (format === "Reading") {
          reading[name] = read(COMPONENT_SIZES[item] === 1 ? "Boolean" : "Float32");
        }
      }
      return format === "Reading" ? reading : list;
    }
    return readNumber(format, take(sizeOf(format)), bigEndian);
  }

  if (!message.frame) return { frame: "unknown", id, payload: new Uint8Array(payload) };
  try {
    const layout = LAYOUTS[id]?.split(" ") ?? [];
    for (let i = 0; i < layout.length; i += 2) message[layout[i]!] = read(layout[i + 1] as Format);
    if (at < payload.length) throw "the payload is too long";
    return message as Message;
  } catch (cause) {
    const reason = `${message.frame}: ${cause}`;
    return { frame: "malformed", id, payload: new Uint8Array(payload), reason };
  }
}
