import { tcmError, type TcmError } from "../../protocol/errors.js";

const MOST_CALLS = 4096;

/** Runs tasks one at a time, in the order that they came. */
export class CallQueue {
  /** Tasks that are running or waiting. */
  size = 0;
  /** Set on closing. Users' calls fail with it from then on. */
  closing?: TcmError;

  private readonly waiting: (() => void)[] = [];
  /** Ends the calibration that has the module to itself, while one has. */
  private abortReservation?: () => void;

  isReserved(): boolean {
    return !!this.abortReservation;
  }

  /** Refuses users' calls until `endReservation`. */
  reserve(abort: () => void): void {
    this.abortReservation = abort;
  }

  endReservation(): void {
    this.abortReservation = undefined;
  }

  /** Why a user's call cannot join the queue now, if it cannot. */
  refusal(): TcmError | undefined {
    if (this.closing) return this.closing;
    if (this.abortReservation) return tcmError("BUSY", "A calibration is running");
    return this.size < MOST_CALLS ? undefined : tcmError("BUSY", "Too many calls are waiting");
  }

  beginClosing(): TcmError {
    this.closing = tcmError("CLOSED", "The compass is closed");
    this.abortReservation?.();
    return this.closing;
  }

  async inTurn<T>(task: () => Promise<T>): Promise<T> {
    // Even a first task waits a moment, so that a listener's call does not run inside the framer.
    await (this.size++
      ? new Promise<void>((start) => this.waiting.push(start))
      : Promise.resolve());
    try {
      return await task();
    } finally {
      this.size--;
      this.waiting.shift()?.();
    }
  }
}
