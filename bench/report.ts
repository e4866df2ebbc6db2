/** One figure beside its baseline and its target. */
export interface Row {
  what: string;
  result: string;
  baseline: string;
  target: string;
  met: boolean;
}

export function quantile(values: readonly number[], fraction: number): number {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * fraction))]!;
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

/** Bytes in use after a full collection. Needs `--expose-gc`. */
export function memoryInUse(): number {
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

export function printRow({ what, result, baseline, target, met }: Row): void {
  console.log(`| ${what} | ${result} | ${baseline} | ${target} | ${met ? "met" : "**missed**"} |`);
}
