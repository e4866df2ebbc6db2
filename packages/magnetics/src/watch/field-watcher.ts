import { tcmError, type Reading } from "@tcm-compass/core";
import { toDegrees, toRadians } from "../geometry/angles.js";
import { toVector } from "../geometry/points.js";
import { cross, dot, length, type Vector } from "../geometry/vector.js";
import { Reference, type FieldShape } from "./reference.js";

/** What a `FieldWatcher` needs of each reading. */
export const WATCH_COMPONENTS = ["magX", "magY", "magZ", "accelX", "accelY", "accelZ"] as const;

export interface FieldWatchOptions {
  /** The undisturbed field, as `earthField` gives it. Default: that of the first 3 s. */
  reference?: FieldShape;
  /** µT by which strength and dip together may miss the reference. Default 0.7. */
  tolerance?: number;
}

export interface FieldCheck {
  /** Whether the heading of this reading is not to be trusted. */
  disturbed: boolean;
  /** What the reading shows, or NaN if it lacks a component. */
  field: FieldShape;
  /** What it was compared with. Absent until learning is over. */
  reference?: FieldShape;
}

const DEFAULT_TOLERANCE = 0.7;
/** µT. The Earth's field is 22 to 67, and a steel hull can weaken it. */
const EARTHLY = { least: 10, most: 100 };
/** A passing field can match the reference for a moment, so an alarm outlasts its cause. */
const HOLD_MS = 1000;
/** How long a wave is remembered, and the most acceleration, in g, that is put down to waves. */
const SWAY = { memoryMs: 30_000, most: 0.1 };

/**
 * Notices a bent field by its strength and dip, which turning and tilting leave alone. It cannot
 * see a disturbance that only turns the field about the vertical.
 */
export class FieldWatcher {
  readonly #reference: Reference;
  readonly #tolerance: number;
  #lastTime?: number;
  #sinceAlarm = Infinity;
  #sway = 0;

  constructor({ reference, tolerance = DEFAULT_TOLERANCE }: FieldWatchOptions = {}) {
    if (!(tolerance > 0 && tolerance < Infinity)) {
      throw tcmError("INVALID_VALUE", `The tolerance must be over 0 µT, not ${tolerance}.`);
    }
    if (reference && !(isEarthly(reference) && Math.abs(reference.dip) <= 90)) {
      const range = `a strength of ${EARTHLY.least} to ${EARTHLY.most} µT and a dip of -90 to 90°`;
      throw tcmError("INVALID_VALUE", `The reference must have ${range}.`);
    }
    this.#reference = new Reference(reference);
    this.#tolerance = tolerance;
  }

  /** Judges the next reading. One that lacks a component counts as disturbed. */
  check(
    reading: Partial<Reading<(typeof WATCH_COMPONENTS)[number]>> & { time: number },
  ): FieldCheck {
    const gravity = toVector(reading.accelX, reading.accelY, reading.accelZ);
    const field = shapeOf(toVector(reading.magX, reading.magY, reading.magZ), gravity);
    // A clock that is set back must not hold an alarm until it has caught up.
    const elapsed = Math.max(0, reading.time - (this.#lastTime ?? reading.time));
    this.#lastTime = reading.time;
    this.#sinceAlarm += elapsed;

    if (!isEarthly(field)) this.#sinceAlarm = 0;
    else {
      this.#trackSway(length(gravity), elapsed);
      const measured = { ...field, sway: toDegrees(this.#sway) };
      const { strength, dip } = this.#reference.miss(measured);
      // The least disturbance, in µT, that would explain both.
      const departure = Math.hypot(strength, field.strength * toRadians(dip));
      if (departure > this.#tolerance) this.#sinceAlarm = 0;
      this.#reference.add(measured, elapsed, this.#sinceAlarm < HOLD_MS);
    }
    return { disturbed: this.#sinceAlarm < HOLD_MS, field, reference: this.#reference.settled };
  }

  /** Waves tilt the measured vertical, and so the dip, by about as much as they change its length. */
  #trackSway(gravity: number, elapsed: number): void {
    const remembered = this.#sway * Math.exp(-elapsed / SWAY.memoryMs);
    this.#sway = Math.max(remembered, Math.min(Math.abs(gravity - 1), SWAY.most));
  }
}

function shapeOf(field: Vector, gravity: Vector): FieldShape {
  const dip = toDegrees(Math.atan2(dot(field, gravity), length(cross(field, gravity))));
  return { strength: length(field), dip: length(gravity) > 0 ? dip : NaN };
}

function isEarthly({ strength, dip }: FieldShape): boolean {
  return strength >= EARTHLY.least && strength <= EARTHLY.most && Number.isFinite(dip);
}
