import { matrix, type Attitude, type SensorSample, type Vector } from "@tcm-compass/magnetics";
import type { Random } from "../random.js";
import type { World } from "../world/world.js";

/** Samples kept: enough for the longest filter. */
export const WINDOW = 32;
const AXES = 6;

/**
 * Noise of one sample, in µT and g. Through the default filter, in the default field, the two
 * together give the data sheet's 0.05° of heading repeatability.
 */
const NOISE = { field: 0.07, gravity: 0.00122 };
/** The largest standard deviation over the window that counts as still. PNI's is unknown. */
const STILL = { field: 0.35, gravity: 0.007 };

/** Noise of a gyro in rad/s, and of a fused angle in degrees. Both are ours. */
const AHRS_NOISE = { rate: 0.001, angle: 0.01 };
/** A rate of turn is measured over this long. */
const RATE_MS = 2;

const UNFILTERED = [1];

/** The magnetometer, the accelerometer, their filter, and the gyros. Samples are made only when asked for. */
export class Sensors {
  readonly #ring = new Float64Array(WINDOW * AXES);
  #newest = 0;
  #newestAt = -Infinity;

  constructor(
    readonly world: World,
    private readonly noise: number,
    private readonly random: Random,
  ) {}

  /** Takes the samples that fell due by `now`, at one every `period` milliseconds. */
  catchUp(now: number, period: number): void {
    // The margin is for rounding, and for a real timer that fires a millisecond early.
    const due = Math.floor((now - this.#newestAt + 1) / period);
    if (due < 1) return;
    this.#newestAt = due > WINDOW ? now : this.#newestAt + due * period;
    for (let age = Math.min(due, WINDOW) - 1; age >= 0; age--) {
      const { field, gravity } = this.world.sense(this.#newestAt - age * period);
      this.#newest = (this.#newest + 1) % WINDOW;
      const at = this.#newest * AXES;
      for (let axis = 0; axis < 3; axis++) {
        this.#ring[at + axis] = field[axis]! + this.#jitter(NOISE.field);
        this.#ring[at + axis + 3] = gravity[axis]! + this.#jitter(NOISE.gravity);
      }
    }
  }

  /** Takes the taps of each axis. */
  filtered(filters: readonly (readonly number[])[]): SensorSample {
    const sum = (axis: number): number => {
      const weights = filters[axis]!.length ? filters[axis]! : UNFILTERED;
      let total = 0;
      for (let age = 0; age < weights.length; age++) total += weights[age]! * this.#at(age, axis);
      return total;
    };
    return { field: [sum(0), sum(1), sum(2)], gravity: [sum(3), sum(4), sum(5)] };
  }

  mean(): SensorSample {
    return this.filtered(Array(AXES).fill(Array(WINDOW).fill(1 / WINDOW)));
  }

  /** The rate of turn about each of the board's axes, right-handed, in rad/s. */
  rates(now: number): Vector {
    const before = matrix.transpose(this.world.orientation(now - RATE_MS / 2));
    const turn = matrix.multiply(before, this.world.orientation(now + RATE_MS / 2));
    const rate = (row: 0 | 1 | 2, column: 0 | 1 | 2): number =>
      (500 * (turn[row][column] - turn[column][row])) / RATE_MS + this.#jitter(AHRS_NOISE.rate);
    return [rate(2, 1), rate(0, 2), rate(1, 0)];
  }

  attitudeNoise(): Attitude {
    const angle = (): number => this.#jitter(AHRS_NOISE.angle);
    return { heading: angle(), pitch: angle(), roll: angle() };
  }

  isStill(): boolean {
    // Noise alone must never count as movement.
    const allowance = Math.max(1, this.noise / 2);
    for (let axis = 0; axis < AXES; axis++) {
      let [sum, squares] = [0, 0];
      for (let age = 0; age < WINDOW; age++) {
        sum += this.#at(age, axis);
        squares += this.#at(age, axis) ** 2;
      }
      const limit = allowance * (axis < 3 ? STILL.field : STILL.gravity);
      if (squares / WINDOW - (sum / WINDOW) ** 2 > limit ** 2) return false;
    }
    return true;
  }

  #at(age: number, axis: number): number {
    return this.#ring[((this.#newest - age) & (WINDOW - 1)) * AXES + axis]!;
  }

  #jitter(deviation: number): number {
    return this.noise && this.noise * deviation * this.random.normal();
  }
}
