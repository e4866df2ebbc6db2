import { LogWriter, type RowFormat } from "@tcm-compass/formats";
import { reportOutages } from "../frame/outages.js";
import { note, warn } from "../frame/output.js";
import type { PortOptions } from "../frame/port-options.js";
import type { ReadingOptions, WatchOptions } from "../frame/reading-options.js";
import { watchField } from "../frame/watch-field.js";
import { withCompass } from "../frame/with-compass.js";
import { LogFile, type Rotation } from "../log/log-file.js";
import { prepareLog } from "../log/prepare.js";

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
  const format = options.format ?? (/\.(jsonl?|ndjson)$/i.test(path) ? "jsonl" : "csv");
  const watch = await watchField(options);
  const layout = { format, components, mils, watchField: options.watchField };
  const { header } = new LogWriter(layout);
  const after = await prepareLog(path, header);
  if (after !== undefined && after > Date.now()) {
    const last = new Date(after).toISOString();
    warn(`The clock is behind the log, which ends at ${last}. New rows get later times than that.`);
  }
  const writer = new LogWriter({ ...layout, after });

  await withCompass(
    options,
    async (compass, stop) => {
      const file = new LogFile(path, header, options, after);
      reportOutages(compass);
      note(`${after === undefined ? "Logging to" : "Continuing"} ${path}. Ctrl-C stops.`);
      const signal = limited(stop, options.duration);
      const onGap = writer.markGap;
      let rows = 0;
      try {
        for await (const reading of compass.readings({
          components: watch.components(components),
          rate,
          mode,
          mils,
          signal,
          onGap,
        })) {
          await file.write(writer.row(watch.mark(reading), compass), writer.time!);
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
