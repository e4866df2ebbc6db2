import { CALIBRATION_METHODS, tcmError } from "@tcm-compass/core";
import type { AnyMounting, CalibrationMethod, Mounting } from "@tcm-compass/core";
import { largestGap } from "../geometry/angles.js";
import { attitudeFromSample, mountingRotation, tiltRangeOf } from "../geometry/attitude.js";
import type { SensorSample } from "../geometry/attitude.js";
import { apply, multiply, transpose, type Matrix } from "../geometry/matrix.js";
import { fitAccelerometer, type AccelerometerFit } from "./accelerometer.js";
import { applyCorrection, NO_CORRECTION, type Correction } from "./correction.js";
import { fitMagnetometer, type MagnetometerFit } from "./magnetometer.js";

export interface FitOptions<M extends AnyMounting = Mounting> {
  /** The coefficients in force. `hard-iron` keeps the matrix of `mag`; `accel` corrects gravity. */
  mag?: Correction;
  accel?: Correction;
  /** Default `"std-0"`. */
  mounting?: M;
}

/**
 * Why a fit should not be used. The points are `clumped` in heading, too `flat` for the method, or
 * `disturbed` by a field or a movement that no correction explains. A fit is `uncertain` when its
 * expected error exceeds the method's accuracy.
 */
export type FitProblem = "clumped" | "flat" | "disturbed" | "uncertain";

export interface CalibrationFit {
  /** Each is present if the method calibrates that sensor. Corrections are in the board's axes. */
  mag?: MagnetometerFit;
  accel?: AccelerometerFit;
  /** The widest arc of corrected headings without a point, in degrees. */
  headingGap: number;
  /** Half the span of pitch or of roll, whichever is larger, in degrees. */
  tiltRange: number;
  /** Empty if the fit is sound. */
  problems: FitProblem[];
}

/** The least tilt range, the widest gap, and the rms heading error of the data sheet. */
const NEEDS: Record<CalibrationMethod, { tilt: number; gap: number; accuracy: number }> = {
  "full-range": { tilt: 30, gap: 135, accuracy: 0.3 },
  "2d": { tilt: 0, gap: 135, accuracy: 2 },
  "hard-iron": { tilt: 30, gap: 160, accuracy: 0.3 },
  "limited-tilt": { tilt: 3, gap: 135, accuracy: 2 },
  accel: { tilt: 60, gap: 360, accuracy: Infinity },
  "mag-accel": { tilt: 60, gap: 135, accuracy: 0.3 },
};
const TILT_ACCURACY = 0.2;
/** Residuals in µT and g that noise and a slightly tilted gravity do not explain. */
const DISTURBED = { mag: 0.4, accel: 0.004 };

/** Solves a calibration from uncorrected samples in the board's axes. Check `problems` before use. */
export function fitCalibration(
  method: CalibrationMethod,
  samples: readonly SensorSample[],
  options: FitOptions<AnyMounting> = {},
): CalibrationFit {
  checkSamples(method, samples);
  const sensors = CALIBRATION_METHODS[method];
  const toHost = mountingRotation(options.mounting ?? "std-0");

  const accel = sensors.accel ? fitAccelerometer(samples.map(({ gravity }) => gravity)) : undefined;
  const levelling = accel?.correction ?? options.accel ?? NO_CORRECTION;
  const inHost = samples.map(({ field, gravity }) => ({
    field: apply(toHost, field),
    gravity: apply(toHost, applyCorrection(levelling, gravity)),
  }));
  const tiltRange = tiltRangeOf(inHost.map((sample) => attitudeFromSample(sample)));

  const earlier = rotate(options.mag ?? NO_CORRECTION, toHost);
  const keptMatrix = method === "hard-iron" ? earlier.matrix : undefined;
  const mag = sensors.mag
    ? fitMagnetometer(inHost, serviceTilt(method, tiltRange), keptMatrix)
    : undefined;
  const headings = inHost.map(({ field, gravity }) => {
    const corrected = applyCorrection(mag?.correction ?? earlier, field);
    return attitudeFromSample({ field: corrected, gravity }).heading;
  });

  const fit = {
    ...(mag && { mag: { ...mag, correction: rotate(mag.correction, transpose(toHost)) } }),
    ...(accel && { accel }),
    headingGap: largestGap(headings),
    tiltRange,
  };
  return { ...fit, problems: problemsOf(method, fit) };
}

function checkSamples(method: CalibrationMethod, samples: readonly SensorSample[]): void {
  const { minPoints } = CALIBRATION_METHODS[method];
  if (samples.length < minPoints) {
    throw tcmError(
      "INVALID_VALUE",
      `The ${method} method needs at least ${minPoints} points, not ${samples.length}.`,
    );
  }
  const bad = samples.findIndex((one) => ![...one.field, ...one.gravity].every(Number.isFinite));
  if (bad >= 0)
    throw tcmError("INVALID_VALUE", `Point ${bad + 1} holds a value that is no number.`);
}

/** The tilt up to which the method promises its accuracy. */
function serviceTilt(method: CalibrationMethod, tiltRange: number): number {
  if (method === "2d") return Math.min(5, tiltRange);
  return method === "limited-tilt" ? Math.min(65, 2 * tiltRange) : 65;
}

/** The same correction in other axes. */
function rotate({ offset, matrix }: Correction, rotation: Matrix): Correction {
  return {
    offset: apply(rotation, offset),
    matrix: multiply(multiply(rotation, matrix), transpose(rotation)),
  };
}

function problemsOf(
  method: CalibrationMethod,
  { mag, accel, headingGap, tiltRange }: Omit<CalibrationFit, "problems">,
): FitProblem[] {
  const needs = NEEDS[method];
  // Each test says what is good, so that NaN fails it.
  const good: Record<FitProblem, boolean> = {
    clumped: headingGap <= needs.gap,
    flat: tiltRange >= needs.tilt,
    disturbed: (mag?.residual ?? 0) <= DISTURBED.mag && (accel?.residual ?? 0) <= DISTURBED.accel,
    uncertain:
      (mag?.headingUncertainty ?? 0) <= needs.accuracy &&
      (accel?.tiltUncertainty ?? 0) <= TILT_ACCURACY,
  };
  return (Object.keys(good) as FitProblem[]).filter((problem) => !good[problem]);
}
