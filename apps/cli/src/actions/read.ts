import type { Gap } from "@tcm-compass/core";
import { gapWarning, readingRows, type FamilyReading, type RowFormat } from "@tcm-compass/formats";
import { replayedFile } from "../connection/port.js";
import { withCompass } from "../connection/with-compass.js";
import type { PortOptions } from "../options/port-options.js";
import {
  componentsFor,
  type ReadingOptions,
  type WatchOptions,
} from "../options/reading-options.js";
import { corrector } from "../readings/deviation.js";
import { withReplay, type ReadingSource } from "../readings/source.js";
import { statusAlarm, warnOfBadTaps, warnOfIdleGyros, withStatus } from "../readings/warnings.js";
import { watchField } from "../readings/watch-field.js";
import { canRedraw, LivePanel } from "../terminal/live-panel.js";
import { note, paint, warn, write } from "../terminal/output.js";
import { safe } from "../terminal/text.js";
import { describeNorth, readingLine, readingPanel, type ReadingStyle } from "../views/readings.js";

interface ReadOptions extends PortOptions, ReadingOptions, WatchOptions {
  format?: "table" | RowFormat;
  mils?: boolean;
}

type Show = (reading: FamilyReading) => Promise<void> | void;

/** The number of readings over which the live display measures their rate. */
const RATE_WINDOW = 20;

function live(compass: ReadingSource, style: ReadingStyle): Show {
  const panel = new LivePanel(process.stdout);
  const times: number[] = [];
  return (reading) => {
    if (times.push(reading.time) > RATE_WINDOW) times.shift();
    const rate = (1000 * (times.length - 1)) / (reading.time - times[0]!);
    const { type, port } = compass.info;
    const title = `${type} on ${safe(port)}, from ${describeNorth(compass)}`;
    const pace = Number.isFinite(rate) ? `${Number(rate.toPrecision(2))} readings a second. ` : "";
    panel.draw([title, ...readingPanel(reading, style), paint("dim", `${pace}Ctrl-C stops.`)]);
  };
}

function rows(compass: ReadingSource, style: ReadingStyle, format: RowFormat): Show {
  const { header, row } = readingRows(format, style.components, style);
  const checkStatus = statusAlarm(style.components);
  let first = header;
  let north = "magnetic north";
  return (reading) => {
    // These rows have no column for it, and a restart of the module can change it.
    if (north !== describeNorth(compass) && style.components.includes("heading")) {
      note(`Headings are from ${(north = describeNorth(compass))}.`);
    }
    checkStatus(reading);
    const text = first + row(reading);
    first = "";
    return write(text);
  };
}

function display(
  compass: ReadingSource,
  style: ReadingStyle,
  { format, verbose }: ReadOptions,
): Show {
  if (format === "csv" || format === "jsonl") return rows(compass, style, format);
  if (!format && !verbose && canRedraw(process.stdout)) return live(compass, style);
  return (reading) => write(readingLine(reading, style, compass.north));
}

/** These rows do not mark a gap, so even a short one is told. */
function warnOfGap(gap: Gap): void {
  const warning = gapWarning(gap, 0);
  if (warning) warn(warning);
}

export async function read(options: ReadOptions): Promise<void> {
  const { count, rate, mode, mils } = options;
  const correct = await corrector(options);
  const watch = await watchField(options);

  async function showAll(compass: ReadingSource, signal: AbortSignal): Promise<void> {
    const { model } = compass.info;
    const components = componentsFor(options.components, model);
    const show = display(compass, { components, mils, watchField: options.watchField }, options);
    let shown = 0;
    const asked = watch.components(withStatus(components, model));
    const stream = { components: asked, rate, mode, mils, signal, onGap: warnOfGap };
    for await (const reading of correct(compass, compass.readings(stream))) {
      await show(watch.mark(reading));
      if (++shown === count) break;
    }
    const { droppedReadings } = compass.stats;
    if (droppedReadings) warn(`Readings dropped because they had grown old: ${droppedReadings}.`);
  }

  if (replayedFile(options) !== undefined) return withReplay(options, showAll);
  await withCompass(options, async (compass, signal) => {
    await warnOfBadTaps(compass);
    await warnOfIdleGyros(compass, componentsFor(options.components, compass.info.model));
    await showAll(compass, signal);
  });
}
