import { remaining } from "../time.js";
import type { Clock } from "../types.js";

/** The quiet before each frame on a gentle link, in milliseconds. */
export const GENTLE_PAUSE = 20;

/**
 * Sends bytes at once, or gently: one frame at a time, with a pause before each. Some firmware may
 * miss what follows closely on a frame, or on one that it does not know.
 */
export class Outbox {
  isGentle = false;

  /** Each with the milliseconds that it takes on the line. */
  readonly #held: { bytes: Uint8Array; ms: number }[] = [];
  /** The pause in progress. */
  #pause?: { timer: unknown; ms: number; since: number };

  constructor(
    private readonly clock: Clock,
    private readonly write: (bytes: Uint8Array) => void,
  ) {}

  /** The milliseconds for which the next bytes would be held. */
  delay(): number {
    if (!this.#pause) return 0;
    const left = remaining(this.clock, this.#pause.since, this.#pause.ms);
    return this.#held.reduce((sum, { ms }) => sum + ms + GENTLE_PAUSE, left);
  }

  send(bytes: Uint8Array, ms: number): void {
    this.#held.push({ bytes, ms });
    // A hidden tab's timer may be far later than the pause's end.
    if (!this.#pause || this.clock.now() >= this.#pause.since + this.#pause.ms) this.#sendNext();
  }

  /** Says that the module has answered, so that the pause counts from now. */
  noteReply(): void {
    if (this.isGentle && !this.#held.length) this.#pauseFor(GENTLE_PAUSE);
  }

  /** Sends what is held without more delay, as the line is about to close or change its rate. */
  flush(): void {
    this.#endPause();
    for (const { bytes } of this.#held.splice(0)) this.write(bytes);
  }

  #sendNext(): void {
    this.#endPause();
    const next = this.#held.shift();
    if (!next) return;
    if (this.isGentle || this.#held.length) this.#pauseFor(next.ms + GENTLE_PAUSE);
    this.write(next.bytes);
  }

  #pauseFor(ms: number): void {
    this.#endPause();
    const timer = this.clock.setTimeout(() => this.#sendNext(), ms);
    this.#pause = { timer, ms, since: this.clock.now() };
  }

  #endPause(): void {
    if (this.#pause) this.clock.clearTimeout(this.#pause.timer);
    this.#pause = undefined;
  }
}
