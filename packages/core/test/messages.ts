import { CALIBRATION_METHODS, COMPONENTS, Decoder, FRAMES, SETTINGS } from "@tcm-compass/core";
import fc from "fast-check";
import { expect } from "vitest";

/** Matches `value` with each of its numbers right to four decimals. */
export function near(value) {
  if (typeof value === "number") return expect.closeTo(value, 4);
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(near);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, near(item)]));
}

export function decodeAll(chunks, options) {
  const messages = [];
  const decoder = new Decoder((message) => messages.push(message), options);
  for (const chunk of chunks) decoder.push(chunk);
  decoder.flush();
  return messages;
}

/** CRC-16/XMODEM bit by bit, as its definition has it. */
export function referenceCrc(bytes) {
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc;
}

/** A datagram made without the encoder. */
export function datagram(id, payload = []) {
  const head = [(payload.length + 5) >> 8, (payload.length + 5) & 0xff, id, ...payload];
  const crc = referenceCrc(head);
  return Uint8Array.from([...head, crc >> 8, crc & 0xff]);
}

const float = (min = -1e6, max = 1e6) => fc.float({ min, max, noNaN: true });

function settingValue({ format, choices, min, max }) {
  if (choices) return fc.constantFrom(...choices);
  if (format === "Boolean") return fc.boolean();
  return format === "Float32" ? float(min, max) : fc.integer({ min, max });
}

const configs = Object.entries(SETTINGS).filter(([, row]) => row.id);
const components = Object.keys(COMPONENTS);

const BY_FORMAT = {
  UInt8: fc.nat(255),
  UInt16: fc.nat(65535),
  UInt32: fc.nat(2 ** 31 - 1).map((half) => half * 2 + 1),
  Float32: float(),
  Boolean: fc.boolean(),
  SyncMode: fc.boolean(),
  FilterAxis: fc.nat(6),
  Text: fc.string({ minLength: 4, maxLength: 4 }),
  Score: fc.oneof(float(0, 90), fc.constantFrom("aborted", "not applicable")),
  Method: fc.constantFrom(...Object.keys(CALIBRATION_METHODS)),
  SettingId: fc.constantFrom(...configs.map(([name]) => name)),
  Components: fc.shuffledSubarray(components),
  Taps: fc.array(fc.double({ min: -1, max: 1, noNaN: true }), { maxLength: 32, size: "max" }),
  Reading: fc.record(
    Object.fromEntries(
      components.map((name) => [
        name,
        COMPONENTS[name].format === "Boolean" ? fc.boolean() : float(),
      ]),
    ),
    { requiredKeys: [], noNullPrototype: true },
  ),
};

export function anyOf(frame) {
  const { fields = {} } = FRAMES[frame];
  const record = (shape) =>
    fc.record({ frame: fc.constant(frame), ...shape }, { noNullPrototype: true });
  if (fields.value) {
    return fc.oneof(
      ...configs.map(([name, row]) =>
        record({ setting: fc.constant(name), value: settingValue(row) }),
      ),
    );
  }
  return record(Object.fromEntries(Object.entries(fields).map(([key, f]) => [key, BY_FORMAT[f]])));
}

export const anyMessage = fc.oneof(...Object.keys(FRAMES).map(anyOf));
