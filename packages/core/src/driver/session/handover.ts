/**
 * The owner's output: the component list, and whether the module streams. No frame reads either
 * back, so both are learnt from readings before they are changed, and checked the same way after.
 */
import { tcmError } from "../../protocol/errors.js";
import { ANGLES } from "../../tables/angles.js";
import { ALL_FRAMES } from "../../tables/frames.js";
import type { Link } from "../link/link.js";
import { longestReply, READING } from "../link/replies.js";
import { componentIds, idsOf } from "../module/component-ids.js";
import { sameBytes } from "../module/contents.js";
import type { Module } from "../module/module.js";
import { retry } from "../retry.js";
import type { WarningCode } from "../types.js";
import type { Sampler } from "./sampler.js";

export interface Output {
  ids: readonly number[];
  streaming: boolean;
  /** Whether `streaming` was heard, is a guess, or is the user's word. */
  basis: "heard" | "assumed" | "chosen";
}

/** A stream with more milliseconds than this between readings is not waited for. */
const LONGEST_LISTEN = 10_000;

/** The same for the first reading of a stream that is handed back, which only confirms it. */
const LONGEST_CONFIRMATION = 5000;

/** A USB adapter holds bytes for up to 16 ms, and a busy host longer. */
const JITTER_MS = 30;

/** Neither the list nor the start of a stream is acknowledged, so each may need repeating. */
const MOST_SENDS = 4;

/** How many questions a streaming module must ignore to count as deaf. */
const DEAF_AFTER = 6;

export class Handover {
  /** What to hand back: as found, or as the user has since chosen. */
  output?: Output;
  /** Whether the module may have another output than that. */
  isTaken = false;

  private foundIds?: readonly number[];
  private savedIds?: readonly number[];
  private foundStreaming?: boolean | "assumed";
  /** The last reading that no one asked for, and how many there were. */
  private unasked?: Uint8Array;
  private unaskedCount = 0;
  /** Whether any stream has been stopped. Even a quick one is unheard, just after a wake-up. */
  private wasStopped = false;
  /** The rates at which the search stopped one unheard, and then gave up on an answer. */
  private readonly ratesStoppedAt = new Set<number>();
  /** Whether what was stopped unheard had been sending heading, pitch and roll before that. */
  private heardAttitude = false;
  private wasGreeted = false;
  private isListening = false;
  private answersWhileStreaming = false;

  constructor(
    private readonly link: Link,
    private readonly module: Module,
    private readonly sampler: Sampler,
    private readonly warn: (code: WarningCode) => void,
  ) {}

  /** Takes a reading that no one asked for. */
  hear(payload: Uint8Array): void {
    this.unasked = payload;
    this.unaskedCount++;
    if (this.isListening) this.link.endPause();
  }

  /** Says that the module has answered a greeting, which ends any calibration. */
  noteGreeting(): void {
    if (this.ratesStoppedAt.has(this.link.baudRate)) this.interruptStream();
    this.ratesStoppedAt.clear();
    // Earlier readings may have been that calibration's live attitude: heading, pitch and roll.
    // A stream that was left running is heard again. One that was stopped has to be inferred.
    const mayBeAttitude =
      !this.wasGreeted && this.hasHeardStream() && sameBytes(this.heardIds(), idsOf(ANGLES));
    if (mayBeAttitude && this.isTaken) this.heardAttitude = true;
    if (mayBeAttitude || !this.isTaken) this.unaskedCount = 0;
    this.wasGreeted = true;
  }

  /** Forgets everything, for another unit. The greeting has stopped its stream, if it had one. */
  startOver(): void {
    this.output = this.foundIds = this.savedIds = this.foundStreaming = undefined;
    this.unaskedCount = 0;
    this.wasStopped = true;
    this.heardAttitude = this.answersWhileStreaming = false;
  }

  /** Gives up on a module that has not answered at this rate, and starts again a stream of its. */
  withdraw(): void {
    if (this.foundStreaming !== undefined) return;
    if (this.isTaken && this.hasHeardStream()) this.module.startStream();
    else if (this.isTaken) this.ratesStoppedAt.add(this.link.baudRate);
    this.unaskedCount = 0;
    this.isTaken = this.wasStopped = this.wasGreeted = this.heardAttitude = false;
  }

  /** Whether a stream has been heard, or has to be stopped in any case. */
  needsTakingOver(): boolean {
    return this.isTaken || !!this.output || this.hasHeardStream();
  }

  /** Stops a stream whose owner's state may not be known yet, to get a word in. */
  interruptStream(): void {
    this.isTaken = this.wasStopped = true;
    this.module.stopStream();
  }

  /** The lists that a restart may bring back. */
  ownersLists(): (readonly number[])[] {
    return [this.foundIds!, this.savedIds ?? [], this.output!.ids];
  }

  /** Finds out whether a save would store a stream. Throws rather than let it store a guess. */
  async learnBeforeSave(): Promise<void> {
    // A stream that cannot be heard is left alone if it can be, so that nothing need be guessed.
    if (this.period() <= LONGEST_LISTEN) this.foundStreaming ??= await this.findStream();
    if (!this.foundStreaming && !this.isTaken) return;
    if ((await this.takeOver()).basis !== "assumed") return;
    throw tcmError(
      "SAVE_FAILED",
      "Nothing was saved, since it is not known whether the module was streaming. Say whether it " +
        "is to stream, and save again.",
    );
  }

  /** Says that the output is about to be saved, and warns of what that does to a stream. */
  noteSave(): void {
    const output = this.output;
    this.savedIds = output?.ids;
    if (output?.streaming && this.isTaken) this.warn("STREAM_NOT_SAVED");
    else if (output?.streaming && output.basis === "heard") this.warn("STREAM_SAVED");
    else if (this.foundStreaming === undefined) this.warn("STREAM_UNKNOWN");
  }

  /** Whether a reading is the owner's stream, which a restart has brought back. It may take a while. */
  async isOwnersStream(payload: Uint8Array): Promise<boolean> {
    if (!this.foundStreaming && !this.output!.streaming) return false;
    const ids = componentIds(payload);
    return (
      this.ownersLists().some((list) => sameBytes(list, ids)) &&
      (await this.listen(LONGEST_CONFIRMATION))
    );
  }

  choose(output: Output): void {
    this.output = output;
  }

  /** Learns the output if it is not known yet, and stops any stream. */
  async takeOver(): Promise<Output> {
    this.foundStreaming ??= await this.findStream();
    if (!this.isTaken) this.interruptStream();
    if (!this.output) {
      // A stream needs its continuous mode back too, which a restart may undo.
      if (this.foundStreaming) this.sampler.rememberPacing();
      this.foundIds ??= componentIds(await this.sampler.poll());
      await this.sampler.givePacingBack();
      const basis = this.foundStreaming === "assumed" ? "assumed" : "heard";
      this.output = { ids: this.foundIds, streaming: !!this.foundStreaming, basis };
      if (basis === "assumed") this.warn("STREAM_ASSUMED");
    }
    return this.output;
  }

  /** Gives the module its owner's list and stream. Gives whether it is streaming now. */
  async handBack(): Promise<boolean> {
    const output = await this.takeOver();
    this.module.stopStream();
    try {
      await retry(MOST_SENDS, () => this.restoreList(output.ids));
    } finally {
      // The stream goes back even if the list does not.
      await this.sampler.givePacingBack();
      if (output.streaming) await this.restartStream();
      else this.module.stopStream();
    }
    this.isTaken = false;
    return output.streaming;
  }

  /** A module may take no command but "stop" while it streams. Gives whether it was stopped. */
  async stopStreamIfDeaf(): Promise<boolean> {
    const question = ALL_FRAMES.kGetModInfo;
    if (this.answersWhileStreaming) return false;
    for (let tries = 0; tries < DEAF_AFTER; tries++) {
      if (!(await this.link.exchange(question, this.link.allowance(question.reply)))) continue;
      // An answer after a silence may come from a module that has restarted.
      if (tries) throw this.link.countTimeout(question);
      this.answersWhileStreaming = true;
      return false;
    }
    if (this.period() < LONGEST_CONFIRMATION) {
      if (!(await this.listen(LONGEST_CONFIRMATION))) throw this.link.countTimeout(question);
      this.requireOwnersList();
    }
    this.interruptStream();
    return true;
  }

  /** One reading may be the answer to an earlier program's poll. */
  private hasHeardStream(): boolean {
    return this.unaskedCount > 1;
  }

  /** The most milliseconds between two readings of the module's own stream. */
  private period(): number {
    const onLine = this.link.lineTime(longestReply(READING));
    return this.module.delay("sampleDelay") + Math.max(this.module.measuringTime(true), onLine);
  }

  private mayStream(): boolean {
    const flag = this.sampler.presentFlag();
    return flag !== undefined && flag !== this.sampler.pollFlag();
  }

  private heardIds(): number[] {
    return componentIds(this.unasked!);
  }

  private async findStream(): Promise<boolean | "assumed"> {
    // No stream begins before the filter is full, and the reply to a poll shows when that is.
    const reply = this.hasHeardStream() ? undefined : await this.module.poll();
    if (reply) this.foundIds = componentIds(reply);
    if (!reply && this.mayStream()) this.sampler.preferOtherFlag();
    if (!this.hasHeardStream()) {
      // Polled mode is no proof, since some modules stream whatever their flag says.
      if (this.wasStopped || this.period() > LONGEST_LISTEN) return this.inferStream();
      if (!(await this.listenForStream(LONGEST_LISTEN))) return false;
    }
    this.foundIds = this.heardIds();
    if (this.mayStream()) this.sampler.preferOtherFlag();
    return true;
  }

  /** Where a stream cannot be heard, one is assumed unless the module proves unable to stream. */
  private async inferStream(): Promise<boolean | "assumed"> {
    this.interruptStream();
    const flag = this.sampler.presentFlag();
    if (flag === undefined) return false;
    const canStream = this.module.row().defersStreamChanges
      ? this.mayStream()
      : await this.sampler.streamsUnderOwnFlag();
    if (canStream && this.mayStream()) this.sampler.preferOtherFlag();
    // What was heard may have been a calibration's attitude, unless the flag agrees with a stream.
    const agrees = flag !== (this.sampler.pollFlag() ?? 1);
    return canStream && ((this.heardAttitude && agrees) || "assumed");
  }

  /** Waits for three readings' time, as one or two may be lost. Gives whether one came. */
  private async listen(mostMs: number): Promise<boolean> {
    const before = this.unaskedCount;
    const ms = Math.min(3 * this.period(), mostMs) + this.link.roundTrip + JITTER_MS;
    this.isListening = true;
    try {
      await this.link.pause(ms);
    } finally {
      this.isListening = false;
    }
    return this.unaskedCount > before;
  }

  /** A late reply to a poll is no stream, and a stream that is held up is still one. */
  private async listenForStream(mostMs: number): Promise<boolean> {
    if (this.link.owes(ALL_FRAMES.kGetData)) await this.link.fence();
    const before = this.unaskedCount;
    if (!(await this.listen(mostMs))) await this.link.fence();
    return this.unaskedCount > before;
  }

  private async restoreList(ids: readonly number[]): Promise<void> {
    for (let sends = 0; sends < MOST_SENDS; sends++) {
      await this.sampler.sendList(ids);
      // A stream's last readings must not pass for the reply.
      await this.link.fence();
      if (sameBytes(componentIds(await this.sampler.poll()), ids)) return;
    }
    throw tcmError("NOT_APPLIED", "The module does not take the component list");
  }

  /** A restart while the stream was awaited shows in its list. */
  private requireOwnersList(): void {
    if (sameBytes(this.heardIds(), this.output!.ids)) return;
    throw tcmError("BAD_REPLY", "The stream has another component list");
  }

  private async restartStream(): Promise<void> {
    const audible = this.period() < LONGEST_CONFIRMATION && !this.module.row().defersStreamChanges;
    for (let sends = 0; sends < MOST_SENDS; sends++) {
      this.module.startStream();
      if (!audible || !(await this.listenForStream(LONGEST_CONFIRMATION))) continue;
      // A restart may hide in the silence after an earlier try.
      if (sends) this.link.countTimeout(ALL_FRAMES.kGetData);
      return this.requireOwnersList();
    }
    if (audible && this.mayStream()) throw tcmError("NOT_APPLIED", "The stream does not start");
  }
}
