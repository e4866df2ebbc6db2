import { isTcmError, tcmError } from "../protocol/errors.js";
import type { Component } from "../tables/components.js";
import type { Frame, Message } from "../tables/frames.js";
import type { AnyReading, Line } from "./line.js";
import type { Power } from "./power.js";
import type { AcqParams, Registers } from "./registers.js";
import type { Requests } from "./requests.js";

export const ANGLES: readonly Component[] = ["heading", "pitch", "roll"];

/**
 * Polled, continuous and sync readings, under either polarity of the acquisition flag.
 *
 * A module that restarts falls back to its saved units, byte order and north, and may not say so.
 * Its component list falls back too. So the list is set in an order that no one else would use,
 * and the settings are read after it: a reading in that order was made under those settings.
 */
export class Acquisition {
  /** Whether the module was told to stream. */
  flowing = false;
  /** Whether the filter is known to be full. */
  warm = false;
  /** The module's own parameters, while others are in their place. */
  borrowed?: AcqParams;
  /** The components that the module was told to send, unless that is in doubt. */
  list?: Component[];

  private _order = "";
  /** The flag that polling needs, if the module's own went unanswered. */
  private _flagForPolling?: number;
  private _hasPolled = false;

  constructor(
    private readonly _line: Line,
    private readonly _requests: Requests,
    private readonly _registers: Registers,
    private readonly _power: Power,
  ) {}

  /** Sets the list, then restores and reads the settings that give a reading its meaning. */
  select(components: readonly Component[]): Promise<unknown> {
    const registers = this._registers;
    const list = components.slice().sort().reverse();
    this.list = undefined;
    return this.release(list)
      .then(() => registers.apply(registers.wanted))
      .then(() => registers.read(["modeFlag", "trueNorth"]))
      .then((values) => values.trueNorth && registers.read(["declination"]))
      .then(() => {
        this.list = list;
        this._order = list.join();
      });
  }

  /** Stops a stream, sets the list if given one, learns the format and returns what was borrowed. */
  release(components?: readonly Component[]): Promise<unknown> {
    const registers = this._registers;
    this._stop();
    if (components) this._requests.send({ frame: "kSetDataComponents", components });
    return registers
      .careful(() => registers.learnFormat())
      .then(() => this.borrowed && registers.careful(() => registers.setAcqParams(this.borrowed!)))
      .then(() => {
        this.borrowed = undefined;
      });
  }

  poll(components: readonly Component[]): Promise<AnyReading> {
    const requests = this._requests;
    const timeouts = requests.timeouts;
    const ready = this.covers(components);
    let flag: number;
    return (ready ? Promise.resolve(this.flowing && this.release()) : this.select(components))
      .then(() => {
        const own = this._registers.acqParams.modeFlag;
        flag = this._flagForPolling ?? own;
        return flag !== own && !this.borrowed && this._borrow({ modeFlag: flag });
      })
      .then(() =>
        requests.ask({ frame: "kGetData" }, this.patience()).catch((error) => {
          // A module in continuous mode may not answer, and which flag means that is disputed.
          if (!this._hasPolled || !this.warm) this._flagForPolling = flag ? 0 : 1;
          this._hasPolled = false;
          throw error;
        }),
      )
      .then((reply) => {
        this._hasPolled = true;
        return this._take(reply, components, !ready && timeouts === requests.timeouts);
      });
  }

  syncRead(components: readonly Component[]): Promise<AnyReading> {
    const power = this._power;
    const timeouts = this._requests.timeouts;
    // A sync reply may ignore the list. But a restart ends sync mode, and so shows as silence.
    return Promise.resolve(power.state !== "sync" && this.select(components))
      .then(() => power.syncRead(this._registers.tapCount))
      .then((reply) => this._take(reply, components, timeouts === this._requests.timeouts));
  }

  /** Has the module stream, every `period` milliseconds or at its own pace. Gives that pace. */
  start(components: readonly Component[], period?: number): Promise<number> {
    const registers = this._registers;
    let pace: number;
    return Promise.resolve(this.list?.length === components.length || this.select(components))
      .then(() => this.findPollFlag())
      .then((pollFlag) => {
        if (pollFlag === undefined) throw tcmError("UNSUPPORTED", "The module does not stream");
        const own = registers.acqParams;
        const samples = (own.flushFilter && registers.tapCount) || 1;
        const measuring = samples * (1 / 30 + own.acquireDelay);
        const sampleDelay = period ? Math.max(0, period / 1000 - measuring) : own.sampleDelay;
        pace = (sampleDelay + measuring) * 1000;
        return this._borrow({ modeFlag: 1 - pollFlag, sampleDelay });
      })
      .then(() => {
        this.flowing = true;
        this._requests.send({ frame: "kStartContinuousMode" });
        return pace;
      });
  }

  /** Finds the flag's polarity by trying to stream, since reading it back proves nothing. */
  findPollFlag(trial?: number): Promise<number | undefined> {
    const line = this._line;
    const requests = this._requests;
    const count = trial ?? 0;
    if (line.pollFlag !== undefined || count > 5) return Promise.resolve(line.pollFlag);
    const modeFlag = count % 2;
    if (count > 1) this.warm = false;
    const streamed = (): void => {
      line.pollFlag = 1 - modeFlag;
    };
    const silent = (error: unknown): void => {
      if (!isTcmError(error, "TIMEOUT")) throw error;
      // That silence is an answer, not a fault of the line.
      requests.timeouts--;
    };
    return this._registers
      .careful(() =>
        this._borrow({ modeFlag, flushFilter: false, acquireDelay: 0, sampleDelay: 0 }),
      )
      .then(() => {
        this.flowing = true;
        const fill = this.warm ? 0 : 40 * this._registers.tapCount;
        return requests.exchange({ frame: "kStartContinuousMode" }, fill, 5).then(streamed, silent);
      })
      .then(() => this.release())
      .then(() => this.findPollFlag(count + 1));
  }

  /** The milliseconds that measuring may take, at the slowest rate of 25 samples a second. */
  patience(cold?: boolean): number {
    const own = this._registers.acqParams;
    const refill = cold || !this.warm || own.flushFilter;
    return (1 + (refill ? this._registers.tapCount : 0)) * (40 + own.acquireDelay * 1000);
  }

  /** Stamps a reading and turns it to degrees. Gives false if it is not to be trusted. */
  accept(reading: AnyReading, anyOrder?: boolean): boolean {
    if (!anyOrder && Object.keys(reading).join() !== this._order) return false;
    reading.time = this._line.clock.now();
    if (this._registers.known.milOutput) {
      for (const angle of ANGLES) if (angle in reading) (reading[angle] as number) *= 0.05625;
    }
    return !this._line.plausible || this._line.plausible(reading);
  }

  /** Whether the list has these components, and the module keeps to its order. */
  covers(components: readonly Component[]): boolean {
    const list = this.list;
    return !!list && list.join() === this._order && components.every((c) => list.indexOf(c) >= 0);
  }

  /** `fresh` says that the settings were read with no silence since, so any order will do. */
  private _take(reply: Message, components: readonly Component[], fresh: boolean): AnyReading {
    const reading = ((reply as Frame<"kGetDataResp">).reading ?? {}) as AnyReading;
    const missing = components.filter((component) => !(component in reading));
    if (fresh && this._power.state !== "sync") this._order = Object.keys(reading).join();
    if (missing.length) throw tcmError("BAD_REPLY", "The reading lacks " + missing.join(", "));
    if (!this.accept(reading, fresh)) throw tcmError("BAD_REPLY", "The reading is not sound");
    this.warm = true;
    return reading;
  }

  private _borrow(params: object): Promise<unknown> {
    this.borrowed = this._registers.acqParams;
    return this._registers.setAcqParams(params);
  }

  private _stop(): void {
    if (this.flowing) this._requests.send({ frame: "kStopContinuousMode" });
    this.flowing = false;
  }
}
