import type { Compass, ConnectOptions } from "@tcm-compass/core";
import { openCompass } from "./open-compass.js";
import type { PortOptions } from "./port-options.js";
import { untilStopped } from "./stop.js";

/**
 * Connects as the shared options say, runs `task`, and always closes, which puts borrowed
 * settings back. `signal` aborts on Ctrl-C, SIGTERM and a closed pipe: hand it to `readings` or
 * `calibrate`, and return.
 */
export function withCompass<T>(
  options: PortOptions,
  task: (compass: Compass, signal: AbortSignal) => Promise<T>,
  connectOptions: ConnectOptions = {},
): Promise<T> {
  return untilStopped(async (signal) => {
    const compass = await openCompass(options, { ...connectOptions, signal });
    try {
      return await task(compass, signal);
    } finally {
      await compass.close();
    }
  });
}
