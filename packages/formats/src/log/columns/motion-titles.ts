/** The columns that show how a sensor moved, under the names that other programs give them. */
import { parseColumn, type Column, type Quantity } from "./titles.js";
import { parseFieldName } from "./field-titles.js";

const DEGREES_PER_RADIAN = 180 / Math.PI;

const TIME =
  /^(%?time(stamp)?|stamp|t|elapsed(.time)?|seconds(.elapsed)?)[\s_]*[([]?(s|ms|[uµ]s)?[)\]]?$/i;
const MILLISECONDS: Record<string, number> = { s: 1e3, ms: 1, us: 1e-3, µs: 1e-3 };
const HEADING = /^(yaw|head|azimuth)[\s_]*[([]?(deg(rees)?|°|rad(ians)?)?[)\]]?$/i;
/** ROS's `angular_velocity` is in radians. */
const IN_RADIANS = /(?<![a-z])rad|rps|angular_velocity/i;
const IN_DEGREES = /deg|grad|dps|°/i;

function guess(title: string): [Quantity, scale: number] | undefined {
  const time = TIME.exec(title.toLowerCase());
  if (time)
    return ["time", MILLISECONDS[time[5] ?? (time[1]!.startsWith("sec") ? "s" : "")] ?? NaN];
  const angleScale = IN_RADIANS.test(title) ? DEGREES_PER_RADIAN : 1;
  if (HEADING.test(title)) return ["heading", angleScale];
  const { axis, group = "" } = parseFieldName(title) ?? {};
  const name = (["X", "Y", "Z"] as const)[axis ?? 0];
  // Without its unit, a gyro's drift cannot be told from a turn.
  const hasUnit = IN_RADIANS.test(title) || IN_DEGREES.test(title);
  if (/ (g|gyr\w*|angular velocity)\b/.test(group) && hasUnit) return [`gyro${name}`, angleScale];
  return / acc(el\w*|l)?\b/.test(group) ? [`accel${name}`, 1] : undefined;
}

/** A time's `scale` gives milliseconds, and is NaN if only a full date and time can be read. */
export function motionColumn(title: string): Column | undefined {
  const [own, guessed] = [parseColumn(title), guess(title)];
  const isOwn = own && /^(heading$|gyro|accel)/.test(own.quantity) && !Number.isNaN(own.scale);
  if (isOwn || (own?.quantity === "time" && !guessed)) {
    return { quantity: own.quantity, scale: isOwn ? own.scale : NaN, optional: true };
  }
  return guessed && { quantity: guessed[0], scale: guessed[1], vague: !own, optional: true };
}
