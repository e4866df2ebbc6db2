import { signal } from "@preact/signals";
import type { Compass } from "@tcm-compass/core";

/**
 * What has the module to itself, if anything. Such work changes settings for its own ends, so
 * readings taken meanwhile may be uncalibrated or on another north, and nobody else may use them.
 */
export const activity = signal<string>();

let queue: Promise<unknown> = Promise.resolve();
let settling: ReturnType<typeof setTimeout> | undefined;

/** Runs `task` after all earlier ones, with `activity` set until the filter has refilled. */
export function exclusively<T>(compass: Compass, name: string, task: () => Promise<T>): Promise<T> {
  const result = queue.then(async () => {
    clearTimeout(settling);
    activity.value = name;
    try {
      return await task();
    } finally {
      settling = setTimeout(() => (activity.value = undefined), filterMemory(compass));
    }
  });
  queue = result.catch(() => {});
  return result;
}

/** Milliseconds for which a sample goes on showing in the filter's output. */
export function filterMemory(compass: Compass): number {
  return 2 * compass.filterDelay * 1000;
}
