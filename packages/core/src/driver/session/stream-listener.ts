import { ALL_FRAMES } from "../../tables/frames.js";
import type { Link } from "../link/link.js";
import { longestReply, READING } from "../link/replies.js";
import { componentIds } from "../module/component-ids.js";
import type { ModuleFacts } from "../module/facts.js";

/** A USB adapter holds bytes for up to 16 ms, and a busy host longer. */
const JITTER_MS = 30;

/** Counts the readings that no one asked for, and waits for one. */
export class StreamListener {
  #last?: Uint8Array;
  #count = 0;
  #isWaiting = false;

  constructor(
    private readonly link: Link,
    private readonly facts: ModuleFacts,
  ) {}

  hear(payload: Uint8Array): void {
    this.#last = payload;
    this.#count++;
    if (this.#isWaiting) this.link.endPause();
  }

  forget(): void {
    this.#count = 0;
  }

  /** One reading is not enough, as it may be the answer to an earlier program's poll. */
  hasHeardStream(): boolean {
    return this.#count > 1;
  }

  /** The component list of the last reading. */
  heardIds(): number[] {
    return componentIds(this.#last!);
  }

  /** The most milliseconds between two readings of the module's own stream. */
  period(): number {
    const onLine = this.link.lineTime(longestReply(READING));
    return this.facts.delay("sampleDelay") + Math.max(this.facts.measuringTime(true), onLine);
  }

  /** Waits for three readings' time, as one or two may be lost. Gives whether one came. */
  async awaitReading(mostMs: number): Promise<boolean> {
    const before = this.#count;
    const ms = Math.min(3 * this.period(), mostMs) + this.link.roundTrip + JITTER_MS;
    this.#isWaiting = true;
    try {
      await this.link.pause(ms);
    } finally {
      this.#isWaiting = false;
    }
    return this.#count > before;
  }

  /** The same between fences: a late reply to a poll is no stream, but a late stream is one. */
  async awaitStream(mostMs: number): Promise<boolean> {
    if (this.link.owes(ALL_FRAMES.kGetData)) await this.link.fence();
    const before = this.#count;
    if (!(await this.awaitReading(mostMs))) await this.link.fence();
    return this.#count > before;
  }
}
