/**
 * The third layer: calls in turn, the module's state, and recovery. After anything unexpected the
 * state counts as unknown, and the next call first greets the module, restores it and reads it anew.
 */
import { tcmError, type TcmError } from "../../protocol/errors.js";
import type { AnyComponent } from "../../tables/components.js";
import { ALL_FRAMES } from "../../tables/frames.js";
import { hasFrame } from "../../tables/model-lookup.js";
import { Link, type Line, type LinkOptions } from "../link/link.js";
import { READING } from "../link/replies.js";
import { calibrationEvent, type CalibrationEvent } from "../module/calibration-events.js";
import { Module, type ModuleOptions } from "../module/module.js";
import { encodeSettings, type SettingValues } from "../module/setting-values.js";
import { EXCHANGE_TRIES, isLostReply, retry } from "../retry.js";
import type { WarningCode } from "../types.js";
import { CallQueue } from "./call-queue.js";
import { Handover } from "./handover.js";
import { Ledger } from "./ledger.js";
import { Loan } from "./loan.js";
import { Sampler } from "./sampler.js";
import { needsNudge, transition, type OwnStream, type SessionState } from "./states.js";
import { UnsavedCalibration } from "./unsaved-calibration.js";

export interface SessionOptions extends LinkOptions, ModuleOptions {
  /** The value of the acquisition flag that means polled. Default: found by trial. */
  pollFlag?: number;
  onWarning(code: WarningCode): void;
}

export interface Greeting {
  /** Whether the wake-up byte goes first. An awake module may take it for a length, and stall. */
  nudge: boolean;
  /** Whether to stop a stream, before it is known whether one is running. */
  interrupt: boolean;
  /**
   * "burst" sends its frames back to back. "gentle" pauses before each, as the link then goes on
   * doing. "common" also leaves out the one that ends sync mode, which most models lack.
   */
  manner: "burst" | "gentle" | "common";
  ms: number;
}

const GREETINGS = 4;

/** Live attitude is dropped while this many events of a calibration are waiting. */
const MOST_EVENTS = 8;

export class Session {
  readonly link: Link;
  readonly module: Module;
  readonly calls: CallQueue;
  readonly ledger: Ledger;
  readonly sampler: Sampler;
  readonly handover: Handover;
  readonly unsaved: UnsavedCalibration;
  state: SessionState = { name: "unknown" };
  /** How often a timer was so late that this program may have been held up. */
  timesHeldUp = 0;
  /** How often another unit has taken the module's place. */
  unitChanges = 0;
  /** Streamed readings that were too old, or came while the module's state was unknown. */
  droppedReadings = 0;

  private timesLost = 0;
  /** Some modules answer a greeting in sync mode, so one that did not end it proves nothing. */
  private mayBeInSyncMode = false;

  constructor(
    line: Line,
    private readonly options: SessionOptions,
  ) {
    this.link = new Link(line, options, (id, payload) => this.hearUnasked(id, payload));
    this.module = new Module(this.link, options);
    this.calls = new CallQueue();
    this.ledger = new Ledger(this.link, this.module);
    this.sampler = new Sampler(this.link, this.module, this.ledger, options.pollFlag);
    this.handover = new Handover(this.link, this.module, this.sampler, options.onWarning);
    this.unsaved = new UnsavedCalibration(this.link, this.sampler, this.handover);
  }

  /** A count that grows whenever readings may have been missed. */
  interruptions(): number {
    return this.timesLost + this.link.timeouts;
  }

  enter(next: SessionState): void {
    const left = this.state;
    this.state = transition(left, next);
    if (left.name === "streaming" && this.state !== left) left.own?.onEnd();
  }

  noteHeldUp(): void {
    this.timesHeldUp++;
    this.link.noteHeldUp();
  }

  /** Counts a reading that is too old, and ends the stream that it came in. */
  dropReading(): void {
    this.droppedReadings++;
    this.loseTrack();
  }

  /** Gives up what is known of the module's state. */
  loseTrack(): void {
    this.timesLost++;
    this.enter({ name: "unknown", needsNudge: needsNudge(this.state) });
  }

  /** Runs a user's call in its turn, again after a lost reply if it has tries left. */
  call<T>(tries: number, task: () => Promise<T>): Promise<T> {
    const refusal = this.calls.refusal();
    return refusal ? Promise.reject(refusal) : this.calls.inTurn(() => this.attempt(tries, task));
  }

  /** The same on a module that is awake, still and true to its own settings. */
  command<T>(tries: number, task: () => Promise<T>): Promise<T> {
    return this.call(tries, async () => {
      const timeouts = this.link.timeouts;
      await this.prepare();
      const result = await task();
      // A restart may hide in any silence, even one that a retry got past.
      if (timeouts !== this.link.timeouts && this.state.name === "awake") this.loseTrack();
      return result;
    });
  }

  async attempt<T>(tries: number, task: () => Promise<T>): Promise<T> {
    for (;;) {
      if (this.calls.closing) throw this.calls.closing;
      try {
        return await task();
      } catch (error) {
        this.loseTrack();
        if (!--tries || !isLostReply(error)) throw error;
      }
    }
  }

  /** Calls the module once, whatever it is doing, and gives whether it answered. */
  async greet(greeting: Greeting): Promise<boolean> {
    if (greeting.manner !== "burst") this.link.setGentle(true);
    if (greeting.nudge) await this.module.nudge();
    if (greeting.interrupt || this.handover.output) this.handover.interruptStream();
    if (!(await this.module.greet(greeting.ms, greeting.manner !== "common"))) return false;
    // The answer does not prove that the frames before it were heard, and live attitude from an
    // earlier program's calibration would pass for the owner's stream.
    if (!this.module.model) this.module.stopCalibration();
    this.mayBeInSyncMode = greeting.manner === "common";
    this.handover.noteGreeting();
    this.enter({ name: "awake", settingsKnown: false });
    return true;
  }

  /** Makes the module awake, still and true to its own settings. */
  async prepare(): Promise<void> {
    if (await this.bringToRest()) await this.restoreAndReadSettings();
    else await this.ledger.settle(this.ledger.due);
  }

  /** The same, and sets it to send `components`. The settings are read after the list. */
  async prepareToSend(components: readonly AnyComponent[]): Promise<void> {
    await this.bringToRest();
    await this.handover.takeOver();
    await this.sampler.select(components, this.handover.ownersLists());
    this.module.forgetFormat();
    await this.restoreAndReadSettings();
  }

  /** Changes settings until the loan is given back, leaving out those that the module lacks. */
  async borrow(values: SettingValues): Promise<Loan> {
    const fields = encodeSettings(values, this.module.assumedModel());
    await this.ledger.borrow(fields);
    return new Loan(this, fields);
  }

  /** Ends whatever the session has started or borrowed for itself, if the module lets it. */
  async restore(): Promise<void> {
    for (let tries = 2; tries-- && this.needsRestoring();) {
      try {
        await this.prepare();
      } catch (error) {
        this.loseTrack();
        if (!isLostReply(error)) return;
      }
    }
  }

  /** Gives the module its owner's list and stream, if they were taken. */
  async handBack(): Promise<void> {
    if (this.handover.isTaken && (await this.handover.handBack()))
      this.enter({ name: "streaming" });
  }

  /** The same before a last command, which the module must still hear. */
  async handBackForCommand(): Promise<void> {
    await this.handBack();
    if (this.state.name === "streaming" && (await this.handover.stopStreamIfDeaf())) {
      this.enter({ name: "awake", settingsKnown: true });
    }
  }

  startStream(own: OwnStream): void {
    this.enter({ name: "streaming", own });
    if (this.state.name === "streaming") this.module.startStream();
  }

  startCalibration(methodId?: number): void {
    this.enter({ name: "calibrating", inbox: [] });
    this.module.startCalibration(methodId);
  }

  /** Adds to the events of the calibration, if one is running. */
  post(event: CalibrationEvent): void {
    if (this.state.name !== "calibrating") return;
    if (event.kind === "attitude" && this.state.inbox.length >= MOST_EVENTS) return;
    this.state.inbox.push(event);
    this.link.endPause();
  }

  /** Gives the calibration's next event, or nothing if none comes within `ms`. */
  async nextEvent(ms: number): Promise<CalibrationEvent | undefined> {
    const inbox = this.state.name === "calibrating" ? this.state.inbox : [];
    if (!inbox.length) await this.link.pause(ms);
    return inbox.shift();
  }

  /** Ends every wait with `error`, until called without one when the line is back. */
  failWith(error?: TcmError): void {
    this.link.failWith(error);
    this.loseTrack();
  }

  /** Whether the module may differ from what is known and wanted, its output apart. */
  needsRestoring(): boolean {
    const name = this.state.name;
    if (name === "closed") return false;
    if (this.ledger.due.length || this.sampler.isPacing()) return true;
    if (this.state.name === "unknown") return needsNudge(this.state) || this.ledger.holdsAnything();
    return (
      name === "sync" || name === "calibrating" || (name === "streaming" && this.handover.isTaken)
    );
  }

  /** Wakes the module and stops any stream. Gives whether its settings may have been lost. */
  private async bringToRest(): Promise<boolean> {
    if (this.state.name === "streaming") {
      this.module.stopStream();
      this.enter({ name: "awake", settingsKnown: true });
    }
    if (this.state.name !== "awake") await this.wake();
    const recovering = this.state.name !== "awake" || !this.state.settingsKnown;
    this.sampler.endPacing();
    // It may have restarted unnoticed since the last call.
    this.module.forgetFormat();
    if (recovering) await this.learnModule();
    else await retry(EXCHANGE_TRIES, () => this.module.refreshFormat());
    if (this.handover.needsTakingOver()) await this.handover.takeOver();
    return recovering;
  }

  /** Waking may swallow a greeting, and an awake module may stall on FFh: so with and without. */
  private async wake(): Promise<void> {
    let nudge = needsNudge(this.state);
    const usual = this.link.allowance(ALL_FRAMES.kGetModInfoResp.id);
    for (let tries = 0; tries < GREETINGS; tries++) {
      const interrupt = tries === GREETINGS - 1 || (tries > 0 && this.handover.needsTakingOver());
      const manner = tries < GREETINGS / 2 ? "burst" : "gentle";
      if (await this.greet({ nudge, interrupt, manner, ms: tries ? usual + 250 : usual })) return;
      this.link.countTimeout(ALL_FRAMES.kGetModInfo);
      nudge = !nudge;
    }
    throw tcmError("NO_RESPONSE", "The module does not answer");
  }

  /** Learns what the module is, and what decides how long it takes over a reading. */
  private async learnModule(): Promise<void> {
    this.sampler.deselect();
    if (await this.module.identify()) {
      // What was found in one unit, or chosen for it, is not to be written into another.
      this.ledger.startOver();
      this.handover.startOver();
      this.unitChanges++;
      this.options.onWarning("OTHER_UNIT");
    }
    if (this.mayBeInSyncMode && hasFrame(this.module.assumedModel(), "kSetSyncMode")) {
      this.module.endSyncMode();
    }
    await retry(EXCHANGE_TRIES, async () => {
      await this.module.refreshFormat();
      await this.module.readRegister("acquisition");
    });
    // The filter's length, unlike its values, is the same in both byte orders.
    await retry(EXCHANGE_TRIES, () => this.module.readRegister("firTaps"));
  }

  /** Restores what a restart would have lost, and reads the rest that gives a reading its meaning. */
  private async restoreAndReadSettings(): Promise<void> {
    await this.ledger.settleAll();
    for (const name of ["trueNorth", "declination", "functionalMode"] as const) {
      const matters = name !== "declination" || this.module.lastValue("trueNorth");
      if (matters && !this.ledger.ownContents(name)) await this.ledger.enforce(name);
    }
    if (this.state.name === "awake") this.enter({ name: "awake", settingsKnown: true });
  }

  private hearUnasked(id: number, payload: Uint8Array): void {
    if (this.state.name === "calibrating") {
      const event = calibrationEvent(this.module, id, payload);
      return event && this.post(event);
    }
    const own = this.state.name === "streaming" && this.state.own;
    if (id === READING && own) return own.onReading(payload);
    if (id === READING) this.handover.hear(payload);
    const shouldBeStill = this.handover.isTaken && !this.module.row().defersStreamChanges;
    if (id === READING && shouldBeStill && this.state.name === "unknown" && this.sampler.sentIds) {
      this.droppedReadings++;
    }
    // An idle module that talks has restarted, or has missed a kStopContinuousMode.
    const talks = id === ALL_FRAMES.kPowerUpDone.id || (id === READING && shouldBeStill);
    const active = this.state.name === "awake" || this.state.name === "streaming";
    if (talks && active && !this.calls.size) this.loseTrack();
    // Only a restart makes a module in sync mode send a reading by itself.
    if (id === READING && this.state.name === "sync") {
      this.sampler.deselect();
      this.loseTrack();
    }
  }
}
