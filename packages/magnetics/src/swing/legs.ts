/** Finds the straight, level legs of a drive, or says what the drive lacks. */
import { average, median, sum } from "../fit/statistics.js";
import { largestGap, turnBetween } from "../geometry/angles.js";
import { LEAST_LEGS, refusal, WIDEST_GAP } from "./result.js";

/** One second of a drive. Angles are degrees. */
export interface Moment {
  time: number;
  /** The module's magnetic heading, and its rate of turn a second. */
  compass: number;
  rate: number;
  pitch: number;
  roll: number;
  /** Forward and right, once levelled. */
  field: readonly [number, number];
  /** The magnetic course or heading by the receiver. */
  reference: number;
}

export type Leg = readonly Moment[];

/** Degrees a second. In a faster turn, lag and sideways acceleration pass for deviation. */
const STRAIGHT = 1;
/** Degrees a second. Those errors also add up if the legs curve to one side by this much on average. */
const MOST_CURVE = 0.25;
/** Degrees of turn that end a leg. */
const LEG_TURN = 25;
const LEAST_SECONDS = 5;
/** Degrees of mean pitch and roll. Tilt brings the vertical iron into play, which a card lacks. */
const MOST_TILT = 6;

const GOOD_DRIVE =
  "Drive 16 straight legs of 30 s, level and at a steady speed, turning 45° after each: once round to the right, then once round to the left.";

function tiltOf(leg: Leg): number {
  return Math.hypot(
    ...(["pitch", "roll"] as const).map((name) => average(leg.map((one) => one[name]))),
  );
}

function straightLegs(moments: Leg): Leg[] {
  const legs: Moment[][] = [];
  for (const moment of moments.filter(({ rate }) => Math.abs(rate) < STRAIGHT)) {
    const leg = legs.at(-1);
    if (leg && Math.abs(turnBetween(leg[0]!.compass, moment.compass)) <= LEG_TURN) leg.push(moment);
    else legs.push([moment]);
  }
  return legs.filter(({ length }) => length >= LEAST_SECONDS);
}

/** Whether most of these seconds turn, and nearly all to one side. */
function circlesOneWay(moments: Leg): boolean {
  const rates = moments.map(({ rate }) => rate).filter(Number.isFinite);
  const [net, all] = [sum(rates), sum(rates.map(Math.abs))];
  return Math.abs(median(rates)) > STRAIGHT && Math.abs(net) > Math.max(270, 0.5 * all);
}

function shortfallOf(legs: readonly Leg[]): string | undefined {
  const gap = Math.round(largestGap(legs.flat().map(({ compass }) => compass)));
  if (gap > WIDEST_GAP && legs.length >= LEAST_LEGS)
    return `There is a gap of ${gap}° in the headings.`;
  if (legs.length >= LEAST_LEGS) return undefined;
  const andGap = legs.length && gap > WIDEST_GAP ? `, and a gap of ${gap}° in the headings` : "";
  return `There are too few straight legs: ${legs.length} of the ${LEAST_LEGS} needed${andGap}.`;
}

/** Throws if they cannot give a sound card. `where` tells which part of the log was looked at. */
export function levelLegs(moments: Leg, where: string): { legs: Leg[]; heeled: number } {
  const straight = straightLegs(moments);
  const legs = straight.filter((leg) => tiltOf(leg) <= MOST_TILT);
  const heeled = straight.length - legs.length;
  let cause = shortfallOf(legs);
  if (cause && heeled > straight.length / 4) {
    const tilt = straight.reduce((most, leg) => Math.max(most, tiltOf(leg)), 0).toFixed(0);
    cause = `There is a sustained heel or trim of up to ${tilt}° on ${heeled} of ${straight.length} legs, and the limit is ${MOST_TILT}°.`;
  }
  const curve = Math.abs(average(legs.flat().map(({ rate }) => rate)));
  if (curve > MOST_CURVE || (cause && circlesOneWay(moments))) {
    cause = "The drive circles one way, so lag and sideways acceleration would pass for deviation.";
  }
  if (cause) throw refusal(`${where}${cause} ${GOOD_DRIVE}`);
  return { legs, heeled };
}
