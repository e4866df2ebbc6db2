/** Why a row is left out. */
import type { Distance } from "../fit/consensus.js";
import { distancesFrom, cloudRadius } from "../geometry/points.js";
import type { Vector } from "../geometry/vector.js";

/** Rows that were left out, by cause. */
export interface LeftOut {
  /** Zeros in place of a reading, or one value on all axes. */
  dropouts: number;
  /** An axis stuck at the end of its range. */
  saturated: number;
  /** Far from the rest, for up to three rows. */
  spikes: number;
  /** Far from the rest for longer, with the rows that lead there and back. */
  disturbed: number;
}

const AXES = [0, 1, 2] as const;
const LEAST_RUN = 4;
const LEAST_STRETCH = 12;
/** A disturbance is followed until its rows miss by less than this share of the limit. */
const FADED = 0.3;

export function isDropout(field: Vector): boolean {
  return field.every((value) => value === 0);
}

export function stuckCause(row: Vector): "dropouts" | "saturated" {
  return row.includes(0) ? "dropouts" : "saturated";
}

interface Extreme {
  axis: 0 | 1 | 2;
  value: number;
  rows: Vector[];
  /** The value next to it, and how many rows have that. */
  next: number;
  neighbours: number;
}

/** The least and greatest value of each axis, where several rows share it. */
function sharedExtremes(rows: readonly Vector[]): Extreme[] {
  return AXES.flatMap((axis) => {
    const values = Float64Array.from(rows, (row) => row[axis]).sort();
    return [values, values.slice().reverse()].flatMap((sorted) => {
      const [value = 0, next] = [sorted[0], sorted.find((other) => other !== sorted[0])];
      if (sorted[1] !== value || next === undefined) return [];
      const neighbours = sorted.lastIndexOf(next) - sorted.indexOf(next) + 1;
      return { axis, value, rows: rows.filter((row) => row[axis] === value), next, neighbours };
    });
  });
}

function isAt(ends: readonly Extreme[]): (row: Vector) => boolean {
  return (row) => ends.some(({ axis, value }) => row[axis] === value);
}

/** Gives a test for clipped rows: one axis stays at its extreme while the others keep changing. */
export function findClipping(rows: readonly Vector[]): (row: Vector) => boolean {
  const radius = cloudRadius(rows);
  const clipped = sharedExtremes(rows).filter((end) => {
    const count = end.rows.length;
    // The vertical axis of a level turn also has few values, but they lie close together.
    const moves = rows.filter((row) => Math.abs(row[end.axis] - end.value) > 0.3 * radius);
    return (
      count >= 3 * end.neighbours &&
      moves.length > 0.35 * rows.length &&
      distancesFrom(end.rows[0]!, end.rows).some((distance) => distance > 0.5 * radius)
    );
  });
  return isAt(clipped);
}

/** For each row in order, why it is left out, or nothing if it is good. */
export function judgeRows(
  rows: readonly Vector[],
  misfit: Distance,
): (keyof LeftOut | undefined)[] {
  const misses = rows.map(misfit);
  const radius = cloudRadius(rows);
  const isStuck = isAt(
    sharedExtremes(rows).filter(({ value, next }) => Math.abs(value - next) > radius / 2),
  );
  const causes = rows.map((row, i): keyof LeftOut | undefined => {
    if (misses[i]! <= 1) return undefined;
    if (isStuck(row) || row.includes(0)) return stuckCause(row);
    // A dead I²C bus reads as all ones, which is -1 on every axis.
    return row.every((value) => value === row[0]) ? "dropouts" : "spikes";
  });
  const far = causes.map((cause) => cause === "spikes");
  for (const [start, end] of disturbances(far, misses)) {
    for (let i = start; i < end; i++) {
      if (!causes[i] || causes[i] === "spikes") causes[i] = "disturbed";
    }
  }
  return causes;
}

/** The fifth of a log whose rows miss most, if they miss clearly more than the others do. */
export function worstStretch(misses: readonly number[]): [start: number, end: number] | undefined {
  const size = Math.floor(misses.length / 5);
  if (size < LEAST_STRETCH) return undefined;
  const sums = [0];
  for (const miss of misses) sums.push(sums.at(-1)! + (miss <= 1 ? miss : 1));
  const sumFrom = (at: number): number => sums[at + size]! - sums[at]!;
  let start = 0;
  for (let at = 1; at + size <= misses.length; at++) if (sumFrom(at) > sumFrom(start)) start = at;
  const others = (sums.at(-1)! - sumFrom(start)) / (misses.length - size);
  return sumFrom(start) / size > 1.6 * others ? [start, start + size] : undefined;
}

/**
 * The runs of far rows. A disturbed row may lie on the surface by chance, and would still pull the
 * fit, so each run takes in its fading ends and any short gap before the next.
 */
function disturbances(far: readonly boolean[], misses: readonly number[]): [number, number][] {
  const runs: [number, number][] = [];
  let before = 0;
  for (let at = far.indexOf(true); at >= 0;) {
    let [start, end] = [at, at];
    while (far[end]) end++;
    if (end - start >= LEAST_RUN) {
      const last = runs.at(-1);
      while (start > (last?.[1] ?? 0) && misses[start - 1]! > FADED) start--;
      while (misses[end]! > FADED) end++;
      if (last && start - last[1] <= Math.min(before, end - start)) last[1] = end;
      else runs.push([start, end]);
      before = end - start;
    }
    at = far.indexOf(true, end);
  }
  return runs;
}
