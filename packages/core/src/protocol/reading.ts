import type { AnyComponentValues } from "../tables/components.js";
import { COMPONENT_NAMES, FLOAT_NAMES, IS_FLAG, SCALES, VALUE_SIZES } from "./wire.js";

/** An offset beyond any frame, which ends the loop and fails the check after it. */
const AMISS = 1e9;

/**
 * A board's way through a kGetDataResp, whose payload lies from `at` to `end`. Gives nothing if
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
  const id = view.getUint8(at++);
  const name = COMPONENT_NAMES[id];
  const next = at + VALUE_SIZES[id]!;
  if (!name || next > end) return AMISS;
  if (SCALES[id]) {
    reading[name] = view.getFloat32(at, littleEndian) * SCALES[id];
  } else if (name === "quaternion") {
    const parts: Record<string, number> = (reading[name] = {});
    for (const part of "xyzw") parts[part] = view.getFloat32((at += 4) - 4, littleEndian);
  } else {
    const byte = view.getUint8(at);
    if (IS_FLAG[id] && byte > 1) return AMISS;
    reading[name] = IS_FLAG[id] ? !!byte : byte;
  }
  return next;
}
