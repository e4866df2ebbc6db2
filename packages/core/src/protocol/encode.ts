import type { Format } from "../tables/formats.js";
import type { Message } from "../tables/frames.js";
import { checkChoice, checkRange, checkSetting, idOf, invalid } from "./checks.js";
import { crc16 } from "./crc.js";
import { sizeOf, writeNumber } from "./numbers.js";
import {
  COMPONENT_NAMES,
  COMPONENT_SIZES,
  CONFIG_NAMES,
  FRAME_NAMES,
  LAYOUTS,
  METHOD_NAMES,
  SETTING_ROWS,
} from "./wire.js";

export interface ByteOrder {
  /** The module's `bigEndian` setting. Default true. */
  bigEndian?: boolean;
}

/** Makes the datagram for a message. Throws `INVALID_VALUE` for anything that does not fit. */
export function encode(message: Message, options?: ByteOrder): Uint8Array {
  const bigEndian = options?.bigEndian !== false;
  const fields = message as unknown as Record<string, unknown>;
  const out = [0, 0];

  function write(key: string, format: Format, value: unknown): void {
    if (format === "Boolean" || format === "SyncMode") {
      out.push(checkChoice(key, value, [false, true]) * (format === "Boolean" ? 1 : 100));
    } else if (format === "Text") {
      if (typeof value !== "string" || value.length !== 4) {
        throw invalid(key, "4 characters", value);
      }
      for (let i = 0; i < 4; i++) write(key, "UInt8", value.charCodeAt(i));
    } else if (format === "Score") {
      const placeholder = value === "aborted" ? 179.8 : value === "not applicable" ? 99.99 : value;
      write(key, "Float32", placeholder);
    } else if (format === "Method") {
      write(key, "UInt32", idOf(key, value, METHOD_NAMES));
    } else if (format === "SettingId") {
      out.push(idOf(key, value, CONFIG_NAMES));
    } else if (format === "SettingValue") {
      const name = fields.setting as string;
      const row = SETTING_ROWS[name]!;
      if (message.frame === "kSetConfig") checkSetting(name, value);
      const choices = row[2];
      const isChoice = typeof choices === "object";
      write(name, row[0], isChoice ? row[1]! + checkChoice(name, value, choices) : value);
    } else if (format === "FilterAxis") {
      out.push(3);
      write(key, "UInt8", value ?? 1);
    } else if (format === "Taps" || format === "Components" || format === "Reading") {
      const list = format === "Reading" && value ? Object.keys(value) : value;
      if (!Array.isArray(list)) throw invalid(key, "a list", value);
      checkRange("The number of " + key, list.length, 0, 32);
      out.push(list.length);
      list.forEach((item) => {
        if (format === "Taps") return write(key, "Float64", item);
        const id = idOf("A component", item, COMPONENT_NAMES);
        out.push(id);
        if (format === "Reading") {
          const measured = (value as Record<string, unknown>)[item];
          write(item, COMPONENT_SIZES[id] === 1 ? "Boolean" : "Float32", measured);
        }
      });
    } else {
      const whole = format[0] === "U";
      const max = whole ? Math.pow(256, sizeOf(format)) - 1 : 3.4e38;
      checkRange(key, value, whole ? 0 : -max, max, whole);
      writeNumber(format, value as number, out, bigEndian);
    }
  }

  if (message.frame === "unknown" || message.frame === "malformed") {
    write("id", "UInt8", message.id);
    checkRange("The payload's length", message.payload?.length, 0, 4091);
    for (const byte of message.payload) out.push(byte);
  } else {
    const id = idOf("frame", message.frame, FRAME_NAMES);
    const layout = LAYOUTS[id]?.split(" ") ?? [];
    out.push(id);
    for (let i = 0; i < layout.length; i += 2) {
      write(layout[i]!, layout[i + 1] as Format, fields[layout[i]!]);
    }
  }
  out[0] = (out.length + 2) >> 8;
  out[1] = (out.length + 2) & 0xff;
  writeNumber("UInt16", crc16(out), out, true);
  return new Uint8Array(out);
}
