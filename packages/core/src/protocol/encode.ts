import type { Format } from "../tables/formats.js";
import type { Message } from "../tables/frames.js";
import { checkChoice, checkRange, checkSettings, invalid } from "./checks.js";
import { componentId, rowOf, settingRow } from "../driver/rows.js";
import { crc16 } from "./crc.js";
import { writeNumber } from "./numbers.js";
import { ON_HOST } from "./platform.js";
import { FLAG_NAMES, FRAME_IDS, LAYOUTS, METHOD_ROWS, NUMBER_TYPES } from "./wire.js";

type Fields = Record<string, unknown>;

export interface ByteOrder {
  /** The module's `bigEndian` setting. Default true. */
  bigEndian?: boolean;
}

/** On a board, the build has turned each frame's name into its ID. */
export function frameId(frame: string): number {
  return ON_HOST ? rowOf("frame", frame, FRAME_IDS) : (frame as unknown as number);
}

/** Makes the datagram for a message. Throws `INVALID_VALUE` for anything that does not fit. */
export function encode(message: Message, options?: ByteOrder): Uint8Array {
  const out = [0, 0];

  // A board sends only a host's frames, with values that its driver has checked.
  function write(key: string, format: Format, value: unknown): unknown {
    if (format === "Boolean" || format === "SyncMode") {
      if (ON_HOST) checkChoice(key, value, [false, true]);
      return out.push(+value! * (format === "Boolean" ? 1 : 100));
    }
    if (format === "Method") return write(key, "UInt32", rowOf(key, value, METHOD_ROWS)[0]);
    if (format === "FilterAxis") {
      return ON_HOST ? out.push(3) && write(key, "UInt8", value ?? 1) : out.push(3, 1);
    }
    if (format === "SettingId") {
      if (ON_HOST && !settingRow(value)[1]) throw invalid(key, "one that kSetConfig has", value);
      return out.push(settingRow(value)[1]);
    }
    if (format === "SettingValue") {
      const row = settingRow((key = (message as Fields).setting as string));
      if (ON_HOST && message.frame === "kSetConfig") checkSettings({ [key]: value });
      const choices = row[3];
      if (typeof choices === "object") value = row[2]! + checkChoice(key, value, choices);
      return write(key, row[0], value);
    }
    if (format === "Taps" || format === "Components") {
      if (ON_HOST && !(Array.isArray(value) && value.length <= 32)) {
        throw invalid(key, "a list of at most 32", value);
      }
      out.push((value as unknown[]).length);
      return (value as unknown[]).map((item) =>
        format === "Taps" ? write(key, "Float64", item) : out.push(componentId(item)),
      );
    }
    if (ON_HOST && format === "Reading") {
      if (typeof value !== "object" || !value) throw invalid(key, "an object", value);
      out.push(Object.keys(value).length);
      return Object.entries(value).map((entry) => {
        const id = componentId(entry[0]);
        return out.push(id) && write(entry[0], FLAG_NAMES[id] ? "Boolean" : "Float32", entry[1]);
      });
    }
    if (ON_HOST && format === "Text") {
      if (typeof value !== "string" || value.length !== 4)
        throw invalid(key, "4 characters", value);
      return value.split("").map((character) => write(key, "UInt8", character.charCodeAt(0)));
    }
    if (ON_HOST && format === "Score") {
      const score = value === "aborted" ? 179.8 : value === "not applicable" ? 99.99 : value;
      return write(key, "Float32", score);
    }
    if (ON_HOST) {
      const whole = format[0] === "U";
      const max = whole ? Math.pow(256, NUMBER_TYPES[format]![1]) - 1 : 3.4028235e38;
      checkRange(key, value, whole ? 0 : -max, max, whole);
    }
    return writeNumber(
      format,
      value as number,
      out,
      ON_HOST ? options?.bigEndian !== false : options!.bigEndian!,
    );
  }

  if (ON_HOST && (message.frame === "unknown" || message.frame === "malformed")) {
    write("id", "UInt8", message.id);
    checkRange("The payload's length", message.payload?.length, 0, 4091);
    for (const byte of message.payload) out.push(byte);
  } else {
    const layout = LAYOUTS[(out[2] = frameId(message.frame))] ?? {};
    for (const key of Object.keys(layout)) write(key, layout[key]!, (message as Fields)[key]);
  }
  const length = out.length + 2;
  out[0] = length >> 8;
  out[1] = length & 0xff;
  const crc = crc16(out);
  out.push(crc >> 8, crc);
  return new Uint8Array(out);
}
