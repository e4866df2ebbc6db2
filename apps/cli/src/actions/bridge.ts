import type { Compass } from "@tcm-compass/core";
import type { AnyReading } from "@tcm-compass/formats";
import { Feed, type FeedOptions } from "../bridge/feed.js";
import { openTargets, type TargetOptions } from "../bridge/targets.js";
import { usageError } from "../frame/failure.js";
import { replayedFile } from "../frame/open-compass.js";
import { reportOutages } from "../frame/outages.js";
import type { ReadingOptions } from "../frame/reading-options.js";
import { withCompass } from "../frame/with-compass.js";
import { withReplay, type ReadingSource } from "../frame/with-readings.js";

type BridgeOptions = FeedOptions & TargetOptions & ReadingOptions;

const BESIDE_HEADING = ["pitch", "roll", "distortion"] as const;

export async function bridge(options: BridgeOptions): Promise<void> {
  const { count, rate, mode } = options;
  if (options.format === "signalk" && options.sentences) {
    throw usageError("--sentences is for --format nmea.");
  }
  const target = await openTargets(options);
  const feed = new Feed(target, options);

  async function pump(source: ReadingSource, readings: AsyncIterable<AnyReading>): Promise<void> {
    let sent = 0;
    for await (const reading of readings) {
      feed.send(reading, source);
      if (++sent === count) break;
    }
  }

  function live(compass: Compass, signal: AbortSignal): Promise<void> {
    reportOutages(compass);
    compass.on("disconnect", () => feed.withdraw(compass));
    const components = ["heading", ...BESIDE_HEADING] as const;
    // Only in degrees is the module's use of its declination certain. This also outlasts a restart.
    return compass.withSettings({ milOutput: false }, () =>
      pump(compass, compass.readings({ components, rate, mode, signal })),
    );
  }

  try {
    if (replayedFile(options) === undefined) {
      await withCompass(options, live, { reconnect: true, judgesSettings: true });
    } else {
      await withReplay(options, (replay, signal) =>
        pump(replay, replay.play(["heading"], BESIDE_HEADING, { rate, signal })),
      );
    }
  } finally {
    await target.close();
  }
}
