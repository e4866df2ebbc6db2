/** A miss over this many times the median is an outlier: four standard deviations of normal noise. */
export const OUTLIER_FACTOR = 6;

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function average(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function sumOfSquares(values: readonly number[]): number {
  return values.reduce((total, value) => total + value * value, 0);
}

export function rootMeanSquare(values: readonly number[]): number {
  return Math.sqrt(sumOfSquares(values) / values.length);
}

export function quantile(values: readonly number[], share: number): number {
  return Float64Array.from(values).sort()[Math.floor(share * (values.length - 1))] ?? 0;
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

/** The standard deviation as a share of the mean. */
export function relativeSpread(values: readonly number[]): number {
  const mean = average(values);
  return rootMeanSquare(values.map((value) => value / mean - 1));
}

/** Numbers from 0 to 1 that are the same on each run, so that a log always gives one result. */
export function repeatableRandom(): () => number {
  let state = 1;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** At most `count` items, in order. Each is drawn from its own stretch, so no rhythm is favoured. */
export function subsample<T>(items: readonly T[], count: number): readonly T[] {
  if (items.length <= count) return items;
  const random = repeatableRandom();
  const stride = items.length / count;
  return Array.from({ length: count }, (_, i) => items[Math.floor((i + random()) * stride)]!);
}
