import { median, memoryInUse, type Row } from "../report.js";
import { soakOperations } from "./operations.js";
import { MODEL_NAMES } from "./random-module.js";
import { soakStreaming } from "./streaming.js";

const MODULES = 2000;
const CALLS_EACH = 500;
const MODEL_HOURS = 6;
const WEEK_HOURS = 7 * 24;

/** Kilobytes by which the last quarter of the samples lies above the second, which is warmed up. */
function growth(samples: readonly number[]): number {
  const quarter = Math.floor(samples.length / 4);
  return (median(samples.slice(-quarter)) - median(samples.slice(quarter, 2 * quarter))) / 1000;
}

function row(what: string, counts: string, violations: readonly string[], memory: number[]): Row {
  for (const violation of violations.slice(0, 10)) console.error(violation);
  return {
    what,
    result: `${counts}; ${violations.length} violations; memory ${growth(memory).toFixed(0)} KB`,
    baseline: "the simulator's truth",
    target: "no violation, no growth",
    met: !violations.length && growth(memory) < 500,
  };
}

export async function* soak(): AsyncGenerator<Row> {
  const violations: string[] = [];
  const memory: number[] = [];
  let succeeded = 0;
  for (let seed = 1; seed <= MODULES; seed++) {
    const result = await soakOperations(seed, CALLS_EACH);
    violations.push(...result.violations);
    succeeded += result.succeeded;
    if (seed % 50 === 0) memory.push(memoryInUse());
  }
  const share = ((100 * succeeded) / (MODULES * CALLS_EACH)).toFixed(0);
  yield row("A million calls under faults", `${share} % succeeded`, violations, memory);

  for (const mode of ["poll", "continuous", "sync"] as const) {
    const hourly: number[] = [];
    const week = await soakStreaming(1, "tcm-xb", mode, WEEK_HOURS, {
      onHour: () => hourly.push(memoryInUse()),
    });
    const counts = `${week.readings} readings, ${week.gaps} gaps`;
    yield row(`A week of streaming under faults, ${mode}`, counts, week.violations, hourly);
  }

  const days = { readings: 0, violations: [] as string[], memory: [] as number[] };
  for (const [index, model] of MODEL_NAMES.entries()) {
    for (const mode of ["poll", "continuous"] as const) {
      const run = await soakStreaming(index + 2, model, mode, MODEL_HOURS);
      days.readings += run.readings;
      days.violations.push(...run.violations);
      days.memory.push(memoryInUse());
    }
  }
  const what = `${MODEL_HOURS} hours of streaming from each model, poll and continuous`;
  yield row(what, `${days.readings} readings`, days.violations, days.memory);
}
