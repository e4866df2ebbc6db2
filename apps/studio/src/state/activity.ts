import { signal } from "@preact/signals";
import { tcmError, type Compass } from "@tcm-compass/core";
import { noteUnrestored } from "./unrestored.js";

/**
 * What has the module to itself, if anything. Such work borrows settings, so
 * readings taken meanwhile may be uncalibrated or on another north, and nobody else may use them.
 */
export const activity = signal<string>();

/** The one activity that lasts as long as the user likes, also while they are on other tabs. */
export const CALIBRATION = "The calibration";

let running: string | undefined;
let queue: Promise<unknown> = Promise.resolve();
let settling: ReturnType<typeof setTimeout> | undefined;

/** Runs `task` after all earlier ones, with `activity` set until the filter has refilled. */
export function exclusively<T>(compass: Compass, name: string, task: () => Promise<T>): Promise<T> {
  if (running === CALIBRATION) {
    return Promise.reject(tcmError("BUSY", "A calibration is under way. Finish or stop it first."));
  }
  const result = queue.then(async () => {
    clearTimeout(settling);
    activity.value = running = name;
    try {
      return await task();
    } finally {
      running = undefined;
      noteUnrestored(compass);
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
