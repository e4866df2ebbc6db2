/** A stand-in for PNI's sensor fusion, which is not published. Only its outward rules are PNI's. */
import type { AnySettings, Clock } from "@tcm-compass/core";
import { attitudeFromRotation, attitudeFromSample, matrix } from "@tcm-compass/magnetics";
import { rotationFromAttitude, toDegrees, turnBetween } from "@tcm-compass/magnetics";
import type { Attitude, Matrix, SensorSample } from "@tcm-compass/magnetics";

export interface AhrsInputs {
  clock: Clock;
  active(): boolean;
  settings(): AnySettings;
  /** The calibrated field and gravity, in the board's axes. */
  sample(time: number): SensorSample;
  /** What perfect gyros add up to: the rotation from the board's axes into some fixed ones. */
  integrated(time: number): Matrix;
}

/** What the compass says at one moment. */
interface Fix {
  /** The turn from the gyros' fixed axes into north, east and down. */
  alignment: Attitude;
  /** The field, in µT. */
  level: number;
  down: number;
}

const STEP_MS = 250;
const MOST_STEPS = 400;
const SETTLING_MS = 5000;
/** Degrees a second that the heading drifts on the gyros alone. Its uncertainty grows twice as fast. */
const DRIFT = 0.05;
/** µT by which a field may differ from the reference and still count as clean. */
const TOLERANCE = { standard: 2, tight: 1, "auto-merge": 2 };
/** Seconds after which auto-merge gives in to a field that stays. */
const AUTO_MERGE_SECONDS = 120;

/** The gyros follow each movement at once, and the compass slowly pulls them into line. */
export class Ahrs {
  #held!: Fix;
  #at = 0;
  #settledAt = -Infinity;
  /** Seconds for which the field has differed from the reference. */
  #distortedFor = 0;
  #uncertainty = 0;

  constructor(private readonly inputs: AhrsInputs) {}

  /** Degrees by which the heading may be out. */
  get uncertainty(): number {
    this.catchUp();
    return this.#at < this.#settledAt ? Infinity : this.#uncertainty;
  }

  /** The rotation from the board's axes into north, east and down. */
  get rotation(): Matrix {
    this.catchUp();
    const alignment = rotationFromAttitude(this.#held.alignment);
    return matrix.multiply(alignment, this.inputs.integrated(this.#at));
  }

  powerOn(at: number): void {
    this.#settledAt = at + SETTLING_MS;
    this.reset();
  }

  /** Snaps to the compass, and takes the present field as clean. */
  reset(): void {
    if (!this.inputs.active()) return;
    this.#at = this.inputs.clock.now();
    this.#held = this.#fix(this.#at);
    this.#distortedFor = this.#uncertainty = 0;
  }

  catchUp(): void {
    if (!this.inputs.active()) return;
    const now = this.inputs.clock.now();
    const elapsed = now - this.#at;
    const steps = Math.min(MOST_STEPS, Math.ceil(elapsed / STEP_MS));
    for (let left = steps - 1; left >= 0; left--) {
      this.#merge(this.#fix(now - (left * elapsed) / steps), elapsed / steps / 1000);
    }
    this.#at = now;
  }

  #fix(time: number): Fix {
    const sample = this.inputs.sample(time);
    const toEarth = rotationFromAttitude(attitudeFromSample(sample));
    const [north, east, down] = matrix.apply(toEarth, sample.field);
    const fromFixed = matrix.transpose(this.inputs.integrated(time));
    const { heading, pitch, roll } = attitudeFromRotation(matrix.multiply(toEarth, fromFixed));
    // With no field at all these are NaN, which would never merge away.
    const alignment = { heading: heading || 0, pitch: pitch || 0, roll: roll || 0 };
    return { alignment, level: Math.hypot(north, east) || 0, down: down || 0 };
  }

  #merge(fix: Fix, seconds: number): void {
    const { distortionMode, magTruthMethod, mergeRate, magMergeRate } = this.inputs.settings();
    const held = this.#held;
    const share = (rate: number): number => 1 - Math.exp(-seconds / rate ** 2);
    const gap = (angle: keyof Attitude): number =>
      turnBetween(held.alignment[angle], fix.alignment[angle]);
    held.alignment.pitch += share(mergeRate) * gap("pitch");
    held.alignment.roll += share(mergeRate) * gap("roll");

    const fieldError = (): number => Math.hypot(fix.level - held.level, fix.down - held.down);
    const distorted = distortionMode && fieldError() > TOLERANCE[magTruthMethod];
    this.#distortedFor = distorted ? this.#distortedFor + seconds : 0;
    if (
      distorted &&
      !(magTruthMethod === "auto-merge" && this.#distortedFor > AUTO_MERGE_SECONDS)
    ) {
      held.alignment.heading += DRIFT * seconds;
      this.#uncertainty += 2 * DRIFT * seconds;
      return;
    }
    held.alignment.heading += share(magMergeRate) * gap("heading");
    if (distorted || !distortionMode) {
      held.level += share(magMergeRate) * (fix.level - held.level);
      held.down += share(magMergeRate) * (fix.down - held.down);
    }
    this.#uncertainty = Math.hypot(gap("heading"), toDegrees(Math.atan2(fieldError(), held.level)));
  }
}
