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
  const spec: ComponentSpec = ALL_COMPONENTS[name];
  if (spec.scale) {
    reading[name] = view.getFloat32(at, littleEndian) * spec.scale;
    return at + 4;
  }
  if (spec.format === "Quaternion") {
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
  if (spec.format === "UInt8") reading[name] = byte;
  else if (byte > 1) return AMISS;
  else reading[name] = !!byte;
  return at + 1;
}
