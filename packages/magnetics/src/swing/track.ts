/** The course and heading that a satellite receiver's fixes show. */
import { median } from "../fit/statistics.js";
import { toDegrees, toRadians, turnBetween } from "../geometry/angles.js";
import { AngleSeries, SecondMeans } from "./series.js";

/** Angles are degrees from true north. A fix needs a position, a course or a heading. */
export interface TrackFix {
  /** Milliseconds since 1970. */
  time: number;
  latitude?: number;
  longitude?: number;
  /** Over the ground, in m/s. */
  speed?: number;
  course?: number;
  /** Where the vehicle points, from a receiver with two antennas. */
  heading?: number;
}

const METRES_PER_DEGREE = 111_195;
/** Milliseconds. Positions closer in time give a course that is mostly their rounding. */
const BASELINE = 1500;
/** In m/s. Below a limit in this range, a course is mostly noise and drift. */
const [CREEPING, UNDER_WAY] = [0.5, 1.5];

export function fixesWith(track: readonly TrackFix[], ...names: (keyof TrackFix)[]): TrackFix[] {
  return track.filter((fix) => names.every((name) => Number.isFinite(fix[name])));
}

/** The course and speed from each position to a later one, timed midway between them. */
function fromPositions(track: readonly TrackFix[]): TrackFix[] {
  const placed = fixesWith(track, "latitude", "longitude");
  placed.sort((a, b) => a.time - b.time);
  let later = 0;
  return placed.flatMap((from) => {
    while (placed[later] && placed[later]!.time < from.time + BASELINE) later++;
    const to = placed[later];
    if (!to) return [];
    const north = to.latitude! - from.latitude!;
    const east = turnBetween(from.longitude!, to.longitude!) * Math.cos(toRadians(to.latitude!));
    const speed = (1000 * METRES_PER_DEGREE * Math.hypot(north, east)) / (to.time - from.time);
    return { time: (from.time + to.time) / 2, course: toDegrees(Math.atan2(east, north)), speed };
  });
}

/** Gives none of the fixes if `angle` never changes, as some loggers fill in a constant. */
function varying(fixes: TrackFix[], angle: "course" | "heading"): TrackFix[] {
  return fixes.some((fix) => fix[angle] !== fixes[0]![angle]) ? fixes : [];
}

function seriesOf(fixes: readonly TrackFix[], angle: "course" | "heading"): AngleSeries {
  const means = new SecondMeans();
  for (const fix of fixes) means.add(fix.time, fix[angle]!);
  return new AngleSeries(means.inOrder(), "track");
}

/** The course while under way: the receiver's own if it gives one, as that is the more exact. */
export function courseOf(track: readonly TrackFix[]): AngleSeries {
  const given = varying(fixesWith(track, "course", "speed"), "course");
  const derived = fromPositions(track);
  const moving = ({ speed }: TrackFix): boolean => speed! > CREEPING;
  const [own, other] = [given.filter(moving), derived.filter(moving)];
  const fixes = 2 * own.length > other.length ? own : other;
  const speeds = fixes.map(({ speed }) => speed!);
  const least = Math.min(UNDER_WAY, median(speeds) / 2);
  const fast = fixes.filter(({ speed }) => speed! > least);
  return seriesOf(fast, "course");
}

/** The receiver's heading, unless it has few, or only repeats its course under that name. */
export function headingOf(track: readonly TrackFix[]): AngleSeries | undefined {
  const fixes = varying(fixesWith(track, "heading"), "heading");
  const copies = fixes.filter(({ heading, course = NaN }) => {
    return Math.abs(turnBetween(heading!, course)) < 0.06;
  });
  const isOwn = 2 * fixes.length > track.length && copies.length < 0.9 * fixes.length;
  return isOwn ? seriesOf(fixes, "heading") : undefined;
}
