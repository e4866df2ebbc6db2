/** Polls and streams under either polarity of the acquisition flag, which is found by trial. */
import { failure } from "./checks.js";
import { startOver } from "./queue.js";
import { FLAG_GIVEN, FLAG_GUESSED, FLAG_POLLED, FLAG_STREAMED } from "./state.js";
import type { Driver, Step } from "./state.js";
import { kGetData, kGetDataResp, kStartContinuousMode } from "./tables.js";

/** Three under each polarity. A module that is silent at all of them never streams. */
export const MOST_STARTS = 6;

/** Success earns `trust`. A silence costs what was earned, or else turns the flag round. */
function weighFlag(driver: Driver, trust: number, succeeded: unknown): void {
  if (succeeded) {
    if (driver.flagTrust < trust) driver.flagTrust = trust;
  } else if (driver.flagTrust < FLAG_GIVEN) {
    if (driver.flagTrust < trust) driver.polledFlag = +!driver.polledFlag;
    driver.flagTrust = FLAG_GUESSED;
  }
}

/** Gives the payload of a polled reading to `take`. */
export function poll(driver: Driver, take: (payload: Uint8Array, driver: Driver) => Step): Step {
  const exchange = {
    frameId: kGetData,
    mayBeSilent: true,
    onReply: (reply?: Uint8Array) => {
      weighFlag(driver, FLAG_POLLED, reply);
      if (!reply) throw failure("TIMEOUT");
      return take(reply, driver);
    },
  };
  if (driver.held.acquisitionMode === driver.polledFlag) return exchange;
  driver.loan.acquisitionMode = driver.polledFlag;
  return ["acquisitionMode", exchange];
}

/** Says whether a stream has started. If not, the call starts again. */
export function noteStart(driver: Driver, started: unknown): Step {
  const wasTrusted = driver.flagTrust >= FLAG_STREAMED;
  weighFlag(driver, FLAG_STREAMED, started);
  driver.silentStarts = started || wasTrusted ? 0 : driver.silentStarts + 1;
  if (!started && wasTrusted) throw failure("TIMEOUT");
  return !started && startOver;
}

/**
 * Tries the quickest stream, under `flag` or the module's own. The call then starts again, which
 * stops the stream and gives back what it borrowed.
 */
export function tryStream(
  driver: Driver,
  onReply: (reply?: Uint8Array) => Step,
  flag?: number,
): Step {
  driver.loan = { acquisitionMode: flag, flushFilter: 0, acquireDelay: 0, sampleDelay: 0 };
  const start = {
    frameId: kStartContinuousMode,
    replyId: kGetDataResp,
    mayBeSilent: true,
    onReply,
  };
  return ["acquisitionMode", start, startOver];
}

/** Settles the polarity by trying to stream, since reading the flag back proves nothing. */
export function findPollFlag(driver: Driver): Step {
  const isSettled = driver.flagTrust >= FLAG_STREAMED || driver.silentStarts >= MOST_STARTS;
  if (isSettled || driver.held.acquisitionMode === null) return;
  return tryStream(driver, (reply) => noteStart(driver, reply), +!driver.polledFlag);
}
