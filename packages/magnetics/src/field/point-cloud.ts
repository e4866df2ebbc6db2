import { quantile, repeatableRandom } from "../fit/statistics.js";
import { length, type Vector } from "../geometry/vector.js";

interface Cell {
  point: Vector;
  count: number;
}

const MAX_CELLS = 8000;
const MAX_POINTS = 1200;
/** Divisions of the cloud's width, for evening out the time spent in each attitude. */
const BINS = 16;

/** Keeps the shape of any number of points in bounded memory, on a grid that coarsens as needed. */
export class PointCloud {
  #cells = new Map<string, Cell>();
  /** 0 while every distinct point has a cell. */
  #size = 0;

  add(point: Vector): void {
    this.#put({ point, count: 1 });
    while (this.#cells.size > MAX_CELLS) {
      const cells = [...this.#cells.values()];
      this.#size = this.#size * 1.5 || typicalLength(cells) / 4096 || 1;
      this.#cells = new Map();
      for (const cell of cells) this.#put(cell);
    }
  }

  #put(cell: Cell): void {
    const key = keyOf(cell.point, this.#size);
    const held = this.#cells.get(key);
    if (held) held.count += cell.count;
    else this.#cells.set(key, cell);
  }

  /** A fair sample, in which hours at the dock do not outweigh one turn, and without wild values. */
  sample(): Vector[] {
    const all = [...this.#cells.values()];
    const wild = 5 * typicalLength(all);
    const cells = all.filter(({ point }) => length(point) <= wild);
    const spans = [0, 1, 2].map((axis) => {
      const values = cells.map(({ point }) => point[axis]!);
      return Math.max(...values) - Math.min(...values);
    });
    const binOf = ({ point }: Cell): string => keyOf(point, Math.max(...spans) / BINS);
    const bins = new Map<string, number>();
    for (const cell of cells) bins.set(binOf(cell), (bins.get(binOf(cell)) ?? 0) + cell.count);
    const cap = Math.max(30, 2 * quantile([...bins.values()], 0.9));
    const weights = cells.map((cell) => cell.count * Math.min(1, cap / bins.get(binOf(cell))!));
    return drawn(
      cells.map(({ point }) => point),
      weights,
    );
  }
}

/** Up to 1200 of the points in their order, each as often as its weight asks. */
export function drawn(points: readonly Vector[], weights: readonly number[]): Vector[] {
  const step = Math.max(1, weights.reduce((sum, weight) => sum + weight, 0) / MAX_POINTS);
  const random = repeatableRandom();
  const sample: Vector[] = [];
  let passed = 0;
  // One draw from each step, at a random place, or every fifth row could be all that is drawn.
  let next = step * random();
  points.forEach((point, i) => {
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

export function keyOf([x, y, z]: Vector, size: number): string {
  if (size === 0) return `${x},${y},${z}`;
  return `${Math.floor(x / size)},${Math.floor(y / size)},${Math.floor(z / size)}`;
}
