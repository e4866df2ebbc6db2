import type { Compass } from "@tcm-compass/core";
import type { AnyReading } from "@tcm-compass/formats";
import { axesGuard } from "../bridge/axes.js";
import { Feed } from "../bridge/feed.js";
import { formatOf } from "../bridge/formats.js";
import { settleOptions, type GivenOptions } from "../bridge/options.js";
import { SideLog } from "../bridge/side-log.js";
import { openTargets } from "../bridge/targets.js";
import type { Replay } from "../capture/replay.js";
import { replayedFile } from "../frame/open-compass.js";
import { reportOutages } from "../frame/outages.js";
import { componentsFor } from "../frame/reading-options.js";
import { warnOfBadTaps } from "../frame/reading-warnings.js";
import { stopSignal } from "../frame/stop.js";
import { watchField } from "../frame/watch-field.js";
import { withCompass } from "../frame/with-compass.js";
import { withReplay, type ReadingSource } from "../frame/with-readings.js";

const ATTITUDE = ["heading", "pitch", "roll"] as const;

export async function bridge(given: GivenOptions): Promise<void> {
  const options = settleOptions(given);
  const { count, rate, mode } = options;
  const chosen = componentsFor(options.components, "unknown");
  const format = formatOf(options);
  const watch = await watchField(options);
  const components = watch.components([
    ...new Set([...ATTITUDE, "distortion" as const, ...format.components, ...chosen]),
  ]);
  const target = await openTargets(options, format.greeting);
  const feed = new Feed(target, format, options.declination);
  const guard = format.components.length ? axesGuard() : (reading: AnyReading) => reading;
  let log: SideLog | undefined;

  async function pump(source: ReadingSource, readings: AsyncIterable<AnyReading>): Promise<void> {
    let sent = 0;
    try {
      for await (const unmarked of readings) {
        const reading = watch.mark(unmarked);
        feed.send(guard(reading, source.appliedDeclination), source);
        log?.add(reading, source);
        if (++sent === count) break;
      }
      // After --count, or a whole capture, stdout is a record of just those readings.
      if (!stopSignal.aborted) target.endStdout();
    } finally {
      if (sent) feed.withdraw();
    }
  }

  async function live(compass: Compass, signal: AbortSignal): Promise<void> {
    await warnOfBadTaps(compass);
    reportOutages(compass);
    compass.on("disconnect", () => feed.withdraw());
    const onGap = (): void => log?.markGap();
    // Only in degrees is the module's use of its declination certain. This also outlasts a restart.
    return compass.withSettings({ milOutput: false }, () =>
      pump(compass, compass.readings({ components, rate, mode, signal, onGap })),
    );
  }

  function replayed(replay: Replay, signal: AbortSignal): Promise<void> {
    const needed = watch.components(["heading", ...(options.components ? chosen : [])]);
    return pump(replay, replay.play(needed, components, { rate, signal }));
  }

  try {
    if (options.log !== undefined) {
      log = await SideLog.open(options.log, { ...options, format: undefined, components: chosen });
    }
    if (replayedFile(options) !== undefined) await withReplay(options, replayed);
    else await withCompass(options, live, { reconnect: true, judgesSettings: true });
  } finally {
    await Promise.all([target.close(), log?.close()]);
  }
  log?.assertWhole();
}
