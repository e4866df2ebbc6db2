/** Gives the module its owner's list and stream again: for a save, and for good on closing. */
import { failure, requireSound } from "./checks.js";
import { isAmong } from "./lookup.js";
import { idsIn } from "./owner.js";
import { poll, tryStream } from "./poll-flag.js";
import { prepare, restore } from "./prepare.js";
import { call, interrupt } from "./queue.js";
import {
  AS_SAVED,
  ASLEEP,
  HANDED_BACK,
  MAY_BE_LOST,
  UNPREPARED,
  type Driver,
  type Step,
} from "./state.js";
import {
  DEFERRING_STREAM_CHANGES,
  kGetModInfo,
  kPowerDown,
  kSave,
  kSetDataComponents,
} from "./tables.js";
import { kStartContinuousMode, kStopContinuousMode } from "./tables.js";

/** How many questions a streaming module must ignore to count as deaf. */
const DEAF_AFTER = 3;

/** How often a stream must fail to start, to show that none was running. */
const DOUBT_TRIALS = 3;

const SAVE_MS = 3000;

function sendOwnersList(driver: Driver): Step {
  driver.sentIds = undefined;
  return {
    frameId: kSetDataComponents,
    payload: [driver.ownersIds!.length].concat(driver.ownersIds!),
  };
}

/** Leaves the module at rest, with its own settings and list. */
function putListBack(driver: Driver): Step {
  return [
    prepare,
    // A stream that could not be heard is taken to have run, unless the module cannot stream.
    () => {
      if (!driver.streamInDoubt || driver.doubtTrials >= DOUBT_TRIALS) return;
      if (isAmong(driver, DEFERRING_STREAM_CHANGES)) {
        driver.streamInDoubt = driver.held.acquisitionMode !== driver.polledFlag;
        return;
      }
      return tryStream(driver, (reply) => {
        driver.doubtTrials += reply ? DOUBT_TRIALS : 1;
        driver.streamInDoubt = !!reply || driver.doubtTrials < DOUBT_TRIALS;
      });
    },
    sendOwnersList,
    () =>
      poll(driver, (payload) => requireSound(idsIn(payload).join() === driver.ownersIds!.join())),
    restore,
  ];
}

/** Before a last command, it leaves the stream stopped if the module would then not hear that. */
function putStreamBack(driver: Driver, beforeCommand?: boolean): Step {
  if (beforeCommand && driver.ignoredWhileStreaming >= DEAF_AFTER) return;
  const streams = driver.ownerStreams || driver.streamInDoubt;
  const frame = { frameId: streams ? kStartContinuousMode : kStopContinuousMode };
  function onReply(reply?: Uint8Array): void {
    // One answer proves for good that it is not deaf.
    driver.ignoredWhileStreaming += reply ? -Infinity : 1;
    if (!reply) throw failure("TIMEOUT");
  }
  driver.setUpFor = HANDED_BACK;
  // The frame has no reply, and a restart could hide in a wait for a reading. So it goes thrice.
  return [
    frame,
    frame,
    frame,
    !!streams && beforeCommand && { frameId: kGetModInfo, mayBeSilent: true, onReply },
  ];
}

export function save(driver: Driver): Step {
  return [
    putListBack,
    () => {
      if (driver.streamInDoubt) throw failure("SAVE_FAILED", "Configure acquisitionMode first");
      if (driver.coefficients === MAY_BE_LOST) {
        driver.coefficients = AS_SAVED;
        throw failure("SAVE_FAILED", "A restart may have wiped the calibration");
      }
      return putStreamBack(driver, true);
    },
    {
      frameId: kSave,
      waitMs: SAVE_MS,
      mayBeSilent: true,
      onReply: (reply) => {
        // The owner's stream is then stopped at its next reading, until closing.
        driver.setUpFor = UNPREPARED;
        if (!reply) driver.timeoutCount++;
        if (!reply || reply.join() !== "0,0") throw failure("SAVE_FAILED");
        driver.coefficients = AS_SAVED;
      },
    },
  ];
}

/** Fails waiting calls, ends a calibration, and hands the module back as it was found. */
export function close(driver: Driver): Promise<void> {
  if (driver.closed) return driver.closed;
  let wasAsleep = false;
  function leave(): Step {
    if (!driver.modelName && !driver.ownerStreams) return;
    // A module that was left asleep has to be woken for this, and is put to sleep again.
    wasAsleep ||= driver.setUpFor === ASLEEP;
    return [
      putListBack,
      () => putStreamBack(driver, wasAsleep),
      wasAsleep && { frameId: kPowerDown, mayBeSilent: true },
      () => void (driver.setUpFor = HANDED_BACK),
    ];
  }
  if (driver.stream) void driver.stream.stopStream();
  if (driver.calibration) driver.calibration.abortRun();
  else interrupt(driver);
  void call(driver, leave, true);
  // The list and the stream go back even if a setting does not.
  const lastResort = (): Step =>
    driver.setUpFor !== HANDED_BACK && driver.ownersIds && [sendOwnersList, putStreamBack];
  return (driver.closed = call(driver, lastResort, true));
}
