/** Keeps readings coming: paces polls, watches a continuous stream for silence, and resumes. */
import { checkChoice, checkRange } from "../../protocol/checks.js";
import { tcmError, type TcmError } from "../../protocol/errors.js";
import type { AnyComponent } from "../../tables/family-components.js";
import { READING } from "../link/replies.js";
import type { AnyReading } from "../module/readings.js";
import type { Session } from "../session/session.js";
import type { StreamMode } from "../types.js";
import { checkComponents, poll, READ_TRIES, readInSyncMode, select } from "./read.js";

export interface StreamPlan {
  components: readonly AnyComponent[];
  mode: StreamMode;
  /** Milliseconds between readings. Absent for a continuous stream at the module's own pace. */
  period?: number;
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
  const { module, sampler } = session;
  if (session.state.name !== "awake" || !sampler.coversExactly(plan.components)) {
    await select(session, plan.components, false);
  }
  const pollFlag = await sampler.findPollFlag();
  if (pollFlag === undefined || !module.has("acquisition")) {
    throw tcmError("UNSUPPORTED", "The module does not stream. Use polled mode.");
  }
  const samples = (module.lastValue("flushFilter") && module.tapCount()) || 1;
  const measuring = samples * (1000 / 30 + module.delay("acquireDelay"));
  const delay = plan.period ? Math.max(0, plan.period - measuring) : module.delay("sampleDelay");
  await sampler.pace({ acquisitionMode: 1 - pollFlag, sampleDelay: delay / 1000 });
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

  constructor(
    private readonly session: Session,
    private readonly plan: StreamPlan,
    private readonly onReading: (reading: AnyReading) => void,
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
    if (this.timer) this.session.link.line.clock.clearTimeout(this.timer);
    this.timer = undefined;
  }

  private afterLastReading(ms: number, action: () => void): void {
    const link = this.session.link;
    this.cancelTimer();
    if (!this.stopped)
      this.timer = link.line.clock.setTimeout(action, link.remaining(this.last, ms));
  }

  private resumeAfter(ms: number): void {
    this.afterLastReading(ms, () => void this.takeTurn());
  }

  private async takeTurn(): Promise<void> {
    const session = this.session;
    const now = session.link.line.clock.now();
    // Keeps to the schedule, but does not catch up on a long delay.
    const due = this.last + this.period;
    this.last = Math.abs(now - due) < this.period ? due : now;
    try {
      await session.calls.inTurn(() => session.attempt(READ_TRIES, () => this.produce()));
      if (!this.flowing) this.resumeAfter(this.period);
    } catch (error) {
      this.last = session.link.line.clock.now();
      this.resumeAfter(RETRY_MS);
      if (!this.stopped) this.onError(error as TcmError);
    }
  }

  private async produce(): Promise<void> {
    const { session, plan } = this;
    if (this.stopped || session.state.name === "asleep") return;
    if (this.pollFirst) {
      const reading = await (plan.mode === "sync" ? readInSyncMode : poll)(
        session,
        plan.components,
      );
      if (!this.stopped) this.onReading(reading);
    }
    this.pollFirst = true;
    if (this.stopped || plan.mode !== "continuous") return;

    this.period = await prepareToStream(session, plan);
    if (this.stopped || session.state.name !== "awake") return;
    this.flowing = true;
    this.last = session.link.line.clock.now();
    this.watchForSilence();
    session.startStream({
      onReading: (payload) => this.takeStreamed(payload),
      onEnd: () => {
        this.flowing = false;
        this.resumeAfter(this.period);
      },
    });
  }

  private takeStreamed(payload: Uint8Array): void {
    const reading = this.session.module.readingIn(payload);
    if (!reading || Object.keys(reading).join() !== this.session.sampler.trustedKeys) {
      this.session.loseTrack();
    } else if (!this.stopped) {
      this.last = reading.time;
      this.onReading(reading);
    }
  }

  private watchForSilence(): void {
    const { link, module } = this.session;
    const seen = this.last;
    const limit = this.period + module.measuringTime(false) + link.allowance(READING);
    this.afterLastReading(limit, () => {
      link.line.flush();
      if (!this.flowing) return;
      if (this.last === seen) this.session.loseTrack();
      else this.watchForSilence();
    });
  }
}
