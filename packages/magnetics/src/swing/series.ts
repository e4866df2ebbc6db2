/** An angle over time, at one value a second, so that any two sources can be compared. */
import { toDegrees, toRadians, turnBetween } from "../geometry/angles.js";
import { refusal } from "./result.js";

/** The means of one second. `time` is in seconds since 1970. */
export interface Second {
  time: number;
  angle: number;
  values: number[];
}

const MOST_DAYS = 7;
/** Seconds. Nothing is known of a longer gap. */
const LONGEST_GAP = 15;
/** Seconds on each side over which a rate of turn is taken, to see past waves and noise. */
const RATE_REACH = 4;

/** Averages samples by the second, in whatever order they come. */
export class SecondMeans {
  readonly #sums = new Map<number, number[]>();

  add(ms: number, angle: number, ...values: number[]): void {
    const second = Math.floor(ms / 1000);
    const radians = toRadians(angle);
    const terms = [1, ms / 1000 - second, Math.sin(radians), Math.cos(radians), ...values];
    const sums = this.#sums.get(second);
    if (sums) terms.forEach((term, i) => (sums[i]! += term));
    else this.#sums.set(second, terms);
  }

  inOrder(): Second[] {
    const seconds = Array.from(this.#sums, ([second, [count, ...sums]]): Second => {
      const [fraction = 0, sine = 0, cosine = 0, ...values] = sums.map((sum) => sum / count!);
      return { time: second + fraction, angle: toDegrees(Math.atan2(sine, cosine)), values };
    });
    return seconds.sort((a, b) => a.time - b.time);
  }
}

/** Gives NaN for a time at which it knows nothing. */
export class AngleSeries {
  readonly start: number;
  /** Not wrapped within a stretch, so that they can be interpolated. */
  readonly angles: Float64Array;

  constructor(seconds: readonly Second[], source: "log" | "track") {
    this.start = Math.ceil(seconds[0]?.time ?? 0);
    const span = (seconds.at(-1)?.time ?? 0) - this.start;
    if (span > MOST_DAYS * 86_400) {
      const limit = `The ${source} spans ${Math.ceil(span / 86_400)} days, and the limit is ${MOST_DAYS}.`;
      throw refusal(`${limit} Keep only the rows of the drive.`);
    }
    this.angles = new Float64Array(Math.floor(span) + 1).fill(NaN);
    let angle = seconds[0]?.angle ?? 0;
    for (let i = 1; i < seconds.length; i++) {
      const [from, to] = [seconds[i - 1]!, seconds[i]!];
      const [turn, gap] = [turnBetween(from.angle, to.angle), to.time - from.time];
      for (let time = Math.ceil(from.time); time <= to.time && gap <= LONGEST_GAP; time++) {
        this.angles[time - this.start] = angle + (turn * (time - from.time)) / gap;
      }
      angle += turn;
    }
  }

  at(time: number): number {
    const index = Math.floor(time - this.start);
    const [before = NaN, after = NaN] = [this.angles[index], this.angles[index + 1]];
    return before + (after - before) * (time - this.start - index);
  }

  /** Degrees a second, to the right. */
  rateAt(time: number): number {
    let sum = 0;
    for (let step = 1; step <= RATE_REACH; step++)
      sum += this.at(time + step) - this.at(time - step);
    return sum / (RATE_REACH * (RATE_REACH + 1));
  }
}
