import { MODELS, type AnySettings, type ModelName } from "@tcm-compass/core";
import type { Finding, SensorMeasurements } from "../types.js";
import { finding } from "./finding.js";

/** The Earth's field at the surface in µT, and the horizontal part below which headings suffer. */
const EARTH = { least: 22, most: 67, weakHorizontal: 6 };

/** The limits from here on are ours, not PNI's. An error of 0.02 g can tilt a reading by 1°. */
const GRAVITY = { warning: 0.02, problem: 0.1, shaken: 0.05 };
const UNSTEADY_FIELD = 2;
const STEEP_TILT = 65;
const TEMPERATURE = { least: -40, most: 85 };

export function judgeSensors(
  sensors: SensorMeasurements,
  settings: Partial<AnySettings>,
  model: ModelName,
): Finding[] {
  const { tilt, temperature, calibrated } = sensors;
  const { magCoeffSet: set, mountingRef } = settings;
  const holder = set === undefined ? "the module" : `magnetic set ${set}`;
  const inOtherSet =
    set === undefined ? "" : " If you have done so, check that magCoeffSet selects that set.";
  return [
    finding(
      "calibration",
      "Calibration",
      `${holder} holds ${calibrated ? "a" : "no"} user calibration`,
      !calibrated && [
        "warning",
        "Iron in the host bends the heading until you calibrate. Calibrate the module where " +
          `it is mounted, and save.${inOtherSet}`,
      ],
    ),
    field(sensors, MODELS[model].fieldRange),
    gravity(sensors),
    finding(
      "tilt",
      "Tilt",
      `${tilt.mean.toFixed(1)}° from level${mountingRef ? `, mounted as ${mountingRef}` : ""}`,
      tilt.mean > STEEP_TILT && [
        "warning",
        "If the host is level now, mountingRef does not match how the board sits, and the " +
          "heading is wrong.",
      ],
    ),
    ...(Number.isNaN(temperature.mean) ? [] : [judgeTemperature(temperature.mean)]),
  ];
}

function judgeTemperature(celsius: number): Finding {
  return finding(
    "temperature",
    "Temperature",
    `${celsius.toFixed(1)} °C`,
    (celsius < TEMPERATURE.least || celsius > TEMPERATURE.most) && [
      "problem",
      `That is outside the module's limits of ${TEMPERATURE.least} to ${TEMPERATURE.most} °C.`,
    ],
  );
}

function field(
  { field, horizontalField, fieldOutOfRange }: SensorMeasurements,
  range?: number,
): Finding {
  const limit = range ? `${range} µT` : "range";
  return finding(
    "field",
    "Magnetic field",
    `${field.mean.toFixed(1)} µT, of which ${horizontalField.mean.toFixed(1)} µT horizontal`,
    !!fieldOutOfRange && [
      "problem",
      `The field is beyond the sensor's ${limit} on some axis, which no calibration can mend. ` +
        "Move the module away from magnets, motors and speakers.",
    ],
    (field.mean < EARTH.least || field.mean > EARTH.most) && [
      "problem",
      `The Earth's field is ${EARTH.least} to ${EARTH.most} µT, so iron or a magnet is near. ` +
        "Calibrate if it is fixed to the host. Otherwise move the module.",
    ],
    field.range > UNSTEADY_FIELD && [
      "warning",
      `Its strength changed by ${field.range.toFixed(1)} µT during the check. If the host was ` +
        "turning, calibrate. If it was still, look for switched currents and moving iron.",
    ],
    horizontalField.mean < EARTH.weakHorizontal && [
      "warning",
      "The heading comes from the horizontal part, which is weak. Unless you are near a " +
        "magnetic pole, iron is cancelling it: calibrate, or move the module.",
    ],
  );
}

function gravity({ gravity }: SensorMeasurements): Finding {
  const error = Math.abs(gravity.mean - 1);
  return finding(
    "gravity",
    "Gravity",
    `${gravity.mean.toFixed(3)} g`,
    gravity.range > GRAVITY.shaken && [
      "warning",
      "The module is being shaken. Tilt comes from gravity, so acceleration spoils pitch, roll " +
        "and heading. Check again at rest, or use more filter taps.",
    ],
    error > GRAVITY.warning && [
      error > GRAVITY.problem ? "problem" : "warning",
      "At rest it should be 1 g. If the module was still, calibrate the accelerometer.",
    ],
  );
}
