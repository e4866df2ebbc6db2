import { nmeaSentences, signalKDelta } from "@tcm-compass/formats";
import type { AnyReading, NmeaOptions } from "@tcm-compass/formats";
import { note, warn } from "../frame/output.js";
import { hasMilsWithTrueNorth } from "../frame/with-compass.js";
import type { ReadingSource } from "../frame/with-readings.js";
import { seldom, type Target } from "./target.js";

export interface FeedOptions extends NmeaOptions {
  format?: "nmea" | "signalk";
}

const DISTORTED =
  "The field is out of range, so the heading is withheld. Look for a magnet nearby.";
const UNCERTAIN = "With both mils and true north the heading is uncertain, so it is withheld.";
const MAGNETIC_ONLY =
  "True heading is not known. For it, give --declination, or set the module to true north.";

/** Turns readings into lines for a target, and tells on stderr what it leaves out. */
export class Feed {
  readonly #warn = seldom(warn);
  #begun = false;

  constructor(
    private readonly target: Target,
    private readonly options: FeedOptions,
  ) {}

  send(reading: AnyReading, source: ReadingSource): void {
    if (!this.#begun && source.north !== "true" && this.options.declination === undefined) {
      note(MAGNETIC_ONLY);
    }
    this.#begun = true;
    if (reading.distortion) this.#warn(DISTORTED);
    if (!hasMilsWithTrueNorth(source)) return this.#emit(reading, source);
    this.#warn(UNCERTAIN);
    this.#emit({ ...reading, heading: undefined }, { north: "magnetic", appliedDeclination: 0 });
  }

  /** Says that there is no heading now, where the format has a way to. */
  withdraw(source: ReadingSource): void {
    this.#emit({ time: Date.now() }, source);
  }

  #emit(reading: AnyReading, reference: Pick<ReadingSource, "north" | "appliedDeclination">): void {
    const lines =
      this.options.format === "signalk"
        ? [`${JSON.stringify(signalKDelta(reading, reference, this.options))}\n`]
        : nmeaSentences(reading, reference, this.options);
    if (lines.length) this.target.send(lines);
  }
}
