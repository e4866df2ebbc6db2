/**
 * The engine: calls in turn, each a queue of steps, on one timer. Every step runs from that timer
 * and gives the steps that follow from it, so nothing nests and the stack stays low.
 *
 * A lost reply is never asked for again by itself. The whole call starts again from a greeting,
 * since the module may have restarted, and the greeting's answer comes after any late reply.
 */
import { datagram, ENVELOPE_BYTES } from "../protocol/datagram.js";
import type { TcmError } from "../protocol/errors.js";
import { failure } from "./checks.js";
import { readingMs, settle } from "./registers.js";
import { UNPREPARED, type Call, type Driver, type Exchange, type Step } from "./state.js";
import { kGetDataResp, kGetFIRFilters, kGetMergeRate, kGetModInfo, REPLIES } from "./tables.js";

/** Each call that waits its turn holds memory. */
const MOST_CALLS = 8;
export const MOST_TRIES = 6;

/** The pause after a frame without a reply, for firmware that misses what follows closely. */
export const GAP_MS = 20;

/**
 * A module is silent about what it does not know. So a probe sends its question and, after a short
 * wait, kGetModInfo, in turn. The question is unknown if only the second is ever answered.
 */
const PROBE_SENDS = 18;
const PROBE_MS = 25;
const PROBE_REPLY_BYTES = 15;

/** A radio's round trip of 2 s, with a margin. */
const MOST_SLACK_MS = 2400;

/** A reply may queue behind a whole reading. With 32 taps it is itself longer than that. */
const REPLY_BYTES = 200;
const FILTER_REPLY_BYTES = 400;

/** Sets the timer, in place of any wait in progress. */
export function wait(driver: Driver, ms: number): void {
  if (driver.timer) driver.cancelTimer(driver.timer);
  driver.timer = driver.startTimer(advance, ms, driver);
}

/** Counts a lost reply, and doubles every wait in case the link is merely slow. */
export function noteTimeout(driver: Driver): void {
  driver.timeoutCount++;
  driver.slackMs = Math.min(2 * driver.slackMs + driver.givenOptions.replyTimeout, MOST_SLACK_MS);
}

/** Sends a frame outside the queue. */
export function send(driver: Driver, id: number): void {
  driver.transmit(datagram(id, []));
}

export function enqueue(
  driver: Driver,
  firstStep: Step,
  onEnd: Call["onEnd"],
  cleansUp?: boolean,
): void {
  if (driver.calls.push({ firstStep, failedTries: 0, onEnd, cleansUp }) === 1) wait(driver, 0);
}

/** Why a user's call cannot be queued now, if it cannot. */
export function refusal(driver: Driver): TcmError | undefined {
  if (driver.closed) return failure("CLOSED");
  if (driver.calibration || driver.calls.length >= MOST_CALLS) return failure("BUSY");
}

/** Takes a step in its turn. A call that `cleansUp` is never refused, and never fails. */
export function call<Result>(driver: Driver, step: Step, cleansUp?: boolean): Promise<Result> {
  return new Promise((resolve, reject) => {
    const refused = !cleansUp && refusal(driver);
    if (refused) return reject(refused);
    enqueue(
      driver,
      step,
      (error, result) => (error && !cleansUp ? reject(error) : resolve(result as Result)),
      cleansUp,
    );
  });
}

/** The step that drops the rest of the running call, and begins it again. */
export function startOver(driver: Driver): Step {
  const running = driver.calls[0]!;
  if (driver.closed && !running.cleansUp) throw failure("CLOSED");
  driver.steps = [];
  return running.firstStep;
}

/** Gives up a long wait for a reading, so that the running call starts over. */
export function interrupt(driver: Driver): void {
  const exchange = driver.exchange;
  if (exchange && (driver.awaitedId ? driver.awaitedId === kGetDataResp : exchange.waitMs)) {
    driver.exchange = driver.awaitedId = undefined;
    driver.setUpFor = UNPREPARED;
    wait(driver, 0);
  }
}

function beginExchange(driver: Driver, exchange: Exchange): void {
  const id = exchange.frameId!;
  const payload = exchange.payload || [];
  const sends = exchange.probeSends!;
  // This goes first, so that the rest is done while the bytes are on their way.
  if (id) driver.transmit(sends ? probeDatagram(id, payload, sends) : datagram(id, payload));

  const awaitedId = exchange.replyId === undefined ? REPLIES[id] : exchange.replyId;
  let ms = exchange.waitMs || (id ? GAP_MS : 0);
  let bytes = payload.length + ENVELOPE_BYTES;
  if (sends % 2 === 0) {
    ms = PROBE_MS + driver.slackMs;
    bytes += PROBE_REPLY_BYTES;
  } else if (awaitedId) {
    ms +=
      awaitedId === kGetDataResp
        ? readingMs(driver)
        : driver.givenOptions.replyTimeout + driver.slackMs;
    bytes += id === kGetFIRFilters ? FILTER_REPLY_BYTES : REPLY_BYTES;
  }
  driver.exchange = exchange;
  driver.awaitedId = awaitedId;
  ms += (bytes * 10000) / driver.givenOptions.baudRate;
  driver.deadline = driver.timeNow() + ms;
  wait(driver, ms);
}

function probeDatagram(id: number, payload: ArrayLike<number>, sends: number): Uint8Array {
  if (sends % 2) return datagram(kGetModInfo, []);
  // The manual leaves open whether kGetMergeRate names its rate, so every other one does not.
  return datagram(id, id === kGetMergeRate && sends % 4 ? [] : payload);
}

/** Runs when the timer ends: finishes the exchange, and takes steps until one has to wait. */
function advance(driver: Driver): void {
  const ended = driver.exchange;
  const timedOut = driver.awaitedId && ended!.probeSends! % 2 !== 0;
  driver.timer = undefined;
  // The reply may be stuck behind a false length. If so, it sets the timer again.
  if (timedOut) driver.flushInput();
  if (driver.timer) return;
  if (!driver.calls.length) return driver.stream && driver.stream.keepGoing(true);

  const reply = driver.reply;
  let step: Step = startOver;
  driver.exchange = driver.awaitedId = driver.reply = undefined;
  try {
    if (timedOut && !ended!.mayBeSilent) throw failure("TIMEOUT");
    if (ended) {
      const probesOn = !reply && ++ended.probeSends! < PROBE_SENDS;
      step = probesOn ? ended : ended.onReply && ended.onReply(reply, driver, ended);
    }
    while (step || driver.steps.length) {
      if (!step) step = driver.steps.shift();
      else if (typeof step === "function") step = step(driver);
      else if (typeof step === "string") step = settle(driver, step);
      else if (Array.isArray(step)) step = void (driver.steps = step.concat(driver.steps));
      else break;
    }
  } catch (error) {
    return endTry(driver, error as TcmError);
  }
  if (step) beginExchange(driver, step as Exchange);
  else endTry(driver);
}

function endTry(driver: Driver, error?: TcmError): void {
  const running = driver.calls[0]!;
  if (error && (error.code === "TIMEOUT" || error.code === "BAD_REPLY")) {
    if (error.code === "TIMEOUT") noteTimeout(driver);
    driver.setUpFor = UNPREPARED;
    if (++running.failedTries < MOST_TRIES) return wait(driver, 0);
  }
  driver.calls.shift();
  if (driver.calls.length) wait(driver, 0);
  running.onEnd(error, driver.callResult);
  driver.callResult = undefined;
  if (driver.stream) driver.stream.keepGoing();
}
