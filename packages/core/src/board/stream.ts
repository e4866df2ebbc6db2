/** Keeps readings coming between calls: paces polls, watches a stream for silence, and resumes. */
import type { StreamMode } from "../driver/types.js";
import { ANGLES } from "../tables/angles.js";
import type { AnyComponent } from "../tables/components.js";
import { failure, isWithin, requireSound, requireSupported, requireValid } from "./checks.js";
import { hasSetting, isAmong } from "./lookup.js";
import { ownPeriod } from "./owner.js";
import { findPollFlag, MOST_STARTS, noteStart } from "./poll-flag.js";
import { idsOf, prepare } from "./prepare.js";
import { call, enqueue, interrupt, wait } from "./queue.js";
import { read, requireSyncMode, syncRead } from "./read.js";
import { delayMs, readingMs, tapCount } from "./registers.js";
import { ASLEEP, STREAMING, UNPREPARED, type Driver, type Step, type Stream } from "./state.js";
import { DEFERRING_STREAM_CHANGES, kStartContinuousMode } from "./tables.js";

/** Milliseconds after an error before a stream tries again. */
const RETRY_MS = 1000;

/** The first reading of a slower stream is not waited for, as that would hold up other calls. */
const LONGEST_AWAITED_PERIOD = 1000;

type Listener = (value: never) => void;
type Options = {
  components?: readonly AnyComponent[];
  mode?: StreamMode;
  rate?: number;
  onError?: Listener;
};

/** Takes the listener and the options in either order, and gives the function that stops it. */
export function readings(driver: Driver, first: unknown, second?: unknown): () => Promise<unknown> {
  const listenerFirst = typeof first === "function";
  const onReading = (listenerFirst ? first : second) as Listener;
  const options: Options = (listenerFirst ? second : first) || {};
  const onError =
    options.onError ||
    ((error: unknown) => {
      throw error;
    });
  const mode = options.mode ?? "continuous";
  // A board cannot keep up with a module's own pace, so it always sets one.
  const rate = options.rate ?? 10;
  const period = 1000 / rate;
  let components = options.components ?? ANGLES;
  requireValid("listener", typeof onReading === "function" && typeof onError === "function");
  requireValid("mode", ["poll", "continuous", "sync"].includes(mode));
  requireValid("rate", isWithin(rate, 0.001, 32));
  idsOf(driver, components);
  if (mode === "sync") requireSyncMode(driver);
  if (driver.closed || driver.stream) throw failure(driver.closed ? "CLOSED" : "BUSY");
  components = components.slice();

  let dueAt = 0;
  let hasCallQueued = false;

  function takeTurn(): Step {
    if (driver.stream !== stream || driver.setUpFor === ASLEEP) return;
    if (mode === "sync") return syncRead(driver, components);
    // A stream that would start only at the next power-up is made of polls.
    const polls = (): unknown => mode === "poll" || isAmong(driver, DEFERRING_STREAM_CHANGES);
    if (driver.modelName && polls()) return read(driver, components);
    return [
      prepare(driver, components),
      () => (polls() ? takeTurn : startContinuous(driver, stream, period)),
    ];
  }

  const stream: Stream = {
    undelivered: 0,
    longestGap: 0,
    // This runs from a timer of its own. The listener then has the whole stack, and what it throws
    // shows as uncaught. Nothing may follow its call: a write to Storage can move this very text.
    deliver: (outcome) => {
      stream.undelivered--;
      if (driver.stream === stream)
        (outcome instanceof Error ? onError : onReading)(outcome as never);
    },
    keepGoing: (timeIsUp) => {
      if (hasCallQueued || driver.calibration || driver.setUpFor === ASLEEP) return;
      const now = driver.timeNow();
      // Bounded, whatever the date has done meanwhile.
      let waitMs = timeIsUp ? 0 : Math.min(dueAt - now, Math.max(period, RETRY_MS));
      if (driver.setUpFor === STREAMING && (stream.isFlowing || !timeIsUp)) {
        waitMs = period + readingMs(driver);
        stream.isFlowing = false;
      }
      if (waitMs > 0) return driver.calls.length ? undefined : wait(driver, waitMs);
      // Keeps to the schedule, but does not catch up on a long delay.
      dueAt = (Math.abs(now - dueAt) < period ? dueAt : now) + period;
      hasCallQueued = true;
      enqueue(driver, takeTurn, (error, reading) => {
        hasCallQueued = false;
        if (error) dueAt = driver.timeNow() + RETRY_MS;
        if (driver.stream === stream) stream.keepGoing();
        if (!error && !reading) return;
        stream.undelivered++;
        driver.startTimer(stream.deliver, 0, error || reading);
      });
    },
    stopStream: () => {
      if (driver.stream !== stream) return Promise.resolve();
      driver.stream = undefined;
      // Readings that are still on their way must not reach the next stream's listener.
      if (driver.setUpFor === STREAMING) driver.setUpFor = UNPREPARED;
      if (hasCallQueued && driver.calls[0]!.firstStep === takeTurn) interrupt(driver);
      return call(
        driver,
        () => !driver.closed && driver.modelName && driver.setUpFor !== ASLEEP && prepare,
        true,
      );
    },
  };
  driver.stream = stream;
  stream.keepGoing();
  return stream.stopStream;
}

/** Has the module pace the readings. */
function startContinuous(driver: Driver, stream: Stream, period: number): Step {
  const isAwaited = period <= LONGEST_AWAITED_PERIOD;
  return [
    !isAwaited && findPollFlag,
    () =>
      driver.held.flushFilter && [
        "firTaps",
        hasSetting(driver, "functionalMode") && "functionalMode",
      ],
    () => {
      const held = driver.held;
      const neverStarts = driver.silentStarts >= MOST_STARTS;
      if (neverStarts) driver.silentStarts = 0;
      requireSupported(held.acquisitionMode !== null && !neverStarts);
      // A flushed filter is refilled for each reading, unless the module is in AHRS mode.
      const samples = (held.flushFilter && !held.functionalMode && tapCount(driver)) || 1;
      const delay = period - samples * (1000 / 30 + delayMs(held.acquireDelay));
      driver.loan = {
        acquisitionMode: +!driver.polledFlag,
        sampleDelay: Math.max(0, delay) / 1000,
      };
      return "acquisitionMode";
    },
    () => {
      if (driver.stream !== stream) return;
      driver.setUpFor = STREAMING;
      stream.isFlowing = false;
      stream.longestGap = ownPeriod(driver) + driver.givenOptions.replyTimeout + driver.slackMs;
      const start = {
        frameId: kStartContinuousMode,
        waitMs: isAwaited ? period + readingMs(driver) : 0,
      };
      return [
        start,
        () => {
          requireSound(driver.setUpFor === STREAMING);
          if (!isAwaited && !stream.isFlowing) driver.deadline += period + readingMs(driver);
          return isAwaited && noteStart(driver, stream.isFlowing);
        },
      ];
    },
  ] as Step;
}
