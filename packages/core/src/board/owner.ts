/**
 * Learns the owner's output: the component list, and whether the module streams. No frame reads
 * either back, so both are learnt from readings.
 */
import { VALUE_SIZES } from "../protocol/wire.js";
import { requireSound } from "./checks.js";
import { poll } from "./poll-flag.js";
import { send, wait } from "./queue.js";
import { delayMs, LONGEST_FILTER, readingMs, SAMPLE_MS } from "./registers.js";
import type { Driver, Step } from "./state.js";
import { kGetData, kStopContinuousMode } from "./tables.js";

/** A stream with more milliseconds than this between readings is not waited for. */
export const LONGEST_LISTEN = 10_000;

/** The payload of heading, pitch and roll, which is also a calibration's live attitude. */
const ATTITUDE_BYTES = 16;

/** Three sizes for each of five unknown IDs. */
const MOST_GUESSES = 243;

/** The IDs in a reading. Values have no length, so each size is tried for an unknown ID. */
export function idsIn(payload: Uint8Array): number[] {
  for (let guess = 0; ; guess++) {
    requireSound(guess < MOST_GUESSES);
    const ids = [];
    let choices = guess;
    let hasGuessed = false;
    let at = 1;
    while (payload[at]) {
      const id = payload[at++]!;
      // No flag or status is over 3, so one that is shows a guessed size to be wrong.
      if (hasGuessed && VALUE_SIZES[id] === 1 && payload[at]! > 3) break;
      // A small first byte is likelier a flag than a float.
      at += VALUE_SIZES[id] || (payload[at]! < 4 ? [1, 4, 16] : [4, 1, 16])[choices % 3]!;
      if (!VALUE_SIZES[id]) {
        choices = (choices / 3) | 0;
        hasGuessed = true;
      }
      ids.push(id);
    }
    if (at === payload.length && ids.length === payload[0]) return ids;
  }
}

/** Takes a reading that came before it is known whether the module streams. */
export function hearOwner(driver: Driver, payload: Uint8Array): void {
  // An abandoned calibration sends attitude until a greeting has got through.
  const mayBeAttitude = !driver.modelName && payload.length === ATTITUDE_BYTES;
  if (mayBeAttitude && driver.missedGreetings < 2) return;
  if (!mayBeAttitude) driver.ownersReading = payload;
  if (driver.pollsOwed) {
    driver.pollsOwed--;
  } else {
    driver.ownerStreams = true;
    if (mayBeAttitude) driver.streamInDoubt = true;
    // At once, since a board cannot keep up with a module's own pace.
    send(driver, kStopContinuousMode);
  }
  if (driver.exchange && !driver.awaitedId) wait(driver, 0);
}

export function learnList(driver: Driver): Step {
  const asks = !driver.ownersReading && driver.ownerStreams === undefined;
  if (asks) driver.pollsOwed++;
  return [
    // A module in continuous mode may not answer. Its stream begins once the filter is full.
    asks && { frameId: kGetData, replyId: 0, waitMs: readingMs(driver) },
    () =>
      !driver.ownersReading && [
        "bigEndian",
        "acquisitionMode",
        learnStream,
        () =>
          !driver.ownersReading && poll(driver, (payload) => void (driver.ownersReading = payload)),
      ],
    () => {
      const payload = driver.ownersReading!;
      driver.ownersReading = undefined;
      driver.ownersIds = idsIn(payload);
      driver.listLearntAt = driver.timeNow();
    },
  ];
}

/** The most milliseconds between two readings of the module's own stream. */
export function ownPeriod({ held, givenOptions }: Driver): number {
  const measuring =
    (SAMPLE_MS + delayMs(held.acquireDelay)) * (held.flushFilter ? LONGEST_FILTER : 1);
  return delayMs(held.sampleDelay) + Math.max(measuring, 1e6 / givenOptions.baudRate);
}

/** Listens for what is left of three readings' time. The acquisition must just have been read. */
export function learnStream(driver: Driver): Step {
  const flag = driver.held.acquisitionMode as number;
  const period = ownPeriod(driver);
  const listened = driver.ownersIds ? Math.max(0, driver.timeNow() - driver.listLearntAt!) : 0;
  const waitMs = Math.min(3 * period, LONGEST_LISTEN) + driver.slackMs - listened;
  const isUnknown = driver.ownerStreams === undefined;
  // The reply to any poll came before that answer.
  driver.pollsOwed = 0;
  if (isUnknown && period > LONGEST_LISTEN) driver.streamInDoubt = true;
  return [
    isUnknown && !driver.streamInDoubt && waitMs > 0 && { waitMs },
    () => {
      // What was heard may have been a calibration's attitude, unless the flag agrees with a stream.
      const agrees = !driver.streamInDoubt || flag !== +(driver.polledFlag !== 0);
      const streams = (driver.ownerStreams = !!driver.ownerStreams && agrees);
      if (streams) driver.streamInDoubt = false;
      // The stream needs its continuous mode back too, which a restart may undo.
      if (streams && driver.own.acquisitionMode === undefined) driver.own.acquisitionMode = flag;
      // A module that is still, and has answered a poll, is likely to be in polled mode.
      if (driver.polledFlag === undefined)
        driver.polledFlag = streams || !driver.ownersIds ? +!flag : flag;
    },
  ];
}
