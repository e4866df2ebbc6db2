import { describeModule, type Compass, type Gap, type ModelName } from "@tcm-compass/core";
import type { RowFormat } from "@tcm-compass/formats";
import { reportOutages } from "../connection/outages.js";
import { withCompass } from "../connection/with-compass.js";
import type { Rotation } from "../log/log-file.js";
import { openLog, type OpenLog } from "../log/open-log.js";
import type { PortOptions } from "../options/port-options.js";
import {
  componentsFor,
  type ReadingOptions,
  type WatchOptions,
} from "../options/reading-options.js";
import { corrector } from "../readings/deviation.js";
import { statusAlarm, warnOfBadTaps, warnOfIdleGyros, withStatus } from "../readings/warnings.js";
import { watchField } from "../readings/watch-field.js";
import { note } from "../terminal/output.js";
import { plural } from "../terminal/text.js";

interface LogOptions extends PortOptions, ReadingOptions, WatchOptions, Rotation {
  format?: RowFormat;
  mils?: boolean;
  /** Milliseconds. */
  duration?: number;
}

/** How often `--duration` is checked. One timer cannot run for over 24 days. */
const TICK_MS = 100;

/** Aborts with `signal` or after `ms`, whatever happens to the time of day. */
function limited(signal: AbortSignal, ms?: number): AbortSignal {
  if (ms === undefined) return signal;
  const limit = new AbortController();
  const end = performance.now() + ms;
  setInterval(() => performance.now() >= end && limit.abort(), TICK_MS).unref();
  return AbortSignal.any([signal, limit.signal]);
}

export async function log(options: LogOptions, path: string): Promise<void> {
  const { components: choice, count, rate, mode, mils } = options;
  const correct = await corrector(options);
  const watch = await watchField(options);
  const open = (model: ModelName): Promise<OpenLog> =>
    openLog(path, { ...options, components: componentsFor(choice, model) });
  // A wrong file is refused before the module is touched, unless its header depends on the model.
  const opened = choice?.includes("all") ? undefined : await open("unknown");

  async function record(compass: Compass, stop: AbortSignal): Promise<void> {
    const { model } = compass.info;
    const file = opened ?? (await open(model));
    const chosen = componentsFor(choice, model);
    const components = watch.components(withStatus(chosen, model));
    const checkStatus = statusAlarm(chosen);
    await warnOfBadTaps(compass);
    await warnOfIdleGyros(compass, chosen);
    reportOutages(compass);
    note(`${file.continued ? "Continuing" : "Logging to"} ${path}. Ctrl-C stops.`);
    const signal = limited(stop, options.duration);
    let rows = 0;
    try {
      const onGap = (gap: Gap): void => file.markGap(gap.otherUnit && describeModule(compass.info));
      const stream = { components, rate, mode, mils, signal, onGap };
      for await (const reading of correct(compass, compass.readings(stream))) {
        checkStatus(reading);
        await file.write(watch.mark(reading), compass);
        if (++rows === count) break;
      }
    } finally {
      note(`Wrote ${plural(rows, "row")}.`);
      await file.close();
    }
  }

  await withCompass(options, record, { reconnect: true });
}
