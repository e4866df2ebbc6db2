/** Milliseconds. A browser may round its clocks by nearly as much. */
const SMALLEST_STEP = 250;

// prettier-ignore
const UNITS = [["years", 31_557_600], ["days", 86_400], ["h", 3600], ["min", 60]] as const;

/** How far the system's clock is ahead of the monotonic one, which no one can set. */
function clockOffset(): number {
  return Date.now() - performance.now();
}

/**
 * Gives a function for the time of each reading. It returns the milliseconds by which the system's
 * clock was set since the reading before, or 0.
 */
export function watchClock(): (time: number) => number {
  let offset = clockOffset();
  return (time) => {
    const step = clockOffset() - offset;
    const stepped = Math.abs(step) >= SMALLEST_STEP;
    const age = Date.now() - time;
    // A reading that waited in a queue may still be from before the step.
    if (stepped && Math.abs(age - step) < Math.abs(age)) return 0;
    offset += step;
    return stepped ? step : 0;
  };
}

export function clockStepWarning(step: number): string {
  const seconds = Math.abs(step) / 1000;
  const [unit, size] = UNITS.find(([, size]) => seconds >= 2 * size) ?? ["s", 1];
  const amount = `${Number((seconds / size).toPrecision(3))} ${unit}`;
  const cause =
    step < 0
      ? `The clock has gone back by ${amount} since the log's last row.`
      : `The clock has jumped forward by ${amount}: it was set, or the computer slept.`;
  return `${cause} New rows follow the clock, and the first is marked as a gap.`;
}
