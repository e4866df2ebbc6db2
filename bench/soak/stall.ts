import type { Clock, Transport } from "../../packages/core/dist/index.js";

/** A host that can be held up, as by a swap storm or SIGSTOP, while its port goes on receiving. */
export class StallingHost {
  readonly transport: Transport;
  /** When the last stall ended, and how long the oldest bytes had then been waiting. */
  #last = { endedAt: NaN, waited: 0 };
  #held?: { timers: (() => void)[]; chunks: (() => void)[]; since?: number };

  constructor(
    inner: Transport,
    private readonly clock: Clock,
  ) {
    this.transport = {
      ...inner,
      clock: {
        now: () => clock.now(),
        setTimeout: (callback, ms) => this.#setTimeout(callback, ms),
        clearTimeout: (cancel) => (cancel as () => void)(),
      },
      open: (listener, baudRate) => {
        const data = (bytes: Uint8Array): void => {
          if (!this.#held) return listener.data(bytes);
          const copy = bytes.slice();
          this.#held.since ??= clock.now();
          this.#held.chunks.push(() => listener.data(copy));
        };
        return inner.open({ ...listener, data }, baudRate);
      },
    };
  }

  /** Afterwards a runtime may first run its timers, or first read the port. */
  stall(ms: number, first: "timers" | "input"): void {
    if (this.#held) return;
    const held = (this.#held = { timers: [], chunks: [], since: undefined });
    this.clock.setTimeout(() => {
      const now = this.clock.now();
      this.#held = undefined;
      this.#last = { endedAt: now, waited: now - (held.since ?? now) };
      const tasks: (() => void)[][] =
        first === "timers" ? [held.timers, held.chunks] : [held.chunks, held.timers];
      // Each is a task of its own, so that promises settle in between.
      for (const task of tasks.flat()) this.clock.setTimeout(task, 0);
    }, ms);
  }

  /** The most milliseconds for which a reading that is stamped `time` may have lain in the port. */
  ageOf(time: number): number {
    return Math.abs(time - this.#last.endedAt) < 0.01 ? this.#last.waited : 0;
  }

  #setTimeout(callback: () => void, ms: number): () => void {
    let isCancelled = false;
    const run = (): void => void (isCancelled || callback());
    const timer = this.clock.setTimeout(
      () => (this.#held ? this.#held.timers.push(run) : run()),
      ms,
    );
    return () => {
      isCancelled = true;
      this.clock.clearTimeout(timer);
    };
  }
}
