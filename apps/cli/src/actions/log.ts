import type { RowFormat } from "@tcm-compass/formats";
import { reportOutages } from "../frame/outages.js";
import { note } from "../frame/output.js";
import type { PortOptions } from "../frame/port-options.js";
import type { ReadingOptions, WatchOptions } from "../frame/reading-options.js";
import { watchField } from "../frame/watch-field.js";
import { withCompass } from "../frame/with-compass.js";
import type { Rotation } from "../log/log-file.js";
import { openLog } from "../log/open-log.js";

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
  signal.addEventListener("abort", () => limit.abort());
  return signal.aborted ? signal : limit.signal;
}

export async function log(options: LogOptions, path: string): Promise<void> {
  const { components = ["heading", "pitch", "roll"], count, rate, mode, mils } = options;
  const watch = await watchField(options);
  const file = await openLog(path, { ...options, components });
  const stream = { components: watch.components(components), rate, mode, mils };

  await withCompass(
    options,
    async (compass, stop) => {
      reportOutages(compass);
      note(`${file.continued ? "Continuing" : "Logging to"} ${path}. Ctrl-C stops.`);
      const signal = limited(stop, options.duration);
      let rows = 0;
      try {
        for await (const reading of compass.readings({ ...stream, signal, onGap: file.markGap })) {
          await file.write(watch.mark(reading), compass);
          if (++rows === count) break;
        }
      } finally {
        note(`Wrote ${rows} row${rows === 1 ? "" : "s"}.`);
        await file.close();
      }
    },
    { reconnect: true },
  );
}
