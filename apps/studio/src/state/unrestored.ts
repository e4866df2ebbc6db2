import { signal } from "@preact/signals";
import type { Compass } from "@tcm-compass/core";

const RECHECK_MS = 500;

/** What Studio changed for its own purposes on the connected module, and has failed to put back. */
export const unrestored = signal<readonly string[]>([]);
/** The same for the module that was closed last. It outlasts the connection until dismissed. */
export const leftBehind = signal<readonly string[]>([]);

let recheck: ReturnType<typeof setTimeout> | undefined;

/**
 * Call when work has ended. The driver keeps retrying, so the list is checked again until it is
 * empty. Later checks add no name, since the driver also lists what it is just then writing.
 */
export function noteUnrestored(compass: Compass, names = compass.unrestored): void {
  clearTimeout(recheck);
  const left = names.filter((name) => compass.unrestored.includes(name));
  if (left.join() !== unrestored.peek().join()) unrestored.value = left;
  if (left.length) recheck = setTimeout(() => noteUnrestored(compass, left), RECHECK_MS);
}

export function noteClosed(compass: Compass): void {
  clearTimeout(recheck);
  unrestored.value = [];
  if (compass.unrestored.length) leftBehind.value = compass.unrestored;
}
