import type { AnyReading } from "../log/rows.js";
import type { NorthReference } from "../log/writer.js";
import { formatTime } from "../text/values.js";
import { navigationOf, wrap, type NavigationOptions } from "./heading.js";

/** Angles are in radians. `null` withdraws a value. */
export interface SignalKDelta {
  context: string;
  updates: {
    $source: string;
    timestamp: string;
    values: {
      path: string;
      value: number | { roll: number; pitch: number; yaw?: number } | null;
    }[];
  }[];
}

/** To a millionth, which is far finer than a module measures. */
function radians(degrees: number): number {
  return Math.round((degrees * Math.PI * 1e6) / 180) / 1e6 + 0;
}

function bearing(degrees?: number): number | null {
  return degrees === undefined ? null : radians(wrap(degrees, 360));
}

/** A Signal K delta for a reading in degrees. A distorted or missing heading becomes `null`. */
export function signalKDelta(
  reading: AnyReading,
  reference: NorthReference,
  options: NavigationOptions = {},
): SignalKDelta {
  const now = navigationOf(reading, reference, options);
  const { pitch, roll, variation } = now;
  const yaw = bearing(now.magnetic);
  const attitude =
    pitch === undefined || roll === undefined
      ? null
      : { roll: radians(roll), pitch: radians(pitch), ...(yaw !== null && { yaw }) };
  const entries = Object.entries({
    headingMagnetic: yaw,
    ...(variation !== undefined && {
      headingTrue: bearing(now.true),
      magneticVariation: radians(variation),
    }),
    attitude,
  });
  const values = entries.map(([name, value]) => ({ path: `navigation.${name}`, value }));
  const timestamp = formatTime(reading.time);
  return { context: "vessels.self", updates: [{ $source: "tcm.compass", timestamp, values }] };
}
