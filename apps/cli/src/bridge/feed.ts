import type { AnyReading, NorthReference } from "@tcm-compass/formats";
import { note, warn } from "../frame/output.js";
import { hasMilsWithTrueNorth } from "../frame/with-compass.js";
import type { ReadingSource } from "../frame/with-readings.js";
import type { Format } from "./formats.js";
import { seldom, type Target } from "./target.js";

const DISTORTED =
  "The field is out of range, so the heading is withheld. Look for a magnet nearby.";
const UNCERTAIN = "With both mils and true north the heading is uncertain, so it is withheld.";
const MAGNETIC_ONLY =
  "True heading is not known. For it, give --declination, or set the module to true north.";
const NOW_TRUE = "The module is now on true north.";

const MAGNETIC: NorthReference = { north: "magnetic", appliedDeclination: 0 };

/** Turns readings into lines for a target, and tells on stderr what it leaves out. */
export class Feed {
  readonly #warn = seldom(warn);
  /** That of the last reading. A restart of the module can change it. */
  #reference?: NorthReference;
  #withdrawn = false;

  constructor(
    private readonly target: Target,
    private readonly format: Format,
    private readonly declination?: number,
  ) {}

  send(reading: AnyReading, source: ReadingSource): void {
    const { north, appliedDeclination } = source;
    if (this.declination === undefined) this.#follow(north);
    if (reading.distortion) this.#warn(DISTORTED);
    this.#reference = { north, appliedDeclination };
    this.#withdrawn = false;
    if (!hasMilsWithTrueNorth(source)) return this.#emit(reading, this.#reference, false);
    this.#warn(UNCERTAIN);
    this.#emit({ ...reading, heading: undefined }, MAGNETIC, false);
  }

  /** Says once that there is no heading now, where the format has a way to. */
  withdraw(): void {
    if (!this.#withdrawn) this.#emit({ time: Date.now() }, this.#reference ?? MAGNETIC, true);
    this.#withdrawn = true;
  }

  #follow(north: NorthReference["north"]): void {
    const before = this.#reference?.north;
    if (north === before) return;
    // Later lines have no true heading, so they would leave the last one standing.
    if (before === "true") this.withdraw();
    if (north === "magnetic") note(MAGNETIC_ONLY);
    else if (before) note(NOW_TRUE);
  }

  #emit(reading: AnyReading, reference: NorthReference, withdrawal: boolean): void {
    const lines = this.format.lines(reading, reference, withdrawal);
    if (lines.length) this.target.send(lines, withdrawal);
  }
}
