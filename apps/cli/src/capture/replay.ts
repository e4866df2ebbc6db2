import { setTimeout as delay } from "node:timers/promises";
import { COMPONENTS, tcmError } from "@tcm-compass/core";
import type { CompassInfo, Component, Reading, ReadingsOptions } from "@tcm-compass/core";
import { capturedReadings, type AnyReading } from "@tcm-compass/formats";
import { fileError, openInput } from "../frame/files.js";
import { warn } from "../frame/output.js";
import { warnOfMilsWithTrueNorth } from "../frame/with-compass.js";

/** Longer pauses in a capture are cut to this. */
const LONGEST_PAUSE_MS = 5000;

const MILS_PER_DEGREE = 6400 / 360;

/** Plays the readings of a capture, with their recorded times. */
export class Replay {
  north: "magnetic" | "true" = "magnetic";
  appliedDeclination = 0;
  readonly stats = { droppedReadings: 0 };
  readonly info: Pick<CompassInfo, "type" | "port" | "milOutput">;

  constructor(private readonly path: string) {
    this.info = { type: "Replay", port: path, milOutput: false };
  }

  readings<C extends Component>(options: ReadingsOptions<C> = {}): AsyncGenerator<Reading<C>> {
    const { components = ["heading", "pitch", "roll"] } = options;
    return this.play(components, [], options) as AsyncGenerator<never>;
  }

  /** Plays those that have all `needed` components, as recorded or at `rate`. */
  async *play(
    needed: readonly Component[],
    optional: readonly Component[],
    { rate, mils, signal }: Pick<ReadingsOptions, "rate" | "mils" | "signal">,
  ): AsyncGenerator<AnyReading> {
    const onWarning = (text: string): void => warn(`${this.path}: ${text}`);
    let last: AnyReading | undefined;
    let lacking: Component[] = [];
    let due = 0;
    try {
      for await (const next of capturedReadings(openInput(this.path), { onWarning })) {
        if (signal?.aborted) return;
        const { reading } = next;
        lacking = needed.filter((name) => !(name in reading));
        if (lacking.length) continue;
        const recorded = Math.min(reading.time - (last ?? reading).time, LONGEST_PAUSE_MS);
        const now = performance.now();
        due = last ? Math.max(now, due + (rate ? 1000 / rate : recorded)) : now;
        await delay(due - now, undefined, { signal: signal as AbortSignal }).catch(() => {});
        if (signal?.aborted) return;
        this.north = next.north;
        this.appliedDeclination = next.appliedDeclination;
        this.info.milOutput = next.sentInMils;
        if (!last) warnOfMilsWithTrueNorth(this);
        last = reading;
        yield pick(reading, [...needed, ...optional], mils);
      }
    } catch (cause) {
      throw fileError("read", this.path, cause);
    }
    if (!last) throw tcmError("BAD_FILE", `${this.path}: The readings lack ${lacking.join(", ")}.`);
  }
}

function pick(reading: AnyReading, names: readonly Component[], mils = false): AnyReading {
  const entries = names.map((name) => {
    const inMils = mils && COMPONENTS[name].unit === "°";
    return [name, inMils ? Number(reading[name]) * MILS_PER_DEGREE : reading[name]];
  });
  return { time: reading.time, ...Object.fromEntries(entries) };
}
