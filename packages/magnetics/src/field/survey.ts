import { MODELS, type ModelName, type Reading } from "@tcm-compass/core";
import { toDegrees } from "../geometry/angles.js";
import { unit, type Vector } from "../geometry/vector.js";
import { isDropout } from "./bad-rows.js";
import { GlitchFilter } from "./glitch-filter.js";
import { Tally, type Sample, type SurveyAxis, type SurveyStep } from "./survey-tally.js";

/** What a survey needs of each reading. */
// prettier-ignore
export const SURVEY_COMPONENTS = ["magX", "magY", "magZ", "accelX", "accelY", "accelZ", "distortion"] as const;

export interface SurveyReport {
  /** `incomplete` means that nothing bad was seen, but a step is missing. */
  verdict: "good" | "marginal" | "poor" | "incomplete";
  summary: string;
  advice: string[];
  readings: number;
  /** Those of them that were zeros or a lone spike, and count for nothing else. */
  leftOut: number;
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

/** A TCM XB's range in µT, taken for a model whose own is not known. */
const USUAL_RANGE = 125;
/** The other limits are ours: a share of that range, and then µT. */
const MARGINAL_SHARE = 0.8;
const MOVEMENT = { marginal: 0.2, poor: 1 };
const TURNED = 10;
const TYPICAL_HORIZONTAL = 20;
const MOST_LEFT_OUT = 0.25;

const SUMMARIES = {
  good: "This spot is good, in the attitudes and states that you tried.",
  marginal: "This spot is marginal.",
  poor: "This spot is poor. Look for another before you drill.",
  incomplete: "Nothing bad was seen, but the survey is incomplete.",
};

/** Judges a mounting spot from readings as they arrive, in constant memory. */
export class SiteSurvey {
  readonly #glitches = new GlitchFilter<Sample>();
  readonly #tally = new Tally();
  #readings = 0;
  #dropouts = 0;
  #flagged = false;
  readonly #range: number;

  /** The model sets the range that each axis must stay within. */
  constructor({ model = "tcm-xb" }: { model?: ModelName } = {}) {
    this.#range = MODELS[model].fieldRange ?? USUAL_RANGE;
  }

  add(reading: Reading<(typeof SURVEY_COMPONENTS)[number]>, step: SurveyStep): void {
    const field: Vector = [reading.magX, reading.magY, reading.magZ];
    const gravity = unit([reading.accelX, reading.accelY, reading.accelZ]);
    this.#flagged ||= reading.distortion;
    if (![...field, ...gravity].every(Number.isFinite)) return;
    this.#readings++;
    if (isDropout(field)) return void this.#dropouts++;
    const due = this.#glitches.push({ field, gravity, time: reading.time, step });
    if (due) this.#tally.add(due);
  }

  get report(): SurveyReport {
    const { axes, movement, swing } = this.#tally.with(this.#glitches.waiting);
    const leftOut = this.#dropouts + this.#glitches.dropped + this.#glitches.suspected;
    const peak = Math.max(0, ...axes.flatMap(({ min, max }) => [-min, max]));
    const outOfRange = this.#flagged || peak > this.#range;
    const shift = toDegrees(Math.atan2(movement ?? 0, TYPICAL_HORIZONTAL));

    const findings: [SurveyReport["verdict"], string][] = [];
    const moveAway = "Move further from magnets, motors, loudspeakers and steel.";
    if (outOfRange) {
      findings.push([
        "poor",
        `The field passed ±${this.#range} µT, which no calibration can mend. ${moveAway}`,
      ]);
    } else if (peak > MARGINAL_SHARE * this.#range) {
      findings.push([
        "marginal",
        `One axis reached ${peak.toFixed(0)} of its ${this.#range} µT. ${moveAway}`,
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
    if (swing < TURNED) {
      findings.push([
        "incomplete",
        "The host was hardly turned. Turn it full circle, and tilt it as in service.",
      ]);
    }

    if (leftOut) {
      findings.push([
        leftOut > MOST_LEFT_OUT * this.#readings ? "marginal" : "good",
        `${leftOut} of ${this.#readings} readings were zeros or lone spikes, and are left out. If they came as something switched, move away from it.`,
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
      leftOut,
      limit: this.#range,
      axes,
      outOfRange,
      movementAtRest: movement,
      headingShift: movement === null ? null : shift,
    };
  }
}
