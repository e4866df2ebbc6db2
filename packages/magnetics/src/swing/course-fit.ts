/** The deviation from a course over the ground: B to E by the field's ellipse, and A by the course. */
import { ellipseThrough, fitEllipse, type Ellipse } from "../fit/ellipse.js";
import { median, OUTLIER_FACTOR } from "../fit/statistics.js";
import { toDegrees, toRadians } from "../geometry/angles.js";
import { fitCurveRobustly, type Comparison } from "./curve-fit.js";
import type { Leg, Moment } from "./legs.js";
import { refusal } from "./result.js";

type Outline = Pick<Ellipse, "centre" | "semiAxes" | "angle">;

function requireEllipse(ellipse: Outline | undefined): Outline {
  if (ellipse) return ellipse;
  throw refusal(
    "The levelled field traces no ellipse. Check that the log's field is in the vehicle's axes, and drive again away from steel and cables.",
  );
}

/** The field once the ellipse is centred and made round, without turning it. Its radius is 1. */
function onUnitCircle({ centre, semiAxes, angle }: Outline, { field }: Moment): [number, number] {
  const [cos, sin] = [Math.cos(toRadians(angle)), Math.sin(toRadians(angle))];
  const [x, y] = [field[0] - centre[0], field[1] - centre[1]];
  const [major, minor] = [(x * cos + y * sin) / semiAxes[0], (y * cos - x * sin) / semiAxes[1]];
  return [major * cos - minor * sin, major * sin + minor * cos];
}

export function fieldHeading([forward, right]: readonly [number, number]): number {
  return toDegrees(Math.atan2(-right, forward));
}

/** Gives a test of whether a moment's field lies on the ellipse, and so is not disturbed. */
export function findUndisturbed(moments: Leg): (moment: Moment) => boolean {
  const ellipse = requireEllipse(fitEllipse(moments.map(({ field }) => field)));
  const miss = (moment: Moment): number =>
    Math.abs(Math.hypot(...onUnitCircle(ellipse, moment)) - 1);
  const limit = Math.max(0.003, OUTLIER_FACTOR * median(moments.map(miss)));
  return (moment) => miss(moment) <= limit;
}

/** Each heading by the compass, beside the right one. */
export function comparedByCourse(moments: Leg): Comparison[] {
  const ellipse = requireEllipse(ellipseThrough(moments.map(({ field }) => [...field, 0])));
  const headings = moments.map((moment) => fieldHeading(onUnitCircle(ellipse, moment)));
  // The other four terms take up current and leeway, and are thrown away.
  const { A } = fitCurveRobustly(moments.map(({ reference }, i) => [headings[i]!, reference]));
  return moments.map(({ compass }, i) => [compass, headings[i]! + A]);
}
