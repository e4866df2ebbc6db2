import { tcmError, type Clock } from "@tcm-compass/core";

interface Timer {
  at: number;
  /** It ends a run, so it fires after the other timers of its instant. */
  endsRun: boolean;
  callback: () => void;
}

const STEPS_BETWEEN_REAL_EVENTS = 4096;
const REAL_MS_UNTIL_STUCK = 10_000;

/** Node's ways to wait, where they exist. */
const host = globalThis as {
  process?: { nextTick?(callback: () => void): void };
  setImmediate?(callback: () => void): unknown;
};

function afterRealEvents(callback: () => void): void {
  if (host.setImmediate) host.setImmediate(callback);
  else setTimeout(callback, 0);
}

/** In Node, a tick queued from a microtask runs once no microtask is left, without a loop turn. */
function afterPromises(callback: () => void): void {
  const { process } = host;
  if (process?.nextTick) void Promise.resolve().then(() => process.nextTick!(callback));
  else afterRealEvents(callback);
}

function earlier(a: Timer, b: Timer): boolean {
  return a.at < b.at || (a.at === b.at && !a.endsRun && b.endsRun);
}

/** Time that moves only when told to, and then as fast as the computer can go. */
export class VirtualClock implements Clock {
  #now: number;
  /** In the order of firing. Those that tie stay in the order they were set. */
  readonly #timers: Timer[] = [];
  /** How to fail each `run` in progress. Time moves while there is one. */
  #runs = new Set<(error: unknown) => void>();
  #stepping = false;
  #steps = 0;
  #watchdog: ReturnType<typeof setTimeout> | undefined;

  /** `start` is in milliseconds since 1970. Default: the start of 2026. */
  constructor(start: number = Date.UTC(2026, 0, 1)) {
    this.#now = start;
  }

  get pendingTimers(): number {
    return this.#timers.length;
  }

  now(): number {
    return this.#now;
  }

  setTimeout(callback: () => void, ms: number): unknown {
    return this.#add(callback, ms, false);
  }

  clearTimeout(timer: unknown): void {
    const index = this.#timers.indexOf(timer as Timer);
    if (index >= 0) this.#timers.splice(index, 1);
  }

  /** Moves on by `ms`, firing each timer at its time and letting promises settle in between. */
  advance(ms: number): Promise<void> {
    return this.run(new Promise((resolve) => this.#add(resolve, ms, true)));
  }

  /**
   * Moves on until `work` settles, and gives its result. Rejects with `TIMEOUT` after `limitMs` of
   * virtual time, or if no timer is left and nothing happens for ten real seconds.
   */
  run<T>(work: PromiseLike<T> | (() => PromiseLike<T>), limitMs?: number): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      let limit: Timer | undefined;
      const leave = (): void => {
        this.#runs.delete(fail);
        this.clearTimeout(limit);
        this.#wake();
      };
      const fail = (error: unknown): void => {
        leave();
        reject(error);
      };
      (typeof work === "function" ? work() : work).then((value) => {
        leave();
        resolve(value);
      }, fail);
      this.#runs.add(fail);
      if (limitMs !== undefined) {
        const message = `Still waiting after ${limitMs} ms of virtual time.`;
        limit = this.#add(() => fail(tcmError("TIMEOUT", message)), limitMs, true);
      }
      this.#wake();
    });
  }

  #wake(): void {
    if (this.#stepping) return;
    clearTimeout(this.#watchdog);
    if (!this.#runs.size) return;
    this.#stepping = true;
    afterPromises(this.#step);
  }

  #step = (): void => {
    const timer = this.#timers[0];
    if (!timer || !this.#runs.size) {
      this.#stepping = false;
      if (this.#runs.size) this.#watchdog = setTimeout(this.#giveUp, REAL_MS_UNTIL_STUCK);
      return;
    }
    this.#timers.shift();
    this.#now = timer.at;
    try {
      timer.callback();
    } catch (error) {
      for (const fail of this.#runs) fail(error);
    }
    if (++this.#steps % STEPS_BETWEEN_REAL_EVENTS) afterPromises(this.#step);
    else afterRealEvents(() => afterPromises(this.#step));
  };

  #giveUp = (): void => {
    const error = tcmError("TIMEOUT", "The promise has not settled, and no timer is left to fire.");
    for (const fail of this.#runs) fail(error);
  };

  #add(callback: () => void, ms: number, endsRun: boolean): Timer {
    const timer = { at: this.#now + (ms > 0 ? ms : 0), endsRun, callback };
    let [low, high] = [0, this.#timers.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (earlier(timer, this.#timers[middle]!)) high = middle;
      else low = middle + 1;
    }
    this.#timers.splice(low, 0, timer);
    if (this.#runs.size) this.#wake();
    return timer;
  }
}
