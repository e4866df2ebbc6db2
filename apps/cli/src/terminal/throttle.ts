import { warn } from "./output.js";

const REPEAT_MS = 600_000;

/** Gives a `warn` that speaks at most every ten minutes, so that a lasting fault fills no journal. */
export function throttledWarn(): (text: string) => void {
  let next = 0;
  return (text) => {
    if (performance.now() < next) return;
    next = performance.now() + REPEAT_MS;
    warn(text);
  };
}
