/** Keeps readings coming: paces polls, watches a continuous stream for silence, and resumes. */
import { checkChoice, checkRange, invalid } from "../protocol/checks.js";
import { componentId } from "./rows.js";
import type { TcmError } from "../protocol/errors.js";
import { flush } from "../protocol/framer.js";
import { ON_HOST } from "../protocol/platform.js";
import type { Component } from "../tables/components.js";
import { accept, ANGLES, measure, patience, startFlow } from "./acquisition.js";
import { doubt, enqueue, tidy, whenFit } from "./calls.js";
import { lineTime, remaining, type AnyReading, type Device } from "./state.js";
import { sequence } from "./steps.js";
import type { StreamMode } from "./types.js";

export interface StreamPlan {
  components: readonly Component[];
  mode: StreamMode;
  /** Milliseconds between readings. Absent for a continuous stream at the module's own pace. */
  period?: number;
}

/** Gives the components without repeats, or throws `INVALID_VALUE`. */
export function checkComponents(components?: readonly Component[]): readonly Component[] {
  const list = components ?? ANGLES;
  if (!Array.isArray(list) || !list.length) {
    throw invalid("components", "a list of names", list);
  }
  return list.filter((name, index) => componentId(name) && list.indexOf(name) === index);
}

export function planStream(
  options: { components?: readonly Component[]; rate?: number; mode?: StreamMode },
  usualMode: StreamMode,
): StreamPlan {
  const mode = options.mode ?? usualMode;
  // A board cannot keep up with a module's own pace, so it always sets one.
  const rate = options.rate ?? (ON_HOST && options.mode === "continuous" ? undefined : 10);
  checkChoice("mode", mode, ["poll", "continuous", "sync"]);
  checkRange("rate", ON_HOST ? (rate ?? 1) : rate, 0.001, 32);
  return {
    components: checkComponents(options.components),
    mode,
    period: ON_HOST && !rate ? undefined : 1000 / rate!,
  };
}

/**
 * Starts a device's one stream, and gives the function that stops it and brings the module to
 * rest. After an error the stream tries again a second later.
 */
export function startStream(
  device: Device,
  plan: StreamPlan,
  onReading: (reading: AnyReading) => void,
  onError: (error: TcmError) => void,
): () => Promise<unknown> {
  const clock = device.clock;
  const components = plan.components;
  const sync = plan.mode === "sync";
  let period = ON_HOST ? (plan.period ?? 100) : plan.period!;
  /** When the last reading came or was due. */
  let last = 0;
  let timer: unknown;
  let stopped: boolean;
  /** A poll comes first on resuming, so that a run of other calls cannot starve the stream. */
  let pollFirst = plan.mode !== "continuous";

  function schedule(ms: number, action: () => void): void {
    if (timer) clock.clearTimeout(timer);
    timer = !stopped && clock.setTimeout(action, remaining(device, last, ms));
  }

  function onFlow(reading?: AnyReading): void {
    if (!reading) {
      device.onFlow = undefined;
      schedule(period, tick);
    } else if (accept(device, reading)) {
      last = reading.time;
      onReading(reading);
    } else doubt(device);
  }

  function watch(): void {
    const seen = last;
    schedule(period + patience(device) + device.replyTimeout + lineTime(device, 132), () => {
      flush(device.framer);
      if (!device.onFlow) return;
      if (last === seen) doubt(device);
      else watch();
    });
  }

  function tick(): void {
    // Declared here, it takes no memory on a board while the stream flows.
    function produce(): Promise<unknown> {
      return sequence([
        () => pollFirst && measure(device, components, sync),
        (reading?: AnyReading) => {
          pollFirst = true;
          if (reading && !stopped) onReading(reading);
          return (
            !stopped && plan.mode === "continuous" && startFlow(device, components, plan.period)
          );
        },
        (pace?: number) => {
          if (!pace || stopped) return;
          period = pace;
          last = clock.now();
          device.onFlow = onFlow;
          watch();
        },
      ]);
    }

    // Keeps to the schedule, but does not catch up on a long delay.
    last = Math.abs(clock.now() - last - period) < period ? last + period : clock.now();
    enqueue(
      device,
      (): unknown =>
        stopped || device.power === "asleep" || whenFit(device, components, sync, produce),
    ).then(
      () => device.onFlow || schedule(period, tick),
      (error) => {
        last = clock.now();
        schedule(1000, tick);
        if (!stopped) onError(error);
      },
    );
  }

  tick();
  return () => {
    stopped = true;
    if (device.onFlow === onFlow) onFlow();
    schedule(0, tick);
    return enqueue(device, () => tidy(device));
  };
}
