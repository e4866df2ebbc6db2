import { setTimeout as delay } from "node:timers/promises";
import { tcmError } from "@tcm-compass/core";
import type { AnyComponent, Compass, ModelName, ReadingsOptions } from "@tcm-compass/core";
import { capturedReadings, isAngle } from "@tcm-compass/formats";
import type { FamilyReading, CapturedReading } from "@tcm-compass/formats";
import { warnOfMilsWithTrueNorth } from "../connection/with-compass.js";
import { fileError, openInput } from "../process/files.js";
import { unitsPerDegree } from "../readings/units.js";
import { warn } from "../terminal/output.js";

export type StreamOptions = ReadingsOptions<AnyComponent> & { signal?: AbortSignal };

/** Longer pauses in a capture are cut to this. */
const LONGEST_PAUSE_MS = 5000;

async function* readingsIn(
  path: string,
  onModel: (model: ModelName) => void,
): AsyncGenerator<CapturedReading, void> {
  try {
    yield* capturedReadings(openInput(path), {
      onWarning: (text) => warn(`${path}: ${text}`),
      onModel,
    });
  } catch (cause) {
    throw fileError("read", path, cause);
  }
}

/** Plays the readings of a capture, with their recorded times. */
export class Replay {
  north: "magnetic" | "true" = "magnetic";
  appliedDeclination = 0;
  readonly stats = { droppedReadings: 0 };
  readonly info: Pick<Compass["info"], "type" | "model" | "port" | "milOutput">;

  private constructor(
    path: string,
    model: ModelName,
    private readonly captured: AsyncIterable<CapturedReading>,
  ) {
    this.info = { type: "Replay", model, port: path, milOutput: false };
  }

  /** Reads as far as the first reading, by which a capture has named its model. */
  static async open(path: string, model?: ModelName): Promise<Replay> {
    let named: ModelName = "unknown";
    const rest = readingsIn(path, (heard) => (named = heard));
    const { value: first } = await rest.next();
    async function* all(): AsyncGenerator<CapturedReading, void> {
      try {
        if (first) yield first;
        yield* rest;
      } finally {
        await rest.return();
      }
    }
    return new Replay(path, model ?? named, all());
  }

  readings(options: StreamOptions): AsyncGenerator<FamilyReading> {
    const { components = ["heading", "pitch", "roll"] } = options;
    // A capture that lacks the status can still be played.
    const needed = components.filter((name) => name !== "headingStatus" || components.length === 1);
    return this.play(needed, components, options);
  }

  /** Plays those that have all `needed` components, as recorded or at `rate`. */
  async *play(
    needed: readonly AnyComponent[],
    optional: readonly AnyComponent[],
    { rate, mils, signal }: StreamOptions,
  ): AsyncGenerator<FamilyReading> {
    let last: FamilyReading | undefined;
    let lacking: AnyComponent[] = [];
    let due = 0;
    for await (const next of this.captured) {
      if (signal?.aborted) return;
      const { reading } = next;
      lacking = needed.filter((name) => !(name in reading));
      if (lacking.length) continue;
      const recorded = Math.min(reading.time - (last ?? reading).time, LONGEST_PAUSE_MS);
      const now = performance.now();
      due = last ? Math.max(now, due + (rate ? 1000 / rate : recorded)) : now;
      await delay(due - now, undefined, { signal }).catch(() => {});
      if (signal?.aborted) return;
      this.north = next.north;
      this.appliedDeclination = next.appliedDeclination;
      this.info.milOutput = next.sentInMils;
      if (!last) warnOfMilsWithTrueNorth(this);
      last = reading;
      yield pick(reading, [...needed, ...optional], mils);
    }
    if (!last)
      throw tcmError("BAD_FILE", `${this.info.port}: The readings lack ${lacking.join(", ")}.`);
  }
}

function pick(reading: FamilyReading, names: readonly AnyComponent[], mils = false): FamilyReading {
  const entries = names.map((name) => [
    name,
    mils && isAngle(name) ? Number(reading[name]) * unitsPerDegree(mils) : reading[name],
  ]);
  return { time: reading.time, ...Object.fromEntries(entries) };
}
