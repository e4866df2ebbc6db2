/** What a model with gyros, or with an estimate of its own error, says of its attitude. */
import type { Finding, SensorMeasurements } from "../types.js";
import { finding } from "./finding.js";

/** PNI's grades of the heading status, and the degrees of uncertainty at which they begin. */
export const STATUS = { uncertain: 2, distorted: 3 };
const DEGREES = { uncertain: 2, distorted: 10 };
const GRADES = ["not given", "within 2°", "within 10°", "distorted: over 10° uncertain"];

const UNCERTAIN_ADVICE =
  "The module does not trust the field. Keep it still for 5 s after power-on, look for motors, " +
  "cables and steel nearby, and calibrate it where it is mounted.";

const SENSES = {
  "body to earth": "agrees with the angles",
  either: "agrees with the angles, in either sense",
  "earth to body": "is the inverse of the angles",
  neither: "does not agree with the angles",
};

export function judgeAttitude({
  headingStatus,
  headingError,
  quaternion,
}: SensorMeasurements): Finding[] {
  return [
    ...(headingStatus === undefined ? [] : [status(headingStatus)]),
    ...(headingError ? [estimatedError(headingError.mean)] : []),
    ...(quaternion ? [agreement(quaternion)] : []),
  ];
}

function status(worst: number): Finding {
  return finding(
    "headingStatus",
    "Heading status",
    `${worst}, ${GRADES[worst] ?? "which PNI does not define"}`,
    worst === STATUS.distorted && ["problem", UNCERTAIN_ADVICE],
    worst === STATUS.uncertain && ["warning", UNCERTAIN_ADVICE],
  );
}

function estimatedError(degrees: number): Finding {
  const advice = "Look for motors, cables and steel nearby, and calibrate it where it is mounted.";
  return finding(
    "headingError",
    "Heading error",
    `${degrees.toFixed(1)}° rms, by the module's estimate`,
    degrees > DEGREES.uncertain && [degrees > DEGREES.distorted ? "problem" : "warning", advice],
  );
}

function agreement({
  sense,
  lacksDeclination,
}: NonNullable<SensorMeasurements["quaternion"]>): Finding {
  return finding(
    "quaternion",
    "Quaternion",
    `${SENSES[sense]}${lacksDeclination ? ", but for the declination" : ""}`,
    sense === "neither" && ["warning", "Use heading, pitch and roll, and not the quaternion."],
    sense === "earth to body" && [
      "warning",
      "It turns north, east and down into the module's axes. Negate x, y and z for the usual " +
        `sense.${lacksDeclination ? " It also counts from magnetic north." : ""}`,
    ],
    lacksDeclination && ["warning", "It counts from magnetic north, and the heading from true."],
    sense === "either" && [
      "note",
      "At this attitude a turn and its inverse are the same. To tell them apart, check again " +
        "with the module upright and pointing east or west.",
    ],
  );
}
