/** Whether the sensor turned. A still one that passes a magnet also traces a ring. */
import type { Reading } from "@tcm-compass/core";
import { quantile, relativeSpread } from "../fit/statistics.js";
import { largestGap, toDegrees } from "../geometry/angles.js";
import { distancesFrom, spansOf, toVector } from "../geometry/points.js";
import { add, dot, length, mean, scale, subtract, unit, type Vector } from "../geometry/vector.js";
import { RowStore } from "./sampling.js";
import { coversHalfSphere, type Shape } from "./shape.js";

/**
 * What else a row of a log tells. Only the direction of `accel` counts. The gyros count only with
 * a `time`, which may have any start.
 */
export type Motion = Partial<Reading<"heading" | `${"gyro" | "accel"}${"X" | "Y" | "Z"}`>>;

export type Turn =
  | { status: "confirmed" | "assumed" }
  | { status: "doubted"; /** Why, as a clause. */ reason: string };

/** Degrees. A ring takes 225° of turn, and a sphere far more tilt than this. */
const TURNED = { fully: 180, hardly: 45 };
const TILTED = { fully: 30, hardly: 5 };
/** Seconds. Over a longer step, a rate says little about the turn. */
const LONGEST_STEP = 2;

function angleBetween(a: Vector, b: Vector): number {
  return toDegrees(Math.acos(Math.min(1, Math.abs(dot(unit(a), unit(b))))));
}

/** Sums up the heading, gyros and accelerometer of a log in bounded memory. */
export class TurnEvidence {
  /** Rounded to 0.05, which keeps the set small and serves for radians too. */
  readonly #headings = new Set<number>();
  readonly #gravity = new RowStore();
  /** The gyros' integral. */
  readonly #turned = new RowStore();
  #last: { time: number; angles: Vector } = { time: NaN, angles: [0, 0, 0] };

  add({ time = NaN, heading = NaN, ...axes }: Motion): void {
    const rates = toVector(axes.gyroX, axes.gyroY, axes.gyroZ);
    const gravity = toVector(axes.accelX, axes.accelY, axes.accelZ);
    if (Math.abs(heading) <= 360) this.#headings.add(Math.round(20 * heading) / 20);
    if (length(gravity) > 0) this.#gravity.add(gravity);
    // Gyros that are switched off give zeros.
    if (!(length(rates) > 0)) return;
    const step = (time - this.#last.time) / 1000;
    const counts = step > 0 && step <= LONGEST_STEP;
    this.#last = { time, angles: add(this.#last.angles, scale(rates, counts ? step : 0)) };
    if (counts) this.#turned.add(this.#last.angles);
  }

  /** `rows` are the field, in the log's order. */
  judge(shape: Shape, rows: readonly Vector[]): Turn {
    const [gyros, heading] = [this.#gyroSpan(), this.#headingSpan()];
    // A phone's "linear acceleration" has gravity taken out, and points anywhere.
    const isGravity = relativeSpread(this.#gravity.rows.map(length)) < 0.25;
    const gravity = isGravity ? this.#gravity.rows.map(unit) : [];
    const down = mean(gravity);
    const tilt = gravity.length ? toDegrees(quantile(distancesFrom(down, gravity), 0.9)) : NaN;
    const doubted = (reason: string): Turn =>
      coversHalfSphere(shape) ? { status: "assumed" } : { status: "doubted", reason };

    if (gyros < TURNED.hardly) return doubted(`the gyros turned by only ${gyros.toFixed(0)}°`);
    if (gyros > TURNED.fully || heading > TURNED.fully || tilt > TILTED.fully) {
      return { status: "confirmed" };
    }
    // Under strong iron a compass hardly moves in a real turn, but then nor does the field's direction.
    const swept = toDegrees(2 * Math.atan(shape.radius / length(mean(rows))));
    if (heading < swept / 4) return doubted(`the heading changed by only ${heading.toFixed(0)}°`);
    // A turn that keeps gravity still is about the vertical, and gives a level ring.
    const isLevel = shape.normal && angleBetween(shape.normal, down) < TILTED.fully;
    if (tilt < TILTED.hardly && length(down) > 0 && !isLevel) {
      return doubted("the accelerometer shows none of the tilting that this would take");
    }
    const pass = "the field creeps away from one value, makes one loop, and creeps back to it";
    return looksLikePassingMagnet(shape, rows) ? doubted(pass) : { status: "assumed" };
  }

  /** NaN without gyros. */
  #gyroSpan(): number {
    return this.#turned.rows.length > 1 ? Math.hypot(...spansOf(this.#turned.rows)) : NaN;
  }

  /** NaN without a heading, or with zeros in its place. */
  #headingSpan(): number {
    const headings = [...this.#headings];
    if (!headings.some(Boolean)) return NaN;
    const mayBeRadians = headings.every((heading) => Math.abs(heading) <= 6.3);
    return 360 - largestGap(mayBeRadians ? headings.map(toDegrees) : headings);
  }
}

/** How many rows the field takes to get one radius from its start: in all, and once it is moving. */
function departure(rows: readonly Vector[], radius: number): { all: number; moving: number } {
  const away = distancesFrom(rows[0]!, rows).map((distance) => distance / radius);
  const all = away.findIndex((share) => share > 1);
  return {
    all,
    moving: away
      .slice(0, all)
      .reverse()
      .findIndex((share) => share < 0.15),
  };
}

/**
 * A magnet's field fades slowly on both sides of one brief peak, so leaving and returning take longer
 * than the rest of the loop. In a real turn they are a third of the ring, and take less.
 */
function looksLikePassingMagnet({ radius }: Shape, rows: readonly Vector[]): boolean {
  const [out, back] = [departure(rows, radius), departure([...rows].reverse(), radius)];
  const returns = length(subtract(rows.at(-1)!, rows[0]!)) < radius / 2;
  return returns && out.moving + back.moving > rows.length - out.all - back.all;
}
