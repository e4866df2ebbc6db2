import type { AnyReading } from "../driver/module/readings.js";
import { Stream, type StreamPlan } from "../driver/procedures/stream.js";
import type { Session } from "../driver/session/session.js";
import type { TcmError } from "../protocol/errors.js";
import { notify } from "./events.js";
import { pick } from "./readings.js";
import type { Gap, ReadingsOptions } from "./types.js";

/** Readings kept for a consumer that falls behind: over half a minute at the top rate. */
const BACKLOG = 1024;

type Options = Pick<ReadingsOptions, "mils" | "signal" | "onGap">;

interface Queued {
  reading: AnyReading;
  gap?: Gap;
}

interface Subscriber {
  plan: StreamPlan;
  mils?: boolean;
  queue: Queued[];
  /** When its last reading came, and when its next is due. */
  last?: number;
  due: number;
  /** The session's count of interruptions at its last reading. */
  interruptions: number;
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
  };
}

/** Shares the module's one stream among any number of async iterators. */
export class Streams {
  dropped = 0;

  readonly #subscribers = new Set<Subscriber>();
  #plan?: StreamPlan;
  #stream?: Stream;
  #paused = false;
  #lastTime?: number;
  #interruptions = 0;

  constructor(
    private readonly session: Session,
    private readonly onError: (error: TcmError) => void,
    private readonly onGap: (gap: Gap) => void,
  ) {}

  /** Whether every stream has had a reading. */
  get proven(): boolean {
    return [...this.#subscribers].every(({ last }) => last !== undefined);
  }

  /** `begin` runs at the first `next()`, and gives the plan or throws. */
  iterate(begin: () => StreamPlan, options: Options): AsyncIterableIterator<AnyReading> {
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
  ): AsyncGenerator<AnyReading, void> {
    const subscriber: Subscriber = { plan: begin(), mils, queue: [], due: 0, interruptions: 0 };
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
      for (;;) {
        const next = subscriber.queue.shift();
        if (next) {
          if (next.gap) notify(onGap, next.gap);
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
      // A calibration holds the line for minutes, and puts things back itself.
      if (!this.session.calls.isReserved()) await left;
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

  #distribute(reading: AnyReading): void {
    const interruptions = this.session.interruptions();
    const [from, to] = [this.#lastTime, reading.time];
    const interrupted = interruptions !== this.#interruptions;
    this.#lastTime = to;
    this.#interruptions = interruptions;
    for (const subscriber of this.#subscribers) {
      if (this.#isDue(subscriber, to)) this.#enqueue(subscriber, reading);
    }
    if (interrupted && from !== undefined) this.onGap({ from, to, reason: "link" });
  }

  /** Thins the shared stream for a subscriber that asked for a lower rate. */
  #isDue(subscriber: Subscriber, time: number): boolean {
    const { period } = subscriber.plan;
    const shared = this.#plan?.period;
    if (!period || !shared || period <= shared) return true;
    const early = subscriber.due - time;
    if (early > shared / 2 && early <= 2 * period) return false;
    subscriber.due = (Math.abs(early) < period ? subscriber.due : time) + period;
    return true;
  }

  #enqueue(subscriber: Subscriber, source: AnyReading): void {
    const { queue, last, plan, mils } = subscriber;
    const interrupted = last !== undefined && subscriber.interruptions !== this.#interruptions;
    const gap: Gap | undefined = interrupted
      ? { from: last, to: source.time, reason: "link" }
      : undefined;
    subscriber.last = source.time;
    subscriber.interruptions = this.#interruptions;
    queue.push({ reading: pick(source, plan.components, mils), gap });
    if (queue.length > BACKLOG) {
      const oldest = queue.shift()!;
      const next = queue[0]!;
      const from = oldest.gap?.from ?? oldest.reading.time;
      next.gap = { from, to: next.reading.time, reason: "overflow" };
      this.dropped++;
    }
    subscriber.wake?.();
  }
}
