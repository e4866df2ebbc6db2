import type { Compass } from "@tcm-compass/core";
import type { PortOptions } from "../options/port-options.js";
import { untilStopped } from "../process/stop.js";
import { warn } from "../terminal/output.js";
import { openCompass, type OpenOptions } from "./open-compass.js";
import { warnOfUnrestored } from "./save-advice.js";

interface SessionOptions extends OpenOptions {
  /** The task tells of doubtful settings, or works around them, itself. */
  judgesSettings?: boolean;
}

/**
 * Connects as the shared options say, runs `task`, and always closes, which hands the module back
 * or warns that it could not. `signal` aborts on Ctrl-C, SIGTERM and a closed pipe: hand it to
 * `readings` or `calibrate`, and return.
 */
export function withCompass<T>(
  options: PortOptions,
  task: (compass: Compass, signal: AbortSignal) => Promise<T>,
  { judgesSettings, ...open }: SessionOptions = {},
): Promise<T> {
  return untilStopped(async (signal) => {
    const compass = await openCompass(options, { ...open, signal });
    try {
      if (!judgesSettings) warnOfMilsWithTrueNorth(compass);
      return await task(compass, signal);
    } finally {
      await compass.close().finally(() => warnOfUnrestored(compass));
    }
  });
}

type Units = Pick<Compass, "north"> & { info: { milOutput: boolean } };

export function hasMilsWithTrueNorth(compass: Units): boolean {
  return compass.info.milOutput && compass.north === "true";
}

export function warnOfMilsWithTrueNorth(compass: Units): void {
  if (!hasMilsWithTrueNorth(compass)) return;
  warn(
    "The module is set to both mils and true north. PNI does not give the unit of declination " +
      "in that mode, so headings may be wrong. Run `tcm config set milOutput=false --save`.",
  );
}
