import type { Compass, LinkStats } from "@tcm-compass/core";
import type { FamilyReading, NorthReference } from "@tcm-compass/formats";
import type { Replay, StreamOptions } from "../capture/replay.js";
import { replayedFile } from "../connection/port.js";
import type { PortOptions } from "../options/port-options.js";
import { usageError } from "../process/failure.js";
import { untilStopped } from "../process/stop.js";

/** What a module and a replayed capture have in common. */
export interface ReadingSource extends NorthReference {
  readonly info: Pick<Compass["info"], "type" | "model" | "port" | "milOutput">;
  readonly stats: Pick<LinkStats, "droppedReadings">;
  readings(options: StreamOptions): AsyncIterable<FamilyReading>;
}

/** Runs `task` on the capture that `--port replay:FILE` names. */
export async function withReplay(
  options: PortOptions,
  task: (replay: Replay, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const file = replayedFile(options);
  if (!file) throw usageError("Name the capture to play: --port replay:FILE.");
  if (options.capture !== undefined) throw usageError("A replay has no traffic to capture.");
  const { Replay } = await import("../capture/replay.js");
  const replay = await Replay.open(file, options.model);
  return untilStopped((signal) => task(replay, signal));
}
