import { ALL_COMPONENTS } from "../tables/family-components.js";
import type { AnyComponentValues, ComponentSpec } from "../tables/family-components.js";
import { COMPONENT_NAMES, FLOAT_NAMES } from "./wire.js";

/** An offset beyond any frame, which ends the loop and fails the check after it. */
const AMISS = 1e9;

/**
 * The quick way through a kGetDataResp, whose payload lies from `at` to `end`. Gives nothing if
 * the payload is amiss. May read 4 bytes past `end`.
 */
export function decodeReading(
  view: DataView,
  bytes: Uint8Array,
  at: number,
  end: number,
  littleEndian: boolean,
): Partial<AnyComponentValues> | undefined {
  const reading: Record<string, unknown> = {};
  let count = bytes[at++]!;
  for (; at < end; count--) {
    const name = FLOAT_NAMES[bytes[at]!];
    if (name) reading[name] = view.getFloat32((at += 5) - 4, littleEndian);
    else at = readOther(reading, view, at, end, littleEndian);
  }
  if (at === end && !count) return reading;
}

/**
 * The same, tuned for a compiler. V8 takes as long over four stores by a computed name as over the
 * frame's CRC, so the angles are stored by name. An interpreter would pay for the extra text.
 */
export function decodeReadingOnHost(
  view: DataView,
  bytes: Uint8Array,
  at: number,
  end: number,
  littleEndian: boolean,
): Partial<AnyComponentValues> | undefined {
  const reading: Record<string, unknown> = {};
  let count = bytes[at++]!;
  for (; at < end; count--) {
    const name = FLOAT_NAMES[bytes[at]!];
    if (!name) {
      at = readOther(reading, view, at, end, littleEndian);
      continue;
    }
    const value = view.getFloat32((at += 5) - 4, littleEndian);
    if (name === "heading") reading.heading = value;
    else if (name === "pitch") reading.pitch = value;
    else if (name === "roll") reading.roll = value;
    else reading[name] = value;
  }
  if (at === end && !count) return reading;
}

/** Reads a component that is no plain Float32, and gives the offset of the next. */
function readOther(
  reading: Record<string, unknown>,
  view: DataView,
  at: number,
  end: number,
  littleEndian: boolean,
): number {
  const name = COMPONENT_NAMES[view.getUint8(at++)];
  if (!name) return AMISS;
  const scale = (ALL_COMPONENTS[name] as ComponentSpec).scale;
  if (scale) {
    reading[name] = view.getFloat32(at, littleEndian) * scale;
    return at + 4;
  }
  const format = ALL_COMPONENTS[name].format;
  if (format === "Quaternion") {
    if (at + 16 > end) return AMISS;
    reading[name] = {
      x: view.getFloat32(at, littleEndian),
      y: view.getFloat32(at + 4, littleEndian),
      z: view.getFloat32(at + 8, littleEndian),
      w: view.getFloat32(at + 12, littleEndian),
    };
    return at + 16;
  }
  const byte = view.getUint8(at);
  if (format === "UInt8") reading[name] = byte;
  else if (byte > 1) return AMISS;
  else reading[name] = !!byte;
  return at + 1;
}
