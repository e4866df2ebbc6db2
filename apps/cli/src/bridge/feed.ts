import type { FamilyReading, NorthReference } from "@tcm-compass/formats";
import { axesGuard } from "@tcm-compass/magnetics";
import { hasMilsWithTrueNorth } from "../connection/with-compass.js";
import type { ReadingSource } from "../readings/source.js";
import { hasBadStatus } from "../readings/warnings.js";
import { note, warn } from "../terminal/output.js";
import { throttledWarn } from "../terminal/throttle.js";
import type { Format, Origin } from "./formats.js";
import type { Target } from "./target.js";

const DISTORTED =
  "The field is out of range, so the heading is withheld. Look for a magnet nearby.";
const UNSURE = "The module says that its heading may be over 10° out, so it is withheld.";
const UNCERTAIN = "With both mils and true north the heading is uncertain, so it is withheld.";
const UNCALIBRATED =
  "The module has no user calibration, so iron nearby bends every heading. Run `tcm calibrate`.";
const MAGNETIC_ONLY =
  "True heading is not known. For it, give --declination, or set the module to true north.";
const NOW_TRUE = "The module is now on true north.";
const DISAGREEMENTS = {
  vectors:
    "The module's vectors do not agree with its angles, so they are withheld. If it has a " +
    "mountingRef, they may be in the board's own axes: `tcm doctor --probe` finds out.",
  gyros: "The gyros turn against the module's angles, so the rates are withheld.",
};

function originOf({ north, appliedDeclination, info }: ReadingSource): Origin {
  return { north, appliedDeclination, model: info.model };
}

/** Turns readings into lines for a target, and tells on stderr what it leaves out. */
export class Feed {
  readonly #warn = throttledWarn();
  /** A bad status is usual in a module's first seconds, and must not hold back other warnings. */
  readonly #warnUnsure = throttledWarn();
  readonly #warnOfAxes = throttledWarn();
  #checkAxes!: ReturnType<typeof axesGuard>;
  /** What a withdrawal has to take back. A restart of the module can change its north. */
  #last?: { origin: Origin; hasGyros: boolean };
  #withdrawn = false;
  #calStatus?: boolean;

  constructor(
    private readonly target: Target,
    private readonly format: Format,
    private readonly declination?: number,
    mountingRef?: string,
  ) {
    this.restartAxesCheck(mountingRef);
  }

  /** Call for each new module, whose vectors and gyros may be in other axes than the last one's. */
  restartAxesCheck(mountingRef?: string): void {
    this.#checkAxes = axesGuard((what) => this.#warnOfAxes(DISAGREEMENTS[what]), mountingRef);
  }

  send(raw: FamilyReading, source: ReadingSource): void {
    const origin = originOf(source);
    const hasGyros = raw.gyroZ !== undefined;
    const usesAxes = this.format.vectors || (this.format.rates && hasGyros);
    const reading = usesAxes ? this.#checkAxes(raw, origin.appliedDeclination) : raw;
    if (this.declination === undefined) this.#followNorth(source);
    if (reading.distortion) this.#warn(DISTORTED);
    if (hasBadStatus(reading)) this.#warnUnsure(UNSURE);
    if (reading.heading !== undefined) this.#followCalibration(reading);
    this.#last = { origin, hasGyros };
    this.#withdrawn = false;
    if (!hasMilsWithTrueNorth(source)) return this.#emit(reading, origin, false);
    this.#warn(UNCERTAIN);
    const magnetic: NorthReference = { north: "magnetic", appliedDeclination: 0 };
    this.#emit({ ...reading, heading: undefined }, { ...origin, ...magnetic }, false);
  }

  /** Says once that there is no heading now, where the format has a way to. */
  withdraw(source: ReadingSource): void {
    if (this.#withdrawn) return;
    this.#withdrawn = true;
    const { origin = originOf(source), hasGyros } = this.#last ?? {};
    this.#emit({ time: Date.now(), gyroZ: hasGyros ? NaN : undefined }, origin, true);
  }

  /** A restart can lose a calibration that was not saved, and another unit may have none. */
  #followCalibration({ calStatus = this.#calStatus }: FamilyReading): void {
    if (calStatus === false && this.#calStatus !== false) warn(UNCALIBRATED);
    this.#calStatus = calStatus;
  }

  #followNorth(source: ReadingSource): void {
    const before = this.#last?.origin.north;
    if (source.north === before) return;
    // Later lines have no true heading, so they would leave the last one standing.
    if (before === "true") this.withdraw(source);
    if (source.north === "magnetic") note(MAGNETIC_ONLY);
    else if (before) note(NOW_TRUE);
  }

  #emit(reading: FamilyReading, origin: Origin, withdrawal: boolean): void {
    const lines = this.format.lines(reading, origin, withdrawal);
    if (lines.length) this.target.send(lines, withdrawal);
  }
}
