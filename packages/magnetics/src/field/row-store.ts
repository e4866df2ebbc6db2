import { reachOf, repeatableRandom, thinned } from "../fit/statistics.js";
import type { Vector } from "../geometry/vector.js";
import { drawn, keyOf } from "./point-cloud.js";

const MOST_ROWS = 100_000;

/** Keeps rows in their order: all of a usual log, and an even share of a longer one. */
export class RowStore {
  rows: Vector[] = [];
  /** How many rows of the log each kept one stands for. */
  stride = 1;

  readonly #random = repeatableRandom();

  add(row: Vector): void {
    if (this.#random() * this.stride >= 1) return;
    if (this.rows.push(row) <= MOST_ROWS) return;
    this.rows = [...thinned(this.rows, MOST_ROWS / 2)];
    this.stride *= 2;
  }
}

/** The most that one attitude may count for, as a share of all. */
const MOST_SHARE = 0.04;
/** Divisions of the cloud's reach that count as one attitude. */
const BINS = 6;

/** A sample to fit. Only a rest counts for less, as evening out more would favour bad rows. */
export function fairSample(rows: readonly Vector[]): Vector[] {
  const size = reachOf(rows) / BINS;
  const keys = rows.map((row) => keyOf(row, size));
  const bins = new Map<string, number>();
  for (const key of keys) bins.set(key, (bins.get(key) ?? 0) + 1);
  let cap = rows.length;
  for (let round = 0; round < 10; round++) {
    const total = [...bins.values()].reduce((sum, count) => sum + Math.min(count, cap), 0);
    cap = Math.max(30, MOST_SHARE * total);
  }
  return drawn(
    rows,
    keys.map((key) => Math.min(1, cap / bins.get(key)!)),
  );
}
