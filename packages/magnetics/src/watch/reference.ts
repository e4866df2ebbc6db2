/** What is left of a field when the attitude is taken out. */
export interface FieldShape {
  /** µT. */
  strength: number;
  /** Degrees by which it points below the horizon. */
  dip: number;
}

export interface Sighting extends FieldShape {
  /** Degrees by which waves may have shifted the dip. */
  sway: number;
}

/** The undisturbed field, as far as it is known. */
export interface Reference {
  /** Absent while it is being learnt. */
  readonly settled: FieldShape | undefined;
  /** How far a field is from it, beyond the doubt in both. */
  miss(field: Sighting): FieldShape;
  add(field: Sighting, elapsed: number, disturbed: boolean): void;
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

/** Follows the undisturbed readings slowly, since the Earth's field changes along a voyage. */
class SlowMean {
  #span = MEAN_MS.first;
  /** How much of the first value is still in the mean. */
  firstShare = 1;

  constructor(public value: FieldShape) {}

  add(field: FieldShape, elapsed: number): void {
    const step = Math.min(elapsed, LONGEST_STEP_MS);
    this.#span = Math.min(this.#span + step, MEAN_MS.longest);
    const weight = step / this.#span;
    const { strength, dip } = this.value;
    this.value = {
      strength: strength + weight * (field.strength - strength),
      dip: dip + weight * (field.dip - dip),
    };
    this.firstShare *= 1 - weight;
  }
}

/** Starts from the median of the first readings, which a short disturbance does not move. */
export class LearntReference implements Reference {
  readonly #first: FieldShape[] = [];
  #learntFor = 0;
  #lastStep = Infinity;
  /** The learning is shorter than a wave, so its dip is off by up to this. */
  #firstSway = 0;
  #mean?: SlowMean;

  get settled(): FieldShape | undefined {
    return this.#mean?.value;
  }

  miss(field: Sighting): FieldShape {
    const expected = this.settled ?? (this.#first.length ? median(this.#first) : field);
    const doubt = this.#firstSway * (this.#mean?.firstShare ?? 1);
    return excess(field, expected, { strength: 0, dip: field.sway + doubt });
  }

  add(field: Sighting, elapsed: number, disturbed: boolean): void {
    if (this.#mean) {
      if (!disturbed) this.#mean.add(field, elapsed);
      return;
    }
    this.#firstSway = Math.max(this.#firstSway, field.sway);
    if (this.#first.length) {
      // An outage must not use up the time for learning.
      this.#learntFor += Math.min(elapsed, 2 * this.#lastStep + JITTER_MS);
      this.#lastStep = elapsed;
    }
    if (this.#learntFor < LEARNING_MS && this.#first.length < MOST_LEARNT) this.#first.push(field);
    else this.#mean = new SlowMean(median(this.#first));
  }
}

/** Starts from a model. PNI gives no sign for gravity, so only the size of the dip is compared. */
export class GivenReference implements Reference {
  readonly #mean: SlowMean;
  readonly #sign: number;

  constructor({ strength, dip }: FieldShape) {
    this.#mean = new SlowMean({ strength, dip });
    this.#sign = dip < 0 ? -1 : 1;
  }

  get settled(): FieldShape {
    return this.#mean.value;
  }

  miss(field: Sighting): FieldShape {
    const doubt = UNKNOWN_GAIN * this.#mean.firstShare * this.settled.strength;
    return excess(this.#signed(field), this.settled, { strength: doubt, dip: field.sway });
  }

  add(field: Sighting, elapsed: number, disturbed: boolean): void {
    if (!disturbed) this.#mean.add(this.#signed(field), elapsed);
  }

  #signed({ strength, dip }: FieldShape): FieldShape {
    return { strength, dip: this.#sign * Math.abs(dip) };
  }
}

function excess(a: FieldShape, b: FieldShape, allowed: FieldShape): FieldShape {
  const beyond = (key: keyof FieldShape): number =>
    Math.max(0, Math.abs(a[key] - b[key]) - allowed[key]);
  return { strength: beyond("strength"), dip: beyond("dip") };
}

function median(fields: readonly FieldShape[]): FieldShape {
  const middle = (key: keyof FieldShape): number =>
    fields.map((field) => field[key]).sort((a, b) => a - b)[fields.length >> 1]!;
  return { strength: middle("strength"), dip: middle("dip") };
}
