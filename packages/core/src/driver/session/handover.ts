/**
 * The owner's output: the component list, and whether the module streams. No frame reads either
 * back, so both are learnt from readings before they are changed, and checked the same way after.
 */
import { tcmError } from "../../protocol/errors.js";
import { ANGLES } from "../../tables/angles.js";
import { ALL_FRAMES } from "../../tables/frames.js";
import type { Link } from "../link/link.js";
import { componentIds, idsOf } from "../module/component-ids.js";
import { sameBytes } from "../module/contents.js";
import type { Module } from "../module/module.js";
import { retry } from "../retry.js";
import type { WarningCode } from "../types.js";
import { firstContact } from "./handover-states.js";
import type { HandoverState, Learnt, Output, Streaming, StreamLearnt } from "./handover-states.js";
import type { Unlearnt } from "./handover-states.js";
import type { Sampler } from "./sampler.js";
import { StreamListener } from "./stream-listener.js";

/** A stream with more milliseconds than this between readings is not waited for. */
const LONGEST_LISTEN = 10_000;

/** The same for the first reading of a stream that is handed back, which only confirms it. */
const LONGEST_CONFIRMATION = 5000;

/** Neither the list nor the start of a stream is acknowledged, so each may need repeating. */
const MOST_SENDS = 4;

/** How many questions a streaming module must ignore to count as deaf. */
const DEAF_AFTER = 6;

export class Handover {
  /** Whether the driver has stopped the stream or changed the list, and not yet put them back. */
  isTaken = false;

  #state: HandoverState = firstContact();
  readonly #listener: StreamListener;

  constructor(
    private readonly link: Link,
    private readonly module: Module,
    private readonly sampler: Sampler,
    private readonly warn: (code: WarningCode) => void,
  ) {
    this.#listener = new StreamListener(link, module.facts);
  }

  /** What to hand back, once that is known: as found, or as the user has since chosen. */
  get output(): Output | undefined {
    return this.#state.name === "learnt" ? this.#state.output : undefined;
  }

  /** Takes a reading that no one asked for. */
  hear(payload: Uint8Array): void {
    this.#listener.hear(payload);
  }

  /** Says that the module has answered a greeting, which ends any calibration. */
  noteGreeting(): void {
    const state = this.#state;
    if (state.name === "ungreeted") {
      if (state.ratesStoppedAt.includes(this.link.baudRate)) this.interruptStream();
      // A calibration sends heading, pitch and roll unasked too, so those prove no stream. A stream
      // that still runs will be heard again. One that was stopped has to be inferred.
      const mayBeAttitude =
        this.#listener.hasHeardStream() && sameBytes(this.#listener.heardIds(), idsOf(ANGLES));
      if (mayBeAttitude) this.#listener.forget();
      const heardAttitude = mayBeAttitude && this.isTaken;
      this.#state = { name: "unlearnt", heardAttitude };
    }
    if (!this.isTaken) this.#listener.forget();
  }

  /** Forgets everything, for another unit. The greeting has stopped its stream, if it had one. */
  startOver(): void {
    this.#state = { name: "unlearnt", heardAttitude: false, isOtherUnit: true };
    this.#listener.forget();
  }

  /** Gives up on a module that has not answered at this rate, and restarts a stream that it had. */
  withdraw(): void {
    const state = this.#state;
    if (state.name !== "ungreeted" && state.name !== "unlearnt") return;
    const next = state.name === "ungreeted" ? state : firstContact();
    if (this.isTaken && this.#listener.hasHeardStream()) this.module.startStream();
    else if (this.isTaken) next.ratesStoppedAt.push(this.link.baudRate);
    this.#listener.forget();
    this.#state = next;
    this.isTaken = false;
  }

  /** Whether a stream has been heard, or has to be stopped in any case. */
  needsTakingOver(): boolean {
    return this.isTaken || !!this.output || this.#listener.hasHeardStream();
  }

  /** Stops any stream, even before it is known whether there is one. */
  interruptStream(): void {
    this.isTaken = true;
    this.module.stopStream();
  }

  /** The lists that a restart may bring back. */
  ownersLists(): (readonly number[])[] {
    const state = this.#state;
    return state.name === "learnt" ? [state.foundIds, state.savedIds ?? [], state.output.ids] : [];
  }

  /** Finds out whether a save would store a stream. Throws rather than let it store a guess. */
  async learnBeforeSave(): Promise<void> {
    // A stream too slow to hear is left alone if it can be, so that nothing need be guessed.
    if (this.#listener.period() <= LONGEST_LISTEN) await this.#learnStream();
    if (!this.#wasFoundStreaming() && !this.isTaken) return;
    if ((await this.takeOver()).basis !== "assumed") return;
    throw tcmError(
      "SAVE_FAILED",
      "Nothing was saved, since it is not known whether the module was streaming. Say whether it " +
        "is to stream, and save again.",
    );
  }

  /** Says that the output is about to be saved, and warns of what that does to a stream. */
  noteSave(): void {
    const state = this.#state;
    if (!("foundStreaming" in state)) return this.warn("STREAM_UNKNOWN");
    if (state.name !== "learnt") return;
    const { ids, streaming, basis } = state.output;
    state.savedIds = ids;
    if (streaming && this.isTaken) this.warn("STREAM_NOT_SAVED");
    else if (streaming && basis === "heard") this.warn("STREAM_SAVED");
  }

  /** Whether a reading is the owner's stream, which a restart has brought back. It may take a while. */
  async isOwnersStream(payload: Uint8Array): Promise<boolean> {
    if (!this.#wasFoundStreaming() && !this.output?.streaming) return false;
    const ids = componentIds(payload);
    return (
      this.ownersLists().some((list) => sameBytes(list, ids)) &&
      (await this.#listener.awaitReading(LONGEST_CONFIRMATION))
    );
  }

  /** Replaces the output that `takeOver` has learnt. */
  choose(output: Output): void {
    if (this.#state.name === "learnt") this.#state.output = output;
  }

  /** Learns the output if it is not known yet, and stops any stream. */
  async takeOver(): Promise<Output> {
    const state = await this.#learnStream();
    if (!this.isTaken) this.interruptStream();
    if (state.name === "learnt") return state.output;

    const { foundStreaming } = state;
    // A stream needs its continuous mode back too, which a restart may undo.
    if (foundStreaming) this.sampler.rememberPacing();
    const ids = (state.foundIds ??= componentIds((await this.sampler.poll()).payload));
    await this.sampler.givePacingBack();
    const basis = foundStreaming === "assumed" ? "assumed" : "heard";
    const output: Output = { ids, streaming: !!foundStreaming, basis };
    this.#state = { name: "learnt", foundStreaming, foundIds: ids, output };
    if (basis === "assumed") this.warn("STREAM_ASSUMED");
    return output;
  }

  /** Gives the module its owner's list and stream. Gives whether it is streaming now. */
  async handBack(): Promise<boolean> {
    const output = await this.takeOver();
    this.module.stopStream();
    try {
      await retry(MOST_SENDS, () => this.#restoreList(output.ids));
    } finally {
      // The stream goes back even if the list does not.
      await this.sampler.givePacingBack();
      if (output.streaming) await this.#restartStream();
      else this.module.stopStream();
    }
    this.isTaken = false;
    return output.streaming;
  }

  /** A module may take no command but "stop" while it streams. Gives whether it was stopped. */
  async stopStreamIfDeaf(): Promise<boolean> {
    const state = this.#state;
    const question = ALL_FRAMES.kGetModInfo;
    if (state.name !== "learnt" || state.answersWhileStreaming) return false;
    for (let tries = 0; tries < DEAF_AFTER; tries++) {
      if (!(await this.link.exchange(question, this.link.allowance(question.reply)))) continue;
      // An answer after a silence may come from a module that has restarted.
      if (tries) throw this.link.countTimeout(question);
      state.answersWhileStreaming = true;
      return false;
    }
    if (this.#listener.period() < LONGEST_CONFIRMATION) {
      const isAlive = await this.#listener.awaitReading(LONGEST_CONFIRMATION);
      if (!isAlive) throw this.link.countTimeout(question);
      this.#requireOwnersList();
    }
    this.interruptStream();
    return true;
  }

  #wasFoundStreaming(): boolean {
    return "foundStreaming" in this.#state && !!this.#state.foundStreaming;
  }

  async #learnStream(): Promise<StreamLearnt | Learnt> {
    const state = this.#state;
    if ("foundStreaming" in state) return state;
    const clues: Unlearnt =
      state.name === "unlearnt" ? state : { name: "unlearnt", heardAttitude: false };
    const foundStreaming = await this.#findStream(clues);
    return (this.#state = { name: "streamLearnt", foundStreaming, foundIds: clues.foundIds });
  }

  async #findStream(clues: Unlearnt): Promise<Streaming> {
    const listener = this.#listener;
    // No stream begins before the filter is full, and the reply to a poll shows when that is.
    const reply = listener.hasHeardStream() ? undefined : await this.module.poll();
    if (reply) clues.foundIds = componentIds(reply.payload);
    else this.sampler.doubtPresentFlag();
    if (!listener.hasHeardStream()) {
      // Polled mode is no proof, since some modules stream whatever their flag says.
      const wasStopped = this.isTaken || clues.isOtherUnit;
      if (wasStopped || listener.period() > LONGEST_LISTEN) return this.#inferStream(clues);
      if (!(await listener.awaitStream(LONGEST_LISTEN))) return false;
    }
    clues.foundIds = listener.heardIds();
    this.sampler.doubtPresentFlag();
    return true;
  }

  /** Where a stream cannot be heard, one is assumed unless the module proves unable to stream. */
  async #inferStream({ heardAttitude }: Unlearnt): Promise<Streaming> {
    this.interruptStream();
    const flag = this.sampler.presentFlag();
    if (flag === undefined) return false;
    const canStream = this.module.facts.row().defersStreamChanges
      ? this.sampler.mayBeContinuous()
      : await this.sampler.streamsUnderOwnFlag();
    if (canStream) this.sampler.doubtPresentFlag();
    // What was heard may have been a calibration's attitude, unless the flag agrees with a stream.
    const agrees = flag !== (this.sampler.pollFlag() ?? 1);
    return canStream && ((heardAttitude && agrees) || "assumed");
  }

  async #restoreList(ids: readonly number[]): Promise<void> {
    for (let sends = 0; sends < MOST_SENDS; sends++) {
      await this.sampler.sendList(ids);
      // A stream's last readings must not pass for the reply.
      await this.link.fence();
      if (sameBytes(componentIds((await this.sampler.poll()).payload), ids)) return;
    }
    throw tcmError("NOT_APPLIED", "The module does not take the component list");
  }

  /** A restart while the stream was awaited shows in its list. */
  #requireOwnersList(): void {
    if (sameBytes(this.#listener.heardIds(), this.output!.ids)) return;
    throw tcmError("BAD_REPLY", "The stream has another component list");
  }

  async #restartStream(): Promise<void> {
    const audible =
      this.#listener.period() < LONGEST_CONFIRMATION &&
      !this.module.facts.row().defersStreamChanges;
    for (let sends = 0; sends < MOST_SENDS; sends++) {
      this.module.startStream();
      if (!audible || !(await this.#listener.awaitStream(LONGEST_CONFIRMATION))) continue;
      // A restart may hide in the silence after an earlier try.
      if (sends) this.link.countTimeout(ALL_FRAMES.kGetData);
      return this.#requireOwnersList();
    }
    if (audible && this.sampler.mayBeContinuous()) {
      throw tcmError("NOT_APPLIED", "The stream does not start");
    }
  }
}
