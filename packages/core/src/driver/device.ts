import { tcmError, type TcmError } from "../protocol/errors.js";
import type { Component } from "../tables/components.js";
import type { Message } from "../tables/frames.js";
import { Acquisition, ANGLES } from "./acquisition.js";
import type { Calibration } from "./calibration.js";
import type { AnyReading, Line, Values } from "./line.js";
import { Power } from "./power.js";
import { Registers } from "./registers.js";
import { Requests } from "./requests.js";
import { ignore, retry } from "./steps.js";
import {
  checkComponents,
  createStream,
  type Stream,
  type StreamListener,
  type StreamPlan,
  type StreamSource,
} from "./stream.js";

/**
 * Joins the state machines, and runs calls one at a time. After anything unexpected the module's
 * state counts as unknown, and the next call first wakes it, restores it and reads it anew.
 */
export class Device implements StreamSource {
  readonly requests: Requests;
  readonly registers: Registers;
  readonly power: Power;
  readonly acquisition: Acquisition;
  /** How often the module's state has been in doubt. */
  faults = 0;
  calibration?: Calibration;

  private _stream?: Stream;
  private _queue: Promise<unknown> = Promise.resolve();
  private _calls = 0;

  constructor(readonly line: Line) {
    this.requests = new Requests(line);
    this.registers = new Registers(line, this.requests);
    this.power = new Power(line, this.requests);
    this.acquisition = new Acquisition(line, this.requests, this.registers, this.power);
  }

  receive(message: Message): void {
    const reading = (message as { reading?: AnyReading }).reading;
    if (this.requests.receive(message)) return;
    this.calibration?._receive(message);
    if (reading) this._stream?._receive(reading);
    // An idle module that talks has restarted, or has missed a kStopContinuousMode.
    const stray = reading ? !this.acquisition.flowing : message.frame === "kPowerUpDone";
    if (stray && !this._calls && this.power.state === "awake") {
      this.doubt();
      this._stream?._interrupt();
    }
  }

  doubt(): void {
    this.faults++;
    this.power.state = "unknown";
  }

  /** Ends every wait with `error` until called without one, when the line is back. */
  fail(error?: TcmError): void {
    this.requests.failure = error;
    this.doubt();
    this.requests.check();
    if (error) this.calibration?._fail(error);
  }

  /** Runs `task` in its turn, on a module that is awake, with all that was borrowed put back. */
  command<T>(task: () => T | Promise<T>, tries?: number): Promise<T> {
    return this._call(() => this._attempt(tries ?? 3, () => this.rest().then(task)));
  }

  read(components?: readonly Component[], sync?: boolean): Promise<AnyReading> {
    return this._call(() => {
      const list = checkComponents(components);
      return this._reading(sync, list, () => this.acquisition[sync ? "syncRead" : "poll"](list));
    });
  }

  /** Replaces the stream. Without a plan it only stops, and brings the module to rest. */
  stream(plan?: StreamPlan, listener?: StreamListener): Promise<unknown> {
    this._stream?._stop();
    this._stream = plan && createStream(this.line, this, plan, listener!);
    return plan ? Promise.resolve() : this._enqueue(() => this._tidy());
  }

  /** Fails waiting calls, ends a calibration or stream, and puts back what was borrowed. */
  close(): Promise<unknown> {
    this.requests.closing = tcmError("CLOSED", "The compass is closed");
    this.requests.check();
    this.calibration?.abort();
    return this.stream();
  }

  /** Has `values` written before anything else happens, a save above all. Only within a call. */
  want(values: Values): void {
    Object.assign(this.registers.wanted, values);
    this.power.state = "unknown";
  }

  /** Puts values back in their turn. If that fails, it is still done before any later call. */
  restore(values: () => Values): Promise<unknown> {
    return this._enqueue(() => {
      const due = values();
      if (Object.keys(due).length) this.want(due);
      return this._tidy();
    });
  }

  /** Makes the module awake, still and true to its own settings. */
  rest(): Promise<unknown> {
    return this.power.state === "awake" ? this.acquisition.release() : this._recover(ANGLES);
  }

  _measure<T>(plan: StreamPlan, task: () => Promise<T>, wanted: () => boolean): Promise<T | void> {
    return this._enqueue(() =>
      wanted() && this.power.state !== "asleep"
        ? this._reading(plan.mode === "sync", plan.components, task)
        : undefined,
    );
  }

  private _reading<T>(
    sync: boolean | undefined,
    components: readonly Component[],
    task: () => Promise<T>,
  ): Promise<T> {
    return this._attempt(4, () => {
      const state = this.power.state;
      const ready =
        state === "awake" || (state === "sync" && sync && this.acquisition.covers(components));
      return ready ? task() : this._recover(components).then(task);
    });
  }

  private _recover(components: readonly Component[]): Promise<unknown> {
    this.acquisition.warm = false;
    return this.power
      .wake()
      .then(() => this.acquisition.select(components))
      .then(() => this.registers.countTaps());
  }

  private _tidy(): unknown {
    const state = this.power.state;
    const untidy =
      this.acquisition.borrowed ||
      state === "sync" ||
      (state === "unknown" && Object.keys(this.registers.wanted).length);
    return untidy && this._attempt(2, () => this.rest()).catch(ignore);
  }

  private _attempt<T>(tries: number, task: () => Promise<T>): Promise<T> {
    const requests = this.requests;
    this._stream?._interrupt();
    return retry(tries, () => {
      const timeouts = requests.timeouts;
      return task().then(
        (result) => {
          // A restart may hide in any silence, even one that a retry got past.
          if (timeouts !== requests.timeouts && this.power.state === "awake") this.doubt();
          return result;
        },
        (error) => {
          this.doubt();
          throw error;
        },
      );
    });
  }

  private _call<T>(task: () => Promise<T>): Promise<T> {
    const requests = this.requests;
    if (requests.closing) return Promise.reject(requests.closing);
    if (this.calibration || this._calls >= this.line.maxCalls) {
      const cause = this.calibration ? "A calibration is running" : "Too many calls are waiting";
      return Promise.reject(tcmError("BUSY", cause));
    }
    return this._enqueue(() => (requests.closing ? Promise.reject(requests.closing) : task()));
  }

  private _enqueue<T>(task: () => T | Promise<T>): Promise<T> {
    const result = this._queue.then(task);
    const done = (): void => {
      this._calls--;
    };
    this._calls++;
    this._queue = result.then(done, done);
    return result;
  }
}
