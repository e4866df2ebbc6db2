/** Keeps readings coming: paces polls, watches a continuous stream for silence, and resumes. */
import { checkChoice, checkRange } from "../../protocol/checks.js";
import { tcmError, type TcmError } from "../../protocol/errors.js";
import type { AnyComponent } from "../../tables/components.js";
import type { Received } from "../link/link.js";
import { READING } from "../link/replies.js";
import type { PartialReading } from "../module/readings.js";
import type { Session } from "../session/session.js";
import { remaining } from "../time.js";
import type { StreamMode } from "../types.js";
import { checkComponents, poll, READ_TRIES, readInSyncMode, select } from "./read.js";

export interface StreamPlan {
  components: readonly AnyComponent[];
  mode: StreamMode;
  /** Milliseconds between readings. Absent for a continuous stream at the module's own pace. */
  period?: number;
  /** Whether it is to be no slower than the module's own pace, whatever the period. */
  keepsOwnPace?: boolean;
}

/** Milliseconds after an error before a stream tries again. */
const RETRY_MS = 1000;

/** `rate` is in readings a second, or absent for the module's own pace. */
export function planStream(
  components: readonly AnyComponent[] | undefined,
  mode: StreamMode,
  rate: number | undefined,
): StreamPlan {
  checkChoice("mode", mode, ["poll", "continuous", "sync"]);
  if (rate !== undefined) checkRange("rate", rate, 0.001, 32);
  return { components: checkComponents(components), mode, period: rate && 1000 / rate };
}

/** Puts the module in continuous mode, and gives the milliseconds between its readings. */
async function prepareToStream(session: Session, plan: StreamPlan): Promise<number> {
  const { facts, readings } = session;
  if (session.state.name !== "awake" || !readings.coversExactly(plan.components)) {
    await select(session, plan.components, false);
  }
  const pollFlag = await session.findPollFlag();
  if (pollFlag === undefined || !facts.has("acquisition")) {
    throw tcmError("UNSUPPORTED", "The module does not stream. Use polled mode.");
  }
  const samples = (facts.lastValue("flushFilter") && facts.isFiltering() && facts.tapCount()) || 1;
  const measuring = samples * (1000 / 30 + facts.delay("acquireDelay"));
  const ownDelay = !plan.period || plan.keepsOwnPace ? facts.delay("sampleDelay") : Infinity;
  const delay = Math.min(ownDelay, Math.max(0, (plan.period ?? Infinity) - measuring));
  await readings.pace({ acquisitionMode: 1 - pollFlag, sampleDelay: delay / 1000 });
  return delay + measuring;
}

/** A session's one stream. It starts at once, and tries again a second after any error. */
export class Stream {
  private period: number;
  /** When the last reading came or was due. */
  private last = 0;
  private timer: unknown;
  private stopped = false;
  /** Whether the module is pacing the readings. */
  private flowing = false;
  /** A poll comes first on resuming, so that a run of other calls cannot starve the stream. */
  private pollFirst: boolean;
  /** The most milliseconds that the next streamed reading may take after the last. */
  private patience = 0;

  constructor(
    private readonly session: Session,
    private readonly plan: StreamPlan,
    private readonly onReading: (reading: PartialReading) => void,
    private readonly onError: (error: TcmError) => void,
  ) {
    this.period = plan.period ?? 100;
    this.pollFirst = plan.mode !== "continuous";
    void this.takeTurn();
  }

  /** Ends the stream and brings the module to rest. */
  stop(): Promise<void> {
    this.stopped = true;
    this.cancelTimer();
    return this.session.calls.inTurn(() => this.session.restore());
  }

  private cancelTimer(): void {
    if (this.timer) this.session.clock.clearTimeout(this.timer);
    this.timer = undefined;
  }

  private afterLastReading(ms: number, action: () => void): void {
    const { clock } = this.session;
    this.cancelTimer();
    if (this.stopped) return;
    this.timer = clock.setTimeout(action, remaining(clock, this.last, ms));
  }

  private resumeAfter(ms: number): void {
    this.afterLastReading(ms, () => void this.takeTurn());
  }

  private async takeTurn(): Promise<void> {
    const session = this.session;
    const now = session.clock.now();
    // Keeps to the schedule, but does not catch up on a long delay.
    const due = this.last + this.period;
    this.last = Math.abs(now - due) < this.period ? due : now;
    try {
      await session.calls.inTurn(() => session.attempt(READ_TRIES, () => this.produce()));
      if (!this.flowing) this.resumeAfter(this.period);
    } catch (error) {
      this.last = session.clock.now();
      this.resumeAfter(RETRY_MS);
      if (!this.stopped) this.onError(error as TcmError);
    }
  }

  private async produce(): Promise<void> {
    const { session, plan } = this;
    if (this.stopped || session.state.name === "asleep") return;
    // A stream that would start only at the next power-up is made of polls.
    const flows = plan.mode === "continuous" && !session.facts.row().defersStreamChanges;
    if (!flows && !plan.period) this.period = session.facts.delay("sampleDelay") + 1000 / 30;
    if (this.pollFirst || !flows) {
      const reading = await (plan.mode === "sync" ? readInSyncMode : poll)(
        session,
        plan.components,
      );
      if (!this.stopped) this.onReading(reading);
    }
    this.pollFirst = true;
    if (this.stopped || !flows) return;

    this.period = await prepareToStream(session, plan);
    if (this.stopped || session.state.name !== "awake") return;
    this.flowing = true;
    this.last = session.clock.now();
    this.patience = this.patienceWith(false);
    this.watchForSilence();
    session.startStream({
      onReading: (received) => this.takeStreamed(received),
      onEnd: () => {
        this.flowing = false;
        this.resumeAfter(this.period);
      },
    });
  }

  private takeStreamed(received: Received): void {
    const reading = this.session.module.readingIn(received);
    if (!reading || !this.session.readings.isInOurOrder(reading)) {
      this.session.loseTrack();
    } else if (reading.time - this.last > this.patience) {
      // It has been held up, and so may those behind it. A greeting's answer comes after them all.
      this.session.dropReading();
    } else if (!this.stopped) {
      this.last = reading.time;
      this.patience = this.patienceWith(true);
      this.onReading(reading);
    }
  }

  private patienceWith(filterIsFull: boolean): number {
    const { facts, module } = this.session;
    return (
      facts.delay("sampleDelay") + facts.measuringTime(filterIsFull) + module.replyTime(READING)
    );
  }

  private watchForSilence(): void {
    const seen = this.last;
    this.afterLastReading(this.patienceWith(false), () => {
      this.session.module.flushInput();
      if (!this.flowing) return;
      if (this.last === seen) this.session.loseTrack();
      else this.watchForSilence();
    });
  }
}
