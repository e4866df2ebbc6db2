/** Seeded logs with known iron, and the same logs with bad rows. They use none of the fit's code. */

type Point = [number, number, number];

export const SHAPES = ["sphere", "cap", "ring"] as const;
export const FLAWS = ["dropouts", "saturation", "spikes", "disturbance", "mixed"] as const;

export const FIELD = 50;

export interface Trial {
  clean: Point[];
  spoilt: Point[];
  offset: Point;
  ironFree: boolean;
}

class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1);
  }

  /** Mulberry32. */
  between(low: number, high: number): number {
    const state = (this.#state = (this.#state + 0x6d2b79f5) | 0);
    let t = Math.imul(state ^ (state >>> 15), 1 | state);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return low + ((high - low) * ((t ^ (t >>> 14)) >>> 0)) / 2 ** 32;
  }

  /** As likely in one decade as in another. */
  sized(low: number, high: number): number {
    return Math.exp(this.between(Math.log(low), Math.log(high)));
  }

  pick<T>(choices: readonly T[]): T {
    return choices[Math.floor(this.between(0, choices.length))]!;
  }

  normal(): number {
    return (
      Math.sqrt(-2 * Math.log(1 - this.between(0, 1))) * Math.cos(this.between(0, 2 * Math.PI))
    );
  }

  vector(size: number): Point {
    const direction = three(() => this.normal());
    return three((axis) => (direction[axis]! * size) / Math.hypot(...direction));
  }
}

const three = (make: (axis: number) => number): Point => [make(0), make(1), make(2)];

/** The directions of the field: along one smooth path, or in no order. */
function directions(shape: (typeof SHAPES)[number], count: number, random: Random): Point[] {
  const smooth = random.pick([true, true, false]);
  const turns = shape === "ring" ? random.between(1, 4) : random.between(5, 9);
  const nods = random.between(1.5, 3.5);
  const lowest = shape === "sphere" ? -1 : Math.cos(random.between(75, 100) * (Math.PI / 180));
  const level = Math.sin(random.between(0, 70) * (Math.PI / 180));
  return Array.from({ length: count }, (_, i) => {
    const [round, up] = smooth
      ? [(turns * i) / count, Math.abs((((2 * nods * i) / count) % 2) - 1)]
      : [random.between(0, 1), random.between(0, 1)];
    const z = shape === "ring" ? level : lowest + (1 - lowest) * up;
    const [across, angle] = [Math.sqrt(1 - z * z), 2 * Math.PI * round];
    return [across * Math.cos(angle), across * Math.sin(angle), z];
  });
}

/** Changes a row. `phase` goes from 0 to 1 through a run. */
type Spoiler = (row: Point, phase: number) => Point;

function spoiler(flaw: (typeof FLAWS)[number], random: Random): Spoiler {
  const axis = random.pick([0, 1, 2]);
  const everyAxis = random.pick([true, false]);
  const stuckAt =
    (value: number): Spoiler =>
    (row) =>
      three((i) => (everyAxis || i === axis ? value : row[i]!));
  if (flaw === "dropouts") return stuckAt(0);
  if (flaw === "saturation") return stuckAt(random.pick([-1, 1]) * random.pick([200, 800, 4912]));
  if (flaw === "spikes") {
    return (row) => {
      const jump = random.vector(random.sized(5, 500));
      return three((i) => row[i]! + (everyAxis || i === axis ? jump[i]! : 0));
    };
  }
  if (flaw === "disturbance") {
    const pull = random.vector(random.sized(2, 40));
    const swells = random.pick([true, false]);
    return (row, phase) =>
      three((i) => row[i]! + pull[i]! * (swells ? Math.sin(Math.PI * phase) ** 2 : 1));
  }
  const each = FLAWS.slice(0, 4).map((one) => spoiler(one, random));
  return (row, phase) => each[Math.floor(4 * phase)]!(row, (4 * phase) % 1);
}

/** Holds an axis at the value that so many rows pass. */
function clipped(rows: Point[], count: number, axis: number): Point[] {
  const rail = rows.map((row) => row[axis]!).sort((a, b) => b - a)[count]!;
  return rows.map((row) => three((i) => (i === axis ? Math.min(rail, row[i]!) : row[i]!)));
}

function spoil(clean: Point[], flaw: (typeof FLAWS)[number], random: Random): Point[] {
  const count = Math.floor(clean.length * random.pick([0.02, 0.1, 0.2, 0.2]));
  if (flaw === "saturation" && random.pick([true, false])) {
    return clipped(clean, count, random.pick([0, 1]));
  }
  const rows = [...clean];
  const runs = random.pick([0, 0, 1, 2, 3]);
  const order = clean
    .map((_, i) => ({ i, key: random.between(0, 1) }))
    .sort((a, b) => a.key - b.key);
  for (let run = 0; run < Math.max(1, runs); run++) {
    const change = spoiler(flaw, random);
    const size = Math.floor(count / Math.max(1, runs));
    const start = Math.floor(random.between(0, clean.length - size));
    for (let k = 0; k < size; k++) {
      const at = runs ? start + k : order[k]!.i;
      rows[at] = change(clean[at]!, (k + 0.5) / size);
    }
  }
  return rows;
}

export function makeTrial(
  shape: (typeof SHAPES)[number],
  flaw: (typeof FLAWS)[number],
  seed: number,
): Trial {
  const random = new Random(15 * seed + 5 * SHAPES.indexOf(shape) + FLAWS.indexOf(flaw));
  const ironFree = seed % 2 === 0;
  const offset = random.vector(ironFree ? 0 : random.sized(5, 100));
  const soft = (): number => (ironFree ? 0 : random.between(-0.08, 0.08));
  const gain = three(() => 1 + soft());
  // On a ring, a shear with Z cannot be told from an offset, even in a clean log.
  const shear = three((axis) => (shape === "ring" && axis < 2 ? 0 : soft() / 2));
  const noise = random.sized(0.02, 0.15);
  const clean = directions(shape, Math.round(random.sized(100, 1000)), random).map((unit) =>
    three((i) => {
      const bent = unit.reduce(
        (sum, part, j) => sum + part * (i === j ? gain[i]! : shear[3 - i - j]!),
        0,
      );
      return FIELD * bent + offset[i]! + noise * random.normal();
    }),
  );
  return { clean, spoilt: spoil(clean, flaw, random), offset, ironFree };
}
