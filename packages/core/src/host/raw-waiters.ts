import type { Clock } from "../driver/types.js";
import { tcmError } from "../protocol/errors.js";

/** How long a raw task may leave the line idle while a call waits for it. */
const IDLE_MS = 2000;

/**
 * The calls that were made while a raw task has the line. The task may be awaiting one of them, and
 * would then never end. That cannot be seen directly, but it leaves the line idle.
 */
export class RawWaiters {
  #waiting?: { resolve(): void; reject(error: Error): void }[];
  #abortTask?: (error: Error) => void;
  #uses = 0;
  #timer: unknown;

  constructor(private readonly clock: Clock) {}

  /** Gives nothing if the line is free, and otherwise a promise of that. */
  whenFree(): Promise<void> | undefined {
    const waiting = this.#waiting;
    if (!waiting) return undefined;
    return new Promise((resolve, reject) => {
      if (waiting.push({ resolve, reject }) === 1) this.noteUse();
    });
  }

  get isLent(): boolean {
    return !!this.#waiting;
  }

  /** Runs the raw task. Calls wait from now until `end`. */
  run<T>(task: () => Promise<T>): Promise<T> {
    this.#waiting = [];
    return new Promise((resolve, reject) => {
      this.#abortTask = reject;
      Promise.resolve(task()).then(resolve, reject);
    });
  }

  /** Stops waiting for the task, which may itself be waiting for `close`. */
  abort(): void {
    this.#abortTask?.(tcmError("CLOSED", "The compass is closed"));
  }

  end(): void {
    for (const call of this.#waiting ?? []) call.resolve();
    this.#waiting = undefined;
    this.noteUse();
  }

  /** Counts the line as in use until `use` settles. */
  during<T>(use: Promise<T>): Promise<T> {
    this.#uses++;
    this.noteUse();
    return use.finally(() => {
      this.#uses--;
      this.noteUse();
    });
  }

  /** Starts the idle time again. */
  noteUse(): void {
    if (this.#timer !== undefined) this.clock.clearTimeout(this.#timer);
    const isWatched = !this.#uses && this.#waiting?.length;
    this.#timer = isWatched ? this.clock.setTimeout(() => this.#refuseAll(), IDLE_MS) : undefined;
  }

  #refuseAll(): void {
    const message = "A raw task has the line. Within one, use only the line that it is given.";
    for (const call of this.#waiting!.splice(0)) call.reject(tcmError("BUSY", message));
  }
}
