import type { Reading } from "@tcm-compass/core";
import { toDegrees, toRadians } from "../geometry/angles.js";
import type { SensorSample } from "../geometry/attitude.js";
import { length, subtract, unit, type Vector } from "../geometry/vector.js";

/** What a survey needs of each reading. */
// prettier-ignore
export const SURVEY_COMPONENTS = ["magX", "magY", "magZ", "accelX", "accelY", "accelZ", "distortion"] as const;

/**
 * At `rest` the host stays put while its motors and lights are switched; then it is `turning`.
 * The caller must say which: without a gyro, a level turn looks just like a disturbance.
 */
export type SurveyStep = "rest" | "turning";

export interface SurveyAxis {
  axis: "X" | "Y" | "Z";
  /** µT. */
  latest: number;
  min: number;
  max: number;
}

export interface SurveyReport {
  /** `incomplete` means that nothing bad was seen, but a step is missing. */
  verdict: "good" | "marginal" | "poor" | "incomplete";
  summary: string;
  advice: string[];
  readings: number;
  /** The µT that each axis must stay within. */
  limit: number;
  /** Empty before the first reading. */
  axes: SurveyAxis[];
  outOfRange: boolean;
  /** The most that the field moved at rest, in µT, or `null` if no rest has been seen. */
  movementAtRest: number | null;
  /** What that could do to the heading in a horizontal field of 20 µT, in degrees. */
  headingShift: number | null;
}

/** The module's range is PNI's. The other limits, all in µT, are ours. */
const RANGE = { marginal: 100, poor: 125 };
const MOVEMENT = { marginal: 0.2, poor: 1 };
const TURNED = 10;
const TYPICAL_HORIZONTAL = 20;
/** Degrees of tilt that end a rest, and the milliseconds of rest needed to judge. */
const TILTED = 2;
const LEAST_REST = 2000;

const SUMMARIES = {
  good: "This spot is good, in the attitudes and states that you tried.",
  marginal: "This spot is marginal.",
  poor: "This spot is poor. Look for another before you drill.",
  incomplete: "Nothing bad was seen, but the survey is incomplete.",
};

/** Judges a mounting spot from readings as they arrive, in constant memory. */
export class SiteSurvey {
  #readings = 0;
  #axes: SurveyAxis[] = [];
  #flagged = false;
  #rest?: SensorSample & { time: number; movement: number };
  #movement: number | null = null;
  #turnStart?: Vector;
  #swing = 0;

  add(reading: Reading<(typeof SURVEY_COMPONENTS)[number]>, step: SurveyStep): void {
    const field: Vector = [reading.magX, reading.magY, reading.magZ];
    const gravity = unit([reading.accelX, reading.accelY, reading.accelZ]);
    this.#flagged ||= reading.distortion;
    if (![...field, ...gravity].every(Number.isFinite)) return;
    this.#readings++;
    this.#axes = (["X", "Y", "Z"] as const).map((axis, i) => {
      const latest = field[i]!;
      const { min = latest, max = latest } = this.#axes[i] ?? {};
      return { axis, latest, min: Math.min(min, latest), max: Math.max(max, latest) };
    });
    if (step === "rest") return this.#addRest({ field, gravity, time: reading.time });
    this.#rest = undefined;
    this.#turnStart ??= field;
    this.#swing = Math.max(this.#swing, length(subtract(field, this.#turnStart)));
  }

  #addRest(sample: SensorSample & { time: number }): void {
    const rest = (this.#rest ??= { ...sample, movement: 0 });
    const tilt = length(subtract(sample.gravity, rest.gravity));
    if (tilt > toRadians(TILTED)) {
      this.#rest = undefined;
      return;
    }
    // Rocking swings the field too, and that is not the spot's fault.
    const change = length(subtract(sample.field, rest.field)) - tilt * length(rest.field);
    rest.movement = Math.max(rest.movement, change);
    if (sample.time - rest.time < LEAST_REST) return;
    this.#movement = Math.max(this.#movement ?? 0, rest.movement);
  }

  get report(): SurveyReport {
    const peak = Math.max(0, ...this.#axes.flatMap(({ min, max }) => [-min, max]));
    const outOfRange = this.#flagged || peak > RANGE.poor;
    const movement = this.#movement;
    const shift = toDegrees(Math.atan2(movement ?? 0, TYPICAL_HORIZONTAL));

    const findings: [SurveyReport["verdict"], string][] = [];
    const moveAway = "Move further from magnets, motors, loudspeakers and steel.";
    if (outOfRange) {
      findings.push([
        "poor",
        `The field passed ±${RANGE.poor} µT, which no calibration can mend. ${moveAway}`,
      ]);
    } else if (peak > RANGE.marginal) {
      findings.push([
        "marginal",
        `One axis reached ${peak.toFixed(0)} of its ${RANGE.poor} µT. ${moveAway}`,
      ]);
    }
    if (movement === null) {
      findings.push([
        "incomplete",
        "The host was never at rest. Keep it still while you switch its loads.",
      ]);
    } else if (movement > MOVEMENT.marginal) {
      findings.push([
        movement > MOVEMENT.poor ? "poor" : "marginal",
        `At rest the field moved by ${movement.toFixed(2)} µT, worth about ${shift.toFixed(1)}° of heading. Move away from whatever switched, or keep a coefficient set for each state. If the host turned in that step, survey again.`,
      ]);
    }
    if (this.#swing < TURNED) {
      findings.push([
        "incomplete",
        "The host was hardly turned. Turn it full circle, and tilt it as in service.",
      ]);
    }

    const worstFirst = ["poor", "marginal", "incomplete"] as const;
    const verdict =
      worstFirst.find((grade) => findings.some(([found]) => found === grade)) ?? "good";
    return {
      verdict,
      summary: SUMMARIES[verdict],
      advice: findings.map(([, advice]) => advice),
      readings: this.#readings,
      limit: RANGE.poor,
      axes: this.#axes,
      outOfRange,
      movementAtRest: movement,
      headingShift: movement === null ? null : shift,
    };
  }
}
