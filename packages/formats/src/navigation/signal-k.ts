import type { FamilyReading, NorthReference } from "../readings/reading.js";
import { formatTime } from "../text/values.js";
import { navigationOf, wrap, type Navigation, type NavigationOptions } from "./heading.js";

/**
 * Angles are in radians. `null` withdraws a value. A withdrawn attitude is an object whose `roll`,
 * `pitch` and `yaw` are `null`. Declare a delta as `SignalKDelta<number | null>` to see that.
 */
export interface SignalKDelta<Angle extends number | null = number> {
  context: string;
  updates: {
    $source: string;
    timestamp: string;
    values: {
      path: string;
      value: number | { roll: Angle; pitch: Angle; yaw?: Angle } | null;
    }[];
  }[];
}

type Value = SignalKDelta<number | null>["updates"][number]["values"][number]["value"];

/** The last millionth below π. */
const HALF_TURN = 3.141592;

/** To a millionth, which is far finer than a module measures. */
function radians(degrees: number): number {
  return Math.round((degrees * Math.PI * 1e6) / 180) / 1e6 + 0;
}

function bearing(degrees?: number): number | null {
  return degrees === undefined ? null : radians(wrap(degrees, 360));
}

/** Within ±π, also after rounding. NMEA 2000 has these angles signed, and a larger one overflows. */
function signed(degrees: number): number {
  return Math.max(-HALF_TURN, Math.min(HALF_TURN, radians(wrap(degrees + 180, 360) - 180)));
}

function attitudeOf({ roll, pitch, magnetic }: Navigation): Value {
  // Signal K's converter to NMEA 2000 throws on a plain null.
  if (pitch === undefined || roll === undefined) return { roll: null, pitch: null, yaw: null };
  const yaw = magnetic === undefined ? {} : { yaw: signed(magnetic) };
  return { roll: signed(roll), pitch: signed(pitch), ...yaw };
}

/**
 * A Signal K delta for a reading in degrees. A distorted or missing heading becomes `null`, and a
 * reading that has only its `time` withdraws every value. `rateOfTurn` comes with `gyroZ`, which
 * NaN withdraws.
 */
export function signalKDelta(
  reading: FamilyReading,
  reference: NorthReference,
  options?: NavigationOptions,
): SignalKDelta;
// The released signature above cannot widen to admit the nulls of a withdrawn attitude.
export function signalKDelta(
  reading: FamilyReading,
  reference: NorthReference,
  options: NavigationOptions = {},
): SignalKDelta<number | null> {
  const now = navigationOf(reading, reference, options);
  const withdrawn = now.magnetic === undefined && now.pitch === undefined;
  const entries = Object.entries({
    headingMagnetic: bearing(now.magnetic),
    ...(now.variation !== undefined && {
      headingTrue: bearing(now.true),
      magneticVariation: withdrawn ? null : signed(now.variation),
    }),
    attitude: attitudeOf(now),
    ...(now.hasGyros && {
      rateOfTurn: now.rateOfTurn === undefined ? null : radians(now.rateOfTurn),
    }),
  });
  const values = entries.map(([name, value]) => ({ path: `navigation.${name}`, value }));
  const timestamp = formatTime(reading.time);
  return { context: "vessels.self", updates: [{ $source: "tcm.compass", timestamp, values }] };
}
