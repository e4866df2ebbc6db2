/** What is left of a field when the attitude is taken out. */
export interface FieldShape {
  /** µT. */
  strength: number;
  /** Degrees by which it points below the horizon. */
  dip: number;
}

export interface MeasuredField extends FieldShape {
  /** Degrees by which waves may have shifted the dip. */
  sway: number;
}

const LEARNING_MS = 3000;
/** By how much a reading may be late without an outage. */
const JITTER_MS = 200;
/** Ends the learning if the times stand still. A module gives about 100 readings in 3 s. */
const MOST_LEARNT = 500;
/** A reference starts as if it were the mean of a minute, and grows to that of half an hour. */
const MEAN_MS = { first: 60_000, longest: 1_800_000 };
/** The most that one reading counts for, however long the pause before it. */
const LONGEST_STEP_MS = 10_000;
/** A calibration makes the strength even, but cannot know by what share the host's iron scales it. */
const UNKNOWN_GAIN = 0.05;

/**
 * The undisturbed field, as far as it is known. It starts from a model, or else from the median of
 * the first readings, which a short disturbance does not move.
 */
export class Reference {
  /** Absent while it is being learnt. */
  settled: FieldShape | undefined;
  /** The sign of the dip, if a model gave the start. */
  readonly #modelSign: number | undefined;
  readonly #first: FieldShape[] = [];
  #learntFor = 0;
  #lastStep = Infinity;
  /** The learning is shorter than a wave, so its dip is off by up to this. */
  #firstSway = 0;
  /** How much of the starting value is still in `settled`, and the time that this is a mean of. */
  #firstShare = 1;
  #span = MEAN_MS.first;

  constructor(model?: FieldShape) {
    if (!model) return;
    this.settled = { strength: model.strength, dip: model.dip };
    this.#modelSign = model.dip < 0 ? -1 : 1;
  }

  /** How far a field is from it, beyond the doubt in both. */
  miss(field: MeasuredField): FieldShape {
    const { strength, dip } = this.settled ?? (this.#first.length ? median(this.#first) : field);
    const strengthDoubt = this.#modelSign ? UNKNOWN_GAIN * this.#firstShare * strength : 0;
    const dipDoubt = field.sway + this.#firstSway * this.#firstShare;
    return {
      strength: Math.max(0, Math.abs(field.strength - strength) - strengthDoubt),
      dip: Math.max(0, Math.abs(this.#dipOf(field) - dip) - dipDoubt),
    };
  }

  /** Follows the undisturbed readings slowly, since the Earth's field changes along a voyage. */
  add(field: MeasuredField, elapsed: number, disturbed: boolean): void {
    if (!this.settled) return this.#learn(field, elapsed);
    if (disturbed) return;
    const step = Math.min(elapsed, LONGEST_STEP_MS);
    this.#span = Math.min(this.#span + step, MEAN_MS.longest);
    const weight = step / this.#span;
    const { strength, dip } = this.settled;
    this.settled = {
      strength: strength + weight * (field.strength - strength),
      dip: dip + weight * (this.#dipOf(field) - dip),
    };
    this.#firstShare *= 1 - weight;
  }

  #learn(field: MeasuredField, elapsed: number): void {
    this.#firstSway = Math.max(this.#firstSway, field.sway);
    if (this.#first.length) {
      // An outage must not use up the time for learning.
      this.#learntFor += Math.min(elapsed, 2 * this.#lastStep + JITTER_MS);
      this.#lastStep = elapsed;
    }
    if (this.#learntFor < LEARNING_MS && this.#first.length < MOST_LEARNT) this.#first.push(field);
    else this.settled = median(this.#first);
  }

  /** PNI gives no sign for gravity, so only the size of the dip is compared with a model's. */
  #dipOf({ dip }: FieldShape): number {
    return this.#modelSign ? this.#modelSign * Math.abs(dip) : dip;
  }
}

function median(fields: readonly FieldShape[]): FieldShape {
  const middle = (key: keyof FieldShape): number =>
    fields.map((field) => field[key]).sort((a, b) => a - b)[fields.length >> 1]!;
  return { strength: middle("strength"), dip: middle("dip") };
}
