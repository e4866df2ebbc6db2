/** Reduces a log of any length, in bounded memory, to a sample that is fair to each attitude. */
import { quantile, repeatableRandom, subsample, sum } from "../fit/statistics.js";
import { cloudRadius, spansOf } from "../geometry/points.js";
import { length, type Vector } from "../geometry/vector.js";

const MOST_ROWS = 100_000;
const MOST_CELLS = 8000;
const SAMPLE_SIZE = 1200;
/** The most that one attitude may count for in `fairSample`, as a share of all. */
const MOST_SHARE = 0.04;
/** Divisions of a cloud's radius, or of its width, that count as one attitude. */
const BINS = { perRadius: 6, perWidth: 16 };
/** An attitude with up to this many rows always counts in full. */
const LEAST_CAP = 30;

/** Keeps rows in their order: all of a usual log, and an even share of a longer one. */
export class RowStore {
  rows: Vector[] = [];
  /** How many rows of the log each kept one stands for. */
  stride = 1;

  readonly #random = repeatableRandom();

  add(row: Vector): void {
    if (this.#random() * this.stride >= 1) return;
    if (this.rows.push(row) <= MOST_ROWS) return;
    this.rows = [...subsample(this.rows, MOST_ROWS / 2)];
    this.stride *= 2;
  }
}

/** A sample to fit. Only a rest counts for less, as evening out more would favour bad rows. */
export function fairSample(rows: readonly Vector[]): Vector[] {
  const cells = rows.map((point) => ({ point, count: 1 }));
  return cappedSample(cells, cloudRadius(rows) / BINS.perRadius, (counts) => {
    let cap = rows.length;
    for (let round = 0; round < 10; round++) {
      cap = Math.max(LEAST_CAP, MOST_SHARE * sum(counts.map((count) => Math.min(count, cap))));
    }
    return cap;
  });
}

/** A point that stands for `count` rows. */
interface Cell {
  point: Vector;
  count: number;
}

/** Keeps the shape of any number of points, on a grid that coarsens as needed. */
export class PointCloud {
  #cells = new Map<string, Cell>();
  /** 0 while every distinct point has a cell. */
  #size = 0;

  add(point: Vector): void {
    this.#put({ point, count: 1 });
    while (this.#cells.size > MOST_CELLS) {
      const cells = [...this.#cells.values()];
      this.#size = this.#size * 1.5 || typicalLength(cells) / 4096 || 1;
      this.#cells = new Map();
      for (const cell of cells) this.#put(cell);
    }
  }

  #put(cell: Cell): void {
    const key = gridKey(cell.point, this.#size);
    const held = this.#cells.get(key);
    if (held) held.count += cell.count;
    else this.#cells.set(key, cell);
  }

  /** A sample in which hours at the dock do not outweigh one turn, and without wild values. */
  sample(): Vector[] {
    const all = [...this.#cells.values()];
    const wild = 5 * typicalLength(all);
    const cells = all.filter(({ point }) => length(point) <= wild);
    const width = Math.max(...spansOf(cells.map(({ point }) => point)));
    return cappedSample(cells, width / BINS.perWidth, (counts) =>
      Math.max(LEAST_CAP, 2 * quantile(counts, 0.9)),
    );
  }
}

/** Draws points in their order. No bin counts for more rows than `capOf` gives for the bins' counts. */
function cappedSample(
  cells: Cell[],
  binSize: number,
  capOf: (counts: number[]) => number,
): Vector[] {
  const keys = cells.map(({ point }) => gridKey(point, binSize));
  const bins = new Map<string, number>();
  keys.forEach((key, i) => bins.set(key, (bins.get(key) ?? 0) + cells[i]!.count));
  const cap = capOf([...bins.values()]);
  const weights = cells.map(({ count }, i) => count * Math.min(1, cap / bins.get(keys[i]!)!));

  const step = Math.max(1, sum(weights) / SAMPLE_SIZE);
  const random = repeatableRandom();
  const sample: Vector[] = [];
  let passed = 0;
  // One draw from each step, at a random place, or every fifth row could be all that is drawn.
  let next = step * random();
  cells.forEach(({ point }, i) => {
    for (passed += weights[i]!; next < passed; next = step * (sample.length + random())) {
      sample.push(point);
    }
  });
  return sample;
}

function typicalLength(cells: Cell[]): number {
  return quantile(
    cells.map(({ point }) => length(point)),
    0.9,
  );
}

function gridKey([x, y, z]: Vector, size: number): string {
  if (size === 0) return `${x},${y},${z}`;
  return `${Math.floor(x / size)},${Math.floor(y / size)},${Math.floor(z / size)}`;
}
