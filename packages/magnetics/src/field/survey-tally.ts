import { toRadians } from "../geometry/angles.js";
import type { SensorSample } from "../geometry/attitude.js";
import { length, subtract, type Vector } from "../geometry/vector.js";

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

export type Sample = SensorSample & { time: number; step: SurveyStep };

/** Degrees of tilt that end a rest, and the milliseconds of rest needed to judge. */
const TILTED = 2;
const LEAST_REST = 2000;

/** What the good readings of a survey add up to. */
export class Tally {
  axes: SurveyAxis[] = [];
  /** The most that the field moved in one rest, and how far it swung while turning. */
  movement: number | null = null;
  swing = 0;

  private rest?: Sample & { movement: number };
  private turnStart?: Vector;

  add(sample: Sample): void {
    const { field } = sample;
    this.axes = (["X", "Y", "Z"] as const).map((axis, i) => {
      const latest = field[i]!;
      const { min = latest, max = latest } = this.axes[i] ?? {};
      return { axis, latest, min: Math.min(min, latest), max: Math.max(max, latest) };
    });
    if (sample.step === "rest") return this.#addRest(sample);
    this.rest = undefined;
    this.turnStart ??= field;
    this.swing = Math.max(this.swing, length(subtract(field, this.turnStart)));
  }

  /** A copy that has these samples too. */
  with(samples: readonly Sample[]): Tally {
    const copy: Tally = Object.assign(new Tally(), this);
    copy.rest &&= { ...copy.rest };
    for (const sample of samples) copy.add(sample);
    return copy;
  }

  #addRest(sample: Sample): void {
    const rest = (this.rest ??= { ...sample, movement: 0 });
    const tilt = length(subtract(sample.gravity, rest.gravity));
    if (tilt > toRadians(TILTED)) {
      this.rest = undefined;
      return;
    }
    // Rocking swings the field too, and that is not the spot's fault.
    const change = length(subtract(sample.field, rest.field)) - tilt * length(rest.field);
    rest.movement = Math.max(rest.movement, change);
    if (sample.time - rest.time < LEAST_REST) return;
    this.movement = Math.max(this.movement ?? 0, rest.movement);
  }
}
