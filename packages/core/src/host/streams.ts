import type { PartialReading } from "../driver/module/readings.js";
import { Stream, type StreamPlan } from "../driver/procedures/stream.js";
import type { Session } from "../driver/session/session.js";
import type { TcmError } from "../protocol/errors.js";
import { notify } from "./events.js";
import type { RawWaiters } from "./raw-waiters.js";
import { pick } from "./readings.js";
import type { Gap, ReadingsOptions } from "./types.js";
import { HELD_UP_MS } from "./watched-clock.js";

/** Readings kept for a consumer that falls behind: over half a minute at the top rate. */
const BACKLOG = 1024;

type Options = Pick<ReadingsOptions, "mils" | "signal" | "onGap">;

interface Queued {
  reading: PartialReading;
  /** The unit and the north that it came from. */
  basis: string;
  gap?: Gap;
}

interface Counts {
  interruptions: number;
  timesHeldUp: number;
  unitChanges: number;
}

interface Subscriber {
  plan: StreamPlan;
  mils?: boolean;
  queue: Queued[];
  /** When its last reading came, and when its next is due. */
  last?: number;
  due: number;
  /** The session's counts at its last reading. */
  counts?: Counts;
  /** What has been dropped since the last reading that it took. */
  skipped?: Gap;
  end?: { error?: TcmError };
  wake?: () => void;
}

/** One plan that serves all: every component, the highest rate and the most wakeful mode. */
function merge(plans: readonly StreamPlan[]): StreamPlan {
  const periods = plans.flatMap((plan) => plan.period ?? []);
  return {
    components: [...new Set(plans.flatMap((plan) => plan.components))],
    mode: (["continuous", "poll", "sync"] as const).find((m) => plans.some((p) => p.mode === m))!,
    period: periods.length ? Math.min(...periods) : undefined,
    keepsOwnPace: periods.length < plans.length,
  };
}

/** The gap between two readings, if the session's counts show one. */
function gapBetween(
  from: number | undefined,
  to: number,
  before: Counts | undefined,
  after: Counts,
  period = 0,
): Gap | undefined {
  if (from === undefined || !before) return undefined;
  if (before.unitChanges !== after.unitChanges)
    return { from, to, reason: "link", otherUnit: true };
  const wasHeldUp = before.timesHeldUp !== after.timesHeldUp && to - from > period + HELD_UP_MS;
  const isGap = wasHeldUp || before.interruptions !== after.interruptions;
  return isGap ? { from, to, reason: "link" } : undefined;
}

/** What has been skipped up to a reading, with the gap just before that reading, as one gap. */
function joined(skipped: Gap | undefined, { reading, gap }: Queued): Gap | undefined {
  if (!skipped) return gap;
  return { ...skipped, ...gap, from: skipped.from, to: reading.time };
}

/** Shares the module's one stream among any number of async iterators. */
export class Streams {
  dropped = 0;

  readonly #subscribers = new Set<Subscriber>();
  #plan?: StreamPlan;
  #stream?: Stream;
  #paused = false;
  #lastTime?: number;
  #counts?: Counts;

  constructor(
    private readonly session: Session,
    private readonly rawWaiters: RawWaiters,
    private readonly onError: (error: TcmError) => void,
    private readonly onGap: (gap: Gap) => void,
  ) {}

  /** Whether every stream has had a reading. */
  get proven(): boolean {
    return [...this.#subscribers].every(({ last }) => last !== undefined);
  }

  /** `begin` runs at the first `next()`, and gives the plan or throws. */
  iterate(begin: () => StreamPlan, options: Options): AsyncIterableIterator<PartialReading> {
    let leave = (): void => {};
    const iterator = this.#generate(begin, options, (end) => (leave = end));
    return {
      [Symbol.asyncIterator]() {
        return this;
      },
      next: () => iterator.next(),
      // A generator's own `return` would wait behind a pending `next`, for ever in an outage.
      return: () => (leave(), iterator.return()),
    };
  }

  /** Holds every stream while the module is out of reach, or lets them go on. */
  pause(paused: boolean): void {
    this.#paused = paused;
    void this.#replan();
  }

  /** Ends every stream after the readings that it has already got. */
  end(error?: TcmError): void {
    for (const subscriber of this.#subscribers) {
      subscriber.end = { error };
      subscriber.wake?.();
    }
    this.#subscribers.clear();
    void this.#replan();
  }

  async *#generate(
    begin: () => StreamPlan,
    { mils, signal, onGap }: Options,
    expose: (leave: () => void) => void,
  ): AsyncGenerator<PartialReading, void> {
    const subscriber: Subscriber = { plan: begin(), mils, queue: [], due: 0 };
    if (signal?.aborted) return;
    let left: Promise<unknown> | undefined;
    const leave = (): void => {
      subscriber.end = {};
      subscriber.queue = [];
      subscriber.wake?.();
      if (this.#subscribers.delete(subscriber)) left = this.#replan();
    };
    expose(leave);
    signal?.addEventListener("abort", leave);
    this.#subscribers.add(subscriber);
    void this.#replan();
    try {
      await this.rawWaiters.whenFree();
      for (;;) {
        const next = subscriber.queue.shift();
        if (next && next.basis !== this.#basis()) {
          // The consumer asks the compass for a reading's north, so it must get none with another.
          this.#drop(subscriber, next);
        } else if (next) {
          const gap = joined(subscriber.skipped, next);
          subscriber.skipped = undefined;
          if (gap) notify(onGap, gap);
          yield next.reading;
        } else if (subscriber.end) {
          if (subscriber.end.error) throw subscriber.end.error;
          return;
        } else {
          await new Promise<void>((resolve) => (subscriber.wake = resolve));
        }
      }
    } finally {
      signal?.removeEventListener("abort", leave);
      leave();
      // A calibration or a raw task may hold the line for minutes.
      if (!this.session.calls.isReserved() && !this.rawWaiters.isLent) await left;
    }
  }

  #replan(): Promise<unknown> | undefined {
    if (!this.#subscribers.size) this.#lastTime = undefined;
    const plans = this.#paused ? [] : [...this.#subscribers].map(({ plan }) => plan);
    const plan = plans.length ? merge(plans) : undefined;
    if (JSON.stringify(plan) === JSON.stringify(this.#plan)) return undefined;
    this.#plan = plan;
    const stopped = this.#stream?.stop();
    this.#stream = plan && new Stream(this.session, plan, (r) => this.#distribute(r), this.onError);
    return stopped;
  }

  #distribute(reading: PartialReading): void {
    const { timesHeldUp, unitChanges } = this.session;
    const counts = { interruptions: this.session.interruptions(), timesHeldUp, unitChanges };
    const gap = gapBetween(this.#lastTime, reading.time, this.#counts, counts, this.#plan?.period);
    this.#lastTime = reading.time;
    this.#counts = counts;
    for (const subscriber of this.#subscribers) {
      if (this.#isDue(subscriber, reading.time)) this.#enqueue(subscriber, reading, counts);
    }
    if (gap) this.onGap(gap);
  }

  #basis(): string {
    const { facts, unitChanges } = this.session;
    return `${unitChanges} ${facts.lastValue("trueNorth") ? facts.lastValue("declination") : ""}`;
  }

  /** Thins the shared stream for a subscriber that asked for a lower rate. */
  #isDue(subscriber: Subscriber, time: number): boolean {
    const { period } = subscriber.plan;
    const shared = this.#plan?.keepsOwnPace ? 1000 / 32 : this.#plan?.period;
    if (!period || !shared || period <= shared) return true;
    const early = subscriber.due - time;
    if (early > shared / 2 && early <= 2 * period) return false;
    subscriber.due = (Math.abs(early) < period ? subscriber.due : time) + period;
    return true;
  }

  #enqueue(subscriber: Subscriber, source: PartialReading, counts: Counts): void {
    const { queue, plan, mils } = subscriber;
    const gap = gapBetween(subscriber.last, source.time, subscriber.counts, counts, plan.period);
    subscriber.last = source.time;
    subscriber.counts = counts;
    queue.push({ reading: pick(source, plan.components, mils), basis: this.#basis(), gap });
    if (queue.length > BACKLOG) this.#drop(subscriber, queue.shift()!);
    subscriber.wake?.();
  }

  #drop(subscriber: Subscriber, queued: Queued): void {
    const { time } = queued.reading;
    subscriber.skipped = joined(subscriber.skipped, queued) ?? {
      from: time,
      to: time,
      reason: "overflow",
    };
    this.dropped++;
  }
}
