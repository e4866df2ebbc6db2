import { describeModule, settingsIfAny } from "@tcm-compass/core";
import type { AnyComponent, Compass, Gap } from "@tcm-compass/core";
import { filterGuard, type FamilyReading } from "@tcm-compass/formats";
import { componentsOf } from "../bridge/components.js";
import { Feed } from "../bridge/feed.js";
import { formatOf } from "../bridge/formats.js";
import { settleOptions, type GivenOptions } from "../bridge/options.js";
import { SideLog } from "../bridge/side-log.js";
import { neverWaitForOutput } from "../bridge/stdout.js";
import { openTargets } from "../bridge/targets.js";
import type { Replay } from "../capture/replay.js";
import { reportOutages } from "../connection/outages.js";
import { replayedFile } from "../connection/port.js";
import { withCompass } from "../connection/with-compass.js";
import { COMPONENT_NAMES, componentsFor } from "../options/reading-options.js";
import { limitTimeToStop, stopSignal } from "../process/stop.js";
import { corrector } from "../readings/deviation.js";
import { withReplay, type ReadingSource } from "../readings/source.js";
import { MEND_TAPS, warnOfIdleGyros } from "../readings/warnings.js";
import { watchField } from "../readings/watch-field.js";
import { keepSupported } from "../settings/supported.js";
import { throttledWarn } from "../terminal/throttle.js";
import { describeNorth } from "../views/readings.js";

/** Milliseconds that a live reading may wait while the module is checked after a gap. */
const LONGEST_WAIT = 500;

export async function bridge(given: GivenOptions): Promise<void> {
  const options = settleOptions(given);
  const { count, declination, rate, mode } = options;
  const format = formatOf(options);
  limitTimeToStop();
  neverWaitForOutput();
  const correct = await corrector({ deviation: options.deviation });
  const watch = await watchField(options);
  const target = await openTargets(options, format.greeting);
  let log: SideLog | undefined;

  const chosenOn = (source: ReadingSource): AnyComponent[] =>
    componentsFor(options.components, source.info.model);

  async function pump(
    source: ReadingSource,
    feed: Feed,
    readings: AsyncIterable<FamilyReading>,
    checkFilter?: Awaited<ReturnType<typeof filterGuard>>,
  ): Promise<void> {
    if (options.log !== undefined) {
      const components = chosenOn(source);
      log = await SideLog.open(options.log, { ...options, format: undefined, components });
    }
    let sent = 0;
    try {
      for await (const unmarked of correct(source, readings)) {
        const north = describeNorth(source);
        const checked = (await checkFilter?.(unmarked)) ?? unmarked;
        const isLate = checkFilter && Date.now() - unmarked.time > LONGEST_WAIT;
        if (isLate || north !== describeNorth(source)) {
          log?.markGap();
          continue;
        }
        const reading = checked === unmarked ? watch.mark(unmarked) : checked;
        feed.send(reading, source);
        log?.add(reading, source);
        if (++sent === count) break;
      }
      // After --count, or a whole capture, stdout is a record of just those readings.
      if (!stopSignal.aborted) target.endStdout();
    } finally {
      if (sent) feed.withdraw(source);
    }
  }

  async function live(compass: Compass, signal: AbortSignal): Promise<void> {
    reportOutages(compass);
    const warnOfTaps = throttledWarn();
    const checkFilter = await filterGuard(compass, (warning, withholds) =>
      warnOfTaps(`${withholds ? "Readings are withheld. " : ""}${warning} ${MEND_TAPS}`),
    );
    await warnOfIdleGyros(compass, chosenOn(compass));
    const { mountingRef } = await settingsIfAny(compass, ["mountingRef"]);
    const feed = new Feed(target, format, declination, mountingRef);
    compass.on("disconnect", () => feed.withdraw(compass));
    const wanted = new Set([...(await componentsOf(format, compass)), ...chosenOn(compass)]);
    const components = watch.components([...wanted]);
    function onGap({ otherUnit }: Gap): void {
      log?.markGap(otherUnit && describeModule(compass.info));
      if (otherUnit) feed.restartAxesCheck();
    }
    // PNI does not say how a module in mils applies its declination. The loan outlasts a restart.
    return compass.withSettings(await keepSupported(compass, { milOutput: false }), () =>
      pump(compass, feed, compass.readings({ components, rate, mode, signal, onGap }), checkFilter),
    );
  }

  function replayed(replay: Replay, signal: AbortSignal): Promise<void> {
    const needed = watch.components(["heading", ...(options.components ? chosenOn(replay) : [])]);
    const feed = new Feed(target, format, declination);
    return pump(replay, feed, replay.play(needed, COMPONENT_NAMES, { rate, signal }));
  }

  try {
    if (replayedFile(options) !== undefined) await withReplay(options, replayed);
    else await withCompass(options, live, { reconnect: true, judgesSettings: true });
  } finally {
    await Promise.all([target.close(), log?.close()]);
  }
  log?.assertWhole();
}
