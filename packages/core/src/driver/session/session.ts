/**
 * The third layer: calls in turn, the module's state, and recovery. After anything unexpected the
 * state counts as unknown, and the next call first greets the module, restores it and reads it anew.
 */
import type { TcmError } from "../../protocol/errors.js";
import { ANGLES } from "../../tables/angles.js";
import type { AnyComponent } from "../../tables/components.js";
import { ALL_FRAMES } from "../../tables/frames.js";
import type { AnySettingName } from "../../tables/settings.js";
import type { Link, Received } from "../link/link.js";
import { READING } from "../link/replies.js";
import { calibrationEvent, type CalibrationEvent } from "../module/calibration-events.js";
import type { Contents } from "../module/contents.js";
import type { ModuleFacts } from "../module/facts.js";
import { Module, type ModuleOptions } from "../module/module.js";
import type { Register } from "../module/registers.js";
import { encodeSettings, type SettingValues } from "../module/setting-values.js";
import { EXCHANGE_TRIES, ignore, isLostReply, retry } from "../retry.js";
import type { Clock, WarningCode } from "../types.js";
import { CallQueue } from "./call-queue.js";
import { Greeter } from "./greeter.js";
import { Handover } from "./handover.js";
import { Ledger } from "./ledger.js";
import { Loan } from "./loan.js";
import { Sampler, type Readings } from "./sampler.js";
import { needsNudge, transition, type OwnStream, type SessionState } from "./states.js";
import { UnsavedCalibration } from "./unsaved-calibration.js";

export interface SessionOptions extends ModuleOptions {
  /** The value of the acquisition flag that means polled. Default: found by trial. */
  pollFlag?: number;
  onWarning(code: WarningCode): void;
}

/** Live attitude is dropped while this many events of a calibration are waiting. */
const MOST_EVENTS = 8;

/** Procedures use only the public members. The link, the ledger and the sampler are its own. */
export class Session {
  readonly clock: Clock;
  readonly module: Module;
  readonly facts: ModuleFacts;
  readonly calls = new CallQueue();
  readonly greeter: Greeter;
  readonly readings: Readings;
  readonly handover: Handover;
  readonly unsaved: UnsavedCalibration;
  state: SessionState = { name: "unknown" };
  /** How often a timer was so late that this program may have been held up. */
  timesHeldUp = 0;
  /** How often another unit has taken the module's place. */
  unitChanges = 0;
  /** Streamed readings that were too old, or came while the module's state was unknown. */
  droppedReadings = 0;

  private readonly ledger: Ledger;
  private readonly sampler: Sampler;
  private timesLost = 0;

  constructor(
    private readonly link: Link,
    private readonly options: SessionOptions,
  ) {
    const module = (this.module = new Module(link, options));
    this.clock = link.line.clock;
    this.facts = module.facts;
    this.ledger = new Ledger(link, module);
    this.sampler = new Sampler(
      link,
      module,
      this.ledger,
      () => this.unsaved.check(),
      options.pollFlag,
    );
    this.readings = this.sampler;
    this.handover = new Handover(link, module, this.sampler, options.onWarning);
    this.greeter = new Greeter(link, module, this.handover, () =>
      this.enter({ name: "awake", settingsKnown: false }),
    );
    // The driver's own component list is the marker.
    this.unsaved = new UnsavedCalibration({
      place: async () => {
        await this.handover.takeOver();
        await this.sampler.mark(ANGLES, this.handover.ownersLists());
      },
      check: () => this.sampler.checkList(this.handover.ownersLists()),
    });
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

  /** Retries a task that has its turn already. Any failure leaves the module's state unknown. */
  attempt<T>(tries: number, task: () => Promise<T>): Promise<T> {
    return retry(tries, async () => {
      if (this.calls.closing) throw this.calls.closing;
      try {
        return await task();
      } catch (error) {
        this.loseTrack();
        throw error;
      }
    });
  }

  pause(ms: number): Promise<unknown> {
    return this.link.pause(ms);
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

  /** Gives what a register holds, once it holds what it should. Gives nothing if it is lacking. */
  readRegister(register: Register): Promise<Contents | undefined> {
    return this.ledger.enforce(register);
  }

  /** What a register holds when no loan is open, if it was ever changed. */
  ownContents(register: Register): Contents | undefined {
    return this.ledger.ownContents(register);
  }

  /** Throws `UNSUPPORTED` if the module lacks one of these, which only reading them may show. */
  async requireSettings(names: readonly AnySettingName[]): Promise<void> {
    await this.ledger.remember(names);
    this.facts.requireSettings(names);
  }

  /** The value of the flag that means polled. Gives nothing for a module that never streams. */
  async findPollFlag(): Promise<number | undefined> {
    // Finding it takes a trial, which would stop the owner's stream.
    if (this.sampler.pollFlag() === undefined) await this.handover.takeOver();
    return this.sampler.findPollFlag();
  }

  /** Changes settings until the loan is given back, leaving out those that the module lacks. */
  async borrow(values: SettingValues): Promise<Loan> {
    const fields = encodeSettings(values, this.facts.assumedModel());
    await this.ledger.borrow(fields);
    return new Loan(this.ledger, fields, () => this.restore());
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

  /** The same with the settings. Throws after any timeout, as a restart could have undone it all. */
  async handBackVerified(): Promise<void> {
    await this.ledger.verifyAll();
    const { silences, timeouts } = this.link;
    await this.handBackForCommand();
    if (this.link.silences !== silences) await this.ledger.settleAll();
    this.link.requireNoTimeoutSince(timeouts);
  }

  /** Fails users' calls and any wait for a reading. Then it ends every loan and runs `leave`. */
  close(leave: () => Promise<void>): Promise<void> {
    this.link.refuseReadingsWith(this.calls.beginClosing());
    return this.calls.inTurn(async () => {
      this.link.allowReadings();
      this.ledger.endAll();
      await leave();
      // A gentle link may still be holding the last frames.
      await this.link.pause(0).catch(ignore);
      this.enter({ name: "closed" });
    });
  }

  /** What has not been put back. */
  unrestored(): string[] {
    return [...this.ledger.due, ...(this.calls.closing && this.handover.isTaken ? ["output"] : [])];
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

  /** Takes a datagram that no request was waiting for. */
  hearUnasked(received: Received): void {
    const { id, payload } = received;
    if (this.state.name === "calibrating") {
      const event = calibrationEvent(this.module, received);
      return event && this.post(event);
    }
    const own = this.state.name === "streaming" && this.state.own;
    if (id === READING && own) return own.onReading(received);
    if (id === READING) this.handover.hear(payload);
    const shouldBeStill = this.handover.isTaken && !this.facts.row().defersStreamChanges;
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

  /** Wakes the module and stops any stream. Gives whether its settings may have been lost. */
  private async bringToRest(): Promise<boolean> {
    if (this.state.name === "streaming") {
      this.module.stopStream();
      this.enter({ name: "awake", settingsKnown: true });
    }
    if (this.state.name !== "awake") await this.greeter.wake(needsNudge(this.state));
    const recovering = this.state.name !== "awake" || !this.state.settingsKnown;
    this.sampler.endPacing();
    // It may have restarted unnoticed since the last call.
    this.module.forgetFormat();
    if (recovering) await this.learnModule();
    else await retry(EXCHANGE_TRIES, () => this.module.refreshFormat());
    if (this.handover.needsTakingOver()) await this.handover.takeOver();
    return recovering;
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
    this.greeter.finish();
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
      const matters = name !== "declination" || this.facts.lastValue("trueNorth");
      if (matters && !this.ledger.ownContents(name)) await this.ledger.enforce(name);
    }
    if (this.state.name === "awake") this.enter({ name: "awake", settingsKnown: true });
  }
}
