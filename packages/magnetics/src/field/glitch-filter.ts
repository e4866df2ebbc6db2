import { median } from "../fit/statistics.js";
import { distancesFrom, medianPoint } from "../geometry/points.js";
import { length, subtract, type Vector } from "../geometry/vector.js";

/** The rows on each side by which one is judged. */
const SIDE = 4;
/** A glitch is this many times further from its neighbours than they are from each other. */
const JUMP = 8;
/** And it is at least this share of the field. */
const LEAST_JUMP = 0.02;

/** Drops rows that jump away from their neighbours and straight back, without needing a fit. */
export class GlitchFilter<Row extends { field: Vector }> {
  dropped = 0;

  readonly #window: Row[] = [];
  #waiting = 0;

  /** Gives the good row that is now due, which is four behind. */
  push(row: Row): Row | undefined {
    if (this.#window.push(row) > 2 * SIDE + 1) this.#window.shift();
    if (++this.#waiting <= SIDE) return undefined;
    const due = this.#window.at(-this.#waiting--)!;
    if (!this.#isGlitch(due)) return due;
    this.dropped++;
    return undefined;
  }

  /** The rows that still wait, without those that look like glitches so far. */
  get waiting(): Row[] {
    const rows = this.#window.slice(this.#window.length - this.#waiting);
    return rows.filter((row) => !this.#isGlitch(row));
  }

  /** How many of the waiting rows look like glitches. */
  get suspected(): number {
    return this.#waiting - this.waiting.length;
  }

  #isGlitch({ field }: Row): boolean {
    const least = LEAST_JUMP * length(field);
    const fields = this.#window.map((row) => row.field);
    const near = distancesFrom(field, fields).filter((distance) => distance <= least);
    if (near.length > 3) return false;
    const middle = medianPoint(fields);
    const usual = median(distancesFrom(middle, fields));
    return length(subtract(field, middle)) > Math.max(least, JUMP * usual);
  }
}
