import type { Compass, LinkStats } from "@tcm-compass/core";
import type { Replay } from "../capture/replay.js";
import { replayedFile } from "../connection/open-compass.js";
import { withCompass } from "../connection/with-compass.js";
import type { PortOptions } from "../options/port-options.js";
import { componentsFor, type ReadingOptions } from "../options/reading-options.js";
import { usageError } from "../process/failure.js";
import { untilStopped } from "../process/stop.js";
import { warnOfBadTaps, warnOfIdleGyros } from "./warnings.js";

/** What a module and a replayed capture have in common. */
export interface ReadingSource extends Pick<Compass, "north" | "appliedDeclination" | "readings"> {
  readonly info: Pick<Compass["info"], "type" | "model" | "port" | "milOutput">;
  readonly stats: Pick<LinkStats, "droppedReadings">;
}

type Task<Source> = (source: Source, signal: AbortSignal) => Promise<void>;

/** Runs `task` on the capture that `--port replay:FILE` names. */
export async function withReplay(options: PortOptions, task: Task<Replay>): Promise<void> {
  const file = replayedFile(options);
  if (!file) throw usageError("Name the capture to play: --port replay:FILE.");
  if (options.capture !== undefined) throw usageError("A replay has no traffic to capture.");
  const { Replay } = await import("../capture/replay.js");
  const replay = await Replay.open(file, options.model);
  return untilStopped((signal) => task(replay, signal));
}

/** Like `withCompass`, for a command that can also play a capture. */
export function withReadings(
  options: PortOptions & ReadingOptions,
  task: Task<ReadingSource>,
): Promise<void> {
  if (replayedFile(options) !== undefined) return withReplay(options, task);
  return withCompass(options, async (compass, signal) => {
    await warnOfBadTaps(compass);
    await warnOfIdleGyros(compass, componentsFor(options.components, compass.info.model));
    await task(compass, signal);
  });
}
