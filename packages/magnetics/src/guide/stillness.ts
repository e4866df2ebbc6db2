import { toDegrees } from "../geometry/angles.js";
import { rotationFromAttitude, type Attitude } from "../geometry/attitude.js";
import type { Matrix } from "../geometry/matrix.js";
import { dot } from "../geometry/vector.js";

/** Still means within this many degrees for this many milliseconds. */
const WOBBLE = 1.5;
const WINDOW = 1000;

/** Tells whether a stream of attitudes has come to rest. */
export class Stillness {
  still = false;
  #anchor?: { rotation: Matrix; time: number };

  add(reading: Attitude & { time: number }): void {
    // Rotations are compared, since heading and roll jump about when the nose points up or down.
    const rotation = rotationFromAttitude(reading);
    if (!this.#anchor || angleBetween(this.#anchor.rotation, rotation) > WOBBLE) {
      this.#anchor = { rotation, time: reading.time };
    }
    this.still = reading.time - this.#anchor.time >= WINDOW;
  }
}

function angleBetween(a: Matrix, b: Matrix): number {
  const trace = dot(a[0], b[0]) + dot(a[1], b[1]) + dot(a[2], b[2]);
  return toDegrees(Math.acos(Math.max(-1, Math.min(1, (trace - 1) / 2))));
}
