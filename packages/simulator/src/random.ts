/** Seeded randomness (Mulberry32). Each `stream` of one seed is a sequence of its own. */
export class Random {
  #state: number;

  constructor(seed: number, stream: string) {
    this.#state = seed | 0;
    for (const letter of stream) this.#state = (this.next() * 2 ** 32) ^ letter.charCodeAt(0);
  }

  /** From 0 up to, but never, 1. */
  next(): number {
    let mixed = (this.#state = (this.#state + 0x6d2b79f5) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 15), mixed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return probability > 0 && this.next() < probability;
  }

  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  /** Evenly from `-limit` to `limit`. */
  within(limit: number): number {
    return (2 * this.next() - 1) * limit;
  }

  /** Normal, with a standard deviation of 1. */
  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.next())) * Math.cos(2 * Math.PI * this.next());
  }
}
