/**
 * How the session gets readings: its component list, and the acquisition flag under either polarity.
 *
 * A module that restarts falls back to its saved units, byte order and north, and may not say so.
 * Its component list falls back too. So the list is set in an order that is not the owner's, and
 * the settings are read after it: a reading in that order was made under those settings.
 */
import { tcmError } from "../../protocol/errors.js";
import type { AnyComponent } from "../../tables/components.js";
import { ALL_FRAMES } from "../../tables/frames.js";
import type { Link, Received } from "../link/link.js";
import { componentIds, idsOf } from "../module/component-ids.js";
import { sameBytes } from "../module/contents.js";
import type { Module } from "../module/module.js";
import type { PartialReading } from "../module/readings.js";
import type { FieldValues } from "../module/registers.js";
import { encodeSettings, type SettingValues } from "../module/setting-values.js";
import type { Ledger } from "./ledger.js";
import type { Verdict } from "./unsaved-calibration.js";

/** Three under each polarity. */
const FLAG_TRIALS = 6;

/** The components backwards by name, moved on or padded until they match none of `others`. */
function orderUnlike(
  components: readonly AnyComponent[],
  others: readonly (readonly number[])[],
): AnyComponent[] {
  let list = components.slice().sort().reverse();
  while (others.some((ids) => sameBytes(ids, idsOf(list)))) {
    const spares: AnyComponent[] = ["calStatus", "distortion", "accelZ", "magZ"];
    const spare = spares.filter((name) => !list.includes(name)).slice(0, 1);
    list = list.length < 3 ? list.concat(spare) : list.slice(1).concat(list.slice(0, 1));
  }
  return list;
}

/** The part of the sampler that procedures use. */
export type Readings = Pick<
  Sampler,
  "covers" | "coversExactly" | "isInOurOrder" | "isUnbroken" | "pace" | "read" | "vouchFor"
>;

export class Sampler {
  /** The list that was last sent, be it ours or the owner's. */
  sentIds?: readonly number[];

  /** The link's count of timeouts when it was sent. */
  private sentAt = 0;
  /** The keys of a reading that is to be trusted, joined. */
  private trustedKeys = "";
  /** What the list was set for. Absent once it no longer vouches for readings. */
  private selected?: readonly AnyComponent[];
  /** The link's count of silences when it was set. */
  private selectedAt = 0;
  /** Whether the module ignored the last list. */
  private strayed = false;
  /** The flag to poll under while the polarity is unknown, if not the module's own. */
  private guessedFlag?: number;
  /** The acquisition parameters that are borrowed. */
  private pacing?: FieldValues;

  constructor(
    private readonly link: Link,
    private readonly module: Module,
    private readonly ledger: Ledger,
    private readonly beforeListChange: () => Promise<void>,
    private foundPollFlag?: number,
  ) {}

  /** The value of the flag that means polled, once that is known. */
  pollFlag(): number | undefined {
    return this.foundPollFlag ?? this.module.facts.row().pollFlag;
  }

  /** The flag that the module holds now. */
  presentFlag(): number | undefined {
    return this.module.facts.lastRead("acquisition")?.[0];
  }

  async sendList(ids: readonly number[]): Promise<void> {
    this.selected = undefined;
    await this.beforeListChange();
    this.sentAt = this.link.timeouts;
    this.module.setList((this.sentIds = ids));
  }

  /** Sets a list that differs from the owner's. The settings must be read after it. */
  async select(
    components: readonly AnyComponent[],
    ownersLists: readonly (readonly number[])[],
  ): Promise<void> {
    const list = orderUnlike(components, ownersLists);
    await this.sendList(idsOf(list));
    this.selected = components;
    this.selectedAt = this.link.silences;
    this.trustedKeys = list.join() + ",time";
  }

  /** Sets such a list only for a restart to wipe. It has no acknowledgement, so it goes twice. */
  async mark(
    components: readonly AnyComponent[],
    ownersLists: readonly (readonly number[])[],
  ): Promise<void> {
    await this.select(components, ownersLists);
    this.module.setList(this.sentIds!);
    this.deselect();
  }

  /** Whether the module still has the list that was last sent, and so has not restarted. */
  async checkList(ownersLists: readonly (readonly number[])[]): Promise<Verdict> {
    const sent = this.sentIds!;
    // A restart may bring the owner's list back too, and then shows only as a silence.
    if (ownersLists.some((ids) => sameBytes(ids, sent))) {
      return this.link.timeouts === this.sentAt ? "held" : "unsure";
    }
    const ids = componentIds((await this.poll()).payload);
    await this.givePacingBack();
    return sameBytes(ids, sent) ? "held" : "lost";
  }

  isInOurOrder(reading: PartialReading): boolean {
    return Object.keys(reading).join() === this.trustedKeys;
  }

  deselect(): void {
    this.selected = undefined;
  }

  covers(components: readonly AnyComponent[]): boolean {
    const selected = this.selected;
    return !!selected && !this.strayed && components.every((name) => selected.includes(name));
  }

  coversExactly(components: readonly AnyComponent[]): boolean {
    return this.covers(components) && components.length === this.selected!.length;
  }

  isPacing(): boolean {
    return !!this.pacing;
  }

  /** Has the module's own acquisition parameters restored after any restart. */
  rememberPacing(): void {
    this.ledger.rememberLastRead("acquisition");
  }

  /** Borrows acquisition parameters, in place of any that were borrowed before. */
  async pace(values: SettingValues): Promise<void> {
    this.endPacing();
    const loan = encodeSettings(values, this.module.facts.assumedModel());
    await this.ledger.borrow(loan);
    this.pacing = loan;
  }

  endPacing(): void {
    if (this.pacing) this.ledger.end(this.pacing);
    this.pacing = undefined;
  }

  /** Ends the pacing and writes the module's own parameters at once. */
  givePacingBack(): Promise<void> {
    this.endPacing();
    return this.ledger.settle(["acquisition"]);
  }

  /** Whether the module has a flag that is not known to mean polled. */
  mayBeContinuous(): boolean {
    const flag = this.presentFlag();
    return flag !== undefined && flag !== this.pollFlag();
  }

  /** Says that the module acts as in continuous mode, so that polls are to use the other flag. */
  doubtPresentFlag(): void {
    if (this.mayBeContinuous()) this.preferOtherFlag();
  }

  async poll(): Promise<Received> {
    const present = this.presentFlag();
    const flag = this.guessedFlag ?? this.pollFlag() ?? present;
    if (present !== undefined && flag !== present) await this.pace({ acquisitionMode: flag });
    // One lost frame is a gap but no cause for doubt: the order of the next reading vouches for it.
    for (let tries = 2; ;) {
      const reply = await this.module.poll();
      if (reply) return reply;
      const timeout = this.link.countTimeout(ALL_FRAMES.kGetData);
      if (--tries) continue;
      if (!this.module.facts.filterIsFull) this.preferOtherFlag();
      throw timeout;
    }
  }

  /** Whether there has been no silence since the list was set, in which a restart could hide. */
  isUnbroken(): boolean {
    return !!this.selected && this.selectedAt === this.link.silences;
  }

  /**
   * Polls. A module that keeps to no list can still be read straight after its settings, so the
   * order is waived if they are `fresh` and it has just been ignored once before.
   */
  async read(components: readonly AnyComponent[], fresh: boolean): Promise<PartialReading> {
    const reading = this.module.readingIn(await this.poll());
    const waived = fresh && this.strayed && this.isUnbroken();
    if (fresh) this.strayed = !reading || !this.isInOurOrder(reading);
    return this.vouchFor(reading, components, waived);
  }

  /** Throws `BAD_REPLY` unless the reading is sound, complete and in our order. */
  vouchFor(
    reading: PartialReading | undefined,
    components: readonly AnyComponent[],
    inAnyOrder: boolean,
  ): PartialReading {
    const lacking = components.filter((name) => reading && !(name in reading));
    if (lacking.length) {
      throw tcmError(
        "BAD_REPLY",
        `The reading lacks ${lacking.join(", ")}. The module may not have that, or may send only ` +
          "heading, pitch and roll in sync mode.",
      );
    }
    if (reading && (inAnyOrder || this.isInOurOrder(reading))) return reading;
    throw tcmError("BAD_REPLY", "The reading is not sound");
  }

  /**
   * Finds the polarity by trying to stream under 0 and 1 in turn, since reading the flag back proves
   * nothing. Gives nothing for a module that never streams.
   */
  async findPollFlag(): Promise<number | undefined> {
    if (this.pollFlag() !== undefined || !this.module.facts.has("acquisition"))
      return this.pollFlag();
    const timeouts = this.link.timeouts;
    for (let trial = 0; trial < FLAG_TRIALS && this.foundPollFlag === undefined; trial++) {
      const flag = trial % 2;
      const streams = await this.tryStream({ acquisitionMode: flag }, trial >= 3);
      // The rarer polarity must show twice, as one lost frame could fake it.
      if (streams && trial !== 1) this.foundPollFlag = 1 - flag;
    }
    this.guessedFlag = undefined;
    await this.givePacingBack();
    // Only on a sound line does all that silence show a module that never streams.
    if (this.foundPollFlag === undefined) this.link.requireNoTimeoutSince(timeouts);
    return this.foundPollFlag;
  }

  /** Whether the module can stream under the flag that it holds. Some ignore the flag. */
  async streamsUnderOwnFlag(): Promise<boolean> {
    const timeouts = this.link.timeouts;
    let streams = false;
    await this.givePacingBack();
    for (let trial = 0; trial < FLAG_TRIALS / 2 && !streams; trial++) {
      streams = await this.tryStream({}, trial > 0);
    }
    await this.givePacingBack();
    if (!streams) this.link.requireNoTimeoutSince(timeouts);
    return streams;
  }

  private preferOtherFlag(): void {
    this.guessedFlag = this.presentFlag() ? 0 : 1;
  }

  /** Starts the quickest stream and stops it. `patient` allows for a filter that has emptied. */
  private async tryStream(mode: SettingValues, patient: boolean): Promise<boolean> {
    await this.pace({ ...mode, flushFilter: false, acquireDelay: 0, sampleDelay: 0 });
    const fillTime = this.module.facts.measuringTime(this.module.facts.filterIsFull && !patient);
    const streams = await this.module.tryStream(fillTime);
    this.module.stopStream();
    return streams;
  }
}
