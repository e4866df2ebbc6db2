import { checkChoice, checkRange, idOf, invalid } from "../protocol/checks.js";
import type { TcmError } from "../protocol/errors.js";
import { COMPONENT_NAMES } from "../protocol/wire.js";
import type { Component } from "../tables/components.js";
import { ANGLES, type Acquisition } from "./acquisition.js";
import { lineTime, type AnyReading, type Line } from "./line.js";
import type { StreamMode } from "./types.js";

export interface StreamPlan {
  components: readonly Component[];
  mode: StreamMode;
  /** Milliseconds between readings. Absent for a continuous stream at the module's own pace. */
  period?: number;
}

export interface StreamListener {
  reading(reading: AnyReading): void;
  /** The stream tries again a second later, unless it is stopped. */
  error(error: TcmError): void;
}

/** What a stream needs from its device. */
export interface StreamSource {
  readonly acquisition: Acquisition;
  /** Runs `task` in turn with other calls, unless `wanted` says no by then. */
  _measure<T>(plan: StreamPlan, task: () => Promise<T>, wanted: () => boolean): Promise<T | void>;
  doubt(): void;
}

export interface Stream {
  /** Takes a reading that the module sent by itself. */
  _receive(reading: AnyReading): void;
  /** Tells that another call has stopped the module's stream. */
  _interrupt(): void;
  _stop(): void;
}

/** Gives the components without repeats, or throws `INVALID_VALUE`. */
export function checkComponents(components?: readonly Component[]): readonly Component[] {
  const list = components ?? ANGLES;
  if (!Array.isArray(list) || !list.length) throw invalid("components", "a list of names", list);
  list.forEach((component) => idOf("A component", component, COMPONENT_NAMES));
  return list.filter((component, index) => list.indexOf(component) === index);
}

export function planStream(
  options: { components?: readonly Component[]; rate?: number; mode?: StreamMode },
  usualMode: StreamMode,
): StreamPlan {
  const mode = options.mode ?? usualMode;
  const rate = options.rate ?? (options.mode === "continuous" ? undefined : 10);
  checkChoice("mode", mode, ["poll", "continuous", "sync"]);
  if (rate !== undefined) checkRange("rate", rate, 0.001, 32);
  return { components: checkComponents(options.components), mode, period: rate && 1000 / rate };
}

/** Keeps readings coming: paces polls, watches a continuous stream for silence, and resumes. */
export function createStream(
  line: Line,
  source: StreamSource,
  plan: StreamPlan,
  listener: StreamListener,
): Stream {
  const clock = line.clock;
  const acquisition = source.acquisition;
  const components = plan.components;
  let period = plan.period ?? 0;
  /** When the last reading came or was due. */
  let last = -Infinity;
  let timer: unknown;
  let stopped = false;
  let flowing = false;
  let resuming = false;

  /** Runs `action` `ms` after `last`, and never later than `ms` from now, whatever the date does. */
  function after(ms: number, action: () => void): void {
    if (timer) clock.clearTimeout(timer);
    const wait = Math.max(0, Math.min(ms, last + ms - clock.now()));
    timer = stopped ? undefined : clock.setTimeout(action, wait);
  }

  function deliver(reading: AnyReading): void {
    if (!stopped) listener.reading(reading);
  }

  function interrupt(): void {
    if (!flowing) return;
    flowing = false;
    after(period, tick);
  }

  function watch(): void {
    const seen = last;
    const limit = period + acquisition.patience(true) + line.replyTimeout + lineTime(line, 132);
    after(limit, () => {
      line.decoder.flush();
      if (!flowing) return;
      if (last !== seen) return watch();
      source.doubt();
      interrupt();
    });
  }

  function flow(): Promise<void> {
    // A poll comes first on resuming, so that a run of other calls cannot starve the stream.
    const polled = resuming && acquisition.poll(components).then(deliver);
    resuming = true;
    return Promise.resolve(polled)
      .then(() => acquisition.start(components, plan.period))
      .then((pace) => {
        period = pace;
        flowing = true;
        last = clock.now();
        watch();
      });
  }

  function measure(): Promise<void> {
    if (plan.mode === "continuous") return flow();
    return acquisition[plan.mode === "poll" ? "poll" : "syncRead"](components).then(deliver);
  }

  function tick(): void {
    // Keeps to the schedule, but does not catch up on a long delay.
    last = Math.abs(clock.now() - last - period) < period ? last + period : clock.now();
    source
      ._measure(plan, measure, () => !stopped)
      .then(
        () => flowing || after(period || 100, tick),
        (error) => {
          last = clock.now();
          after(1000, tick);
          if (!stopped) listener.error(error);
        },
      );
  }

  tick();
  return {
    _receive(reading) {
      if (!flowing) return;
      if (acquisition.accept(reading)) {
        last = reading.time;
        return listener.reading(reading);
      }
      source.doubt();
      interrupt();
    },
    _interrupt: interrupt,
    _stop() {
      stopped = true;
      flowing = false;
      after(0, tick);
    },
  };
}
