import type { Reading } from "@tcm-compass/core";
import { meanHeading, turnBetween } from "../geometry/angles.js";
import { rotationFromAttitude } from "../geometry/attitude.js";
import { apply } from "../geometry/matrix.js";
import { clockOffset } from "./clock-offset.js";
import { comparedByCourse, fieldHeading, findUndisturbed } from "./course-fit.js";
import { bySector, evenlySpread, fitCurveRobustly, missOf, type Comparison } from "./curve-fit.js";
import { declinationAlong, declinationCaveat, type Declination } from "./declination.js";
import { largestDeviation, type DeviationCoefficients } from "./deviation.js";
import { levelLegs, type Leg, type Moment } from "./legs.js";
import {
  finishSwing,
  jackknifeBound,
  refusal,
  refuseLargeCorrection,
  type Swing,
} from "./result.js";
import { AngleSeries, SecondMeans } from "./series.js";
import { courseOf, headingOf, type TrackFix } from "./track.js";

/** A row of a log, in degrees. The field may be in any unit. */
export interface DriveReading extends Partial<
  Reading<"heading" | "pitch" | "roll" | `mag${"X" | "Y" | "Z"}`>
> {
  /** If `heading` was corrected by an earlier card: the module's own, which is then used. */
  moduleHeading?: number;
  north?: "magnetic" | "true";
  /** What the module added to make its heading true. */
  declination?: number;
}

const RECORD = "Log the drive with `tcm log --components heading,pitch,roll,magX,magY,magZ`.";
const CAVEATS = {
  course: "A constant crab angle passes for A: the card takes the vehicle to move where it points.",
  heading:
    "The receiver's heading is taken as right. If its antennas sit askew, that passes for A.",
};
const ECHO =
  "The track's heading only repeats the compass, so it is taken for an echo of it and the course is used.";

/** Finds a compass's deviation from the log of a drive and a satellite receiver's track of it. */
export class DriveSwing {
  readonly #seconds = new SecondMeans();
  #lacking = "readings";

  /** Takes the rows of the log, and keeps their means for each second. */
  add(reading: DriveReading): void {
    const { time = NaN, pitch = NaN, roll = NaN, magX = NaN, magY = NaN, magZ = NaN } = reading;
    const heading = reading.moduleHeading ?? reading.heading ?? NaN;
    const declination = reading.north === "true" ? (reading.declination ?? NaN) : 0;
    if (!Number.isFinite(time + heading + pitch + roll + declination)) {
      const needed = Object.entries({ time, heading, pitch, roll, declination });
      this.#lacking = needed.flatMap(([name, value]) => (isFinite(value) ? [] : name)).join(" or ");
      return;
    }
    const level = rotationFromAttitude({ heading: 0, pitch, roll });
    const [forward, right] = apply(level, [magX, magY, magZ]);
    this.#seconds.add(time, heading - declination, pitch, roll, forward, right);
  }

  /**
   * The `declination` is by default that of the track's place and date. Throws `BAD_FILE`, saying
   * how to drive instead, if this drive cannot give a sound card.
   */
  fit(track: readonly TrackFix[], options: { declination?: number } = {}): Swing {
    const seconds = this.#seconds.inOrder();
    if (!seconds.length) throw refusal(`The log has no ${this.#lacking}. ${RECORD}`);
    const compass = new AngleSeries(seconds, "log");
    const moments = seconds.map(({ time, angle, values }): Moment => {
      const [pitch = 0, roll = 0, forward = NaN, right = NaN] = values;
      const rate = compass.rateAt(time);
      return { time, compass: angle, rate, pitch, roll, field: [forward, right], reference: NaN };
    });
    // A drive without good legs may have no turns to match the clocks by, so that is told first.
    levelLegs(moments, "");
    const { declination: degrees } = options;
    const declination = degrees === undefined ? declinationAlong(track) : { degrees, warnings: [] };

    const heading = headingOf(track);
    const byHeading = heading && swingAgainst("heading", heading, compass, moments, declination);
    if (byHeading && !isEcho(byHeading.coefficients, declination.degrees)) return byHeading;
    const withField = moments.filter(({ field }) => Number.isFinite(field[0] + field[1]));
    if (!withField.length) {
      throw refusal(
        `The log has no field, without which a current passes for deviation. ${RECORD}`,
      );
    }
    const swing = swingAgainst("course", courseOf(track), compass, withField, declination);
    if (byHeading) swing.warnings.push(ECHO);
    swing.warnings.push(...northWarnings(withField));
    return swing;
  }
}

/** A plotter may send the compass's own heading back, as true or as it was. */
function isEcho(curve: DeviationCoefficients, declination: number): boolean {
  const isFlat = largestDeviation({ ...curve, A: 0 }) < 0.2;
  return isFlat && Math.min(Math.abs(curve.A), Math.abs(curve.A + declination)) < 1;
}

/** A module's magnetic heading is that of its own field, unless something was added to it. */
function northWarnings(moments: Leg): string[] {
  const added = meanHeading(moments.map(({ compass, field }) => compass - fieldHeading(field)));
  if (Math.abs(added) < 1) return [];
  return [
    `The log's heading is ${added.toFixed(1)}° from that of its own field. If that is a declination or a correction which the log does not name, A is wrong by that much. ${RECORD}`,
  ];
}

function swingAgainst(
  kind: "course" | "heading",
  receiver: AngleSeries,
  compass: AngleSeries,
  all: Leg,
  declination: Declination,
): Swing {
  const offset = clockOffset(compass, receiver);
  const shared = all
    .map((one) => ({ ...one, reference: receiver.at(one.time + offset) - declination.degrees }))
    .filter(({ reference }) => Number.isFinite(reference));
  const where = "Only what the track shows under way counts. ";
  const { legs: driven, heeled } = levelLegs(withoutAstern(shared), where);
  const chosen = new Set(evenlySpread(driven.flat(), (moment) => moment.compass));
  const spread = filterLegs(driven, (moment) => chosen.has(moment));
  const legs = kind === "course" ? filterLegs(spread, findUndisturbed(spread.flat())) : spread;

  const byReceiver = (some: Leg): Comparison[] => some.map((one) => [one.compass, one.reference]);
  const compare = kind === "course" ? comparedByCourse : byReceiver;
  const fit = (some: readonly Leg[]): DeviationCoefficients =>
    fitCurveRobustly(compare(some.flat()));
  const coefficients = fit(legs);
  refuseLargeCorrection(coefficients);
  const unfitted = kind === "course" ? worstSectorMiss(coefficients, compare(legs.flat())) : 0;
  return finishSwing({
    coefficients,
    bound: jackknifeBound(legs, fit) + unfitted,
    reference: kind,
    legs: driven.length,
    declination: declination.degrees,
    clockOffset: Math.round(10 * offset) / 10 + 0,
    caveats: [CAVEATS[kind], declinationCaveat(declination.degrees, declination.error)],
    warnings: [
      ...declination.warnings,
      ...(heeled ? [`Legs left out for their heel or trim: ${heeled}.`] : []),
    ],
  });
}

function withoutAstern(moments: Leg): Leg {
  const ahead = meanHeading(moments.map(({ compass, reference }) => reference - compass));
  return moments.filter((one) => Math.abs(turnBetween(one.compass + ahead, one.reference)) < 90);
}

function filterLegs(legs: readonly Leg[], keep: (moment: Moment) => boolean): Leg[] {
  return legs.map((leg) => leg.filter(keep)).filter(({ length }) => length);
}

/** The worst mean miss of a sector: strong iron bends the heading in more ways than five. */
function worstSectorMiss(curve: DeviationCoefficients, all: readonly Comparison[]): number {
  const sectors = bySector(all, ([compass]) => compass);
  const misses = sectors.map((sector) => meanHeading(sector.map((one) => missOf(curve, one))));
  return Math.max(...misses.map(Math.abs));
}
