/** Gives the module its owner's list and stream again: for a save, and for good on closing. */
import { failure, requireSound } from "./checks.js";
import { idsIn } from "./owner.js";
import { findPollFlag, poll } from "./poll-flag.js";
import { prepare, restore } from "./prepare.js";
import { call, interrupt } from "./queue.js";
import { ASLEEP, HANDED_BACK, UNPREPARED, type Driver, type Step } from "./state.js";
import { kGetModInfo, kPowerDown, kSave, kSetDataComponents } from "./tables.js";
import { kStartContinuousMode, kStopContinuousMode } from "./tables.js";

/** How many questions a streaming module must ignore to count as deaf. */
const DEAF_AFTER = 3;

const SAVE_MS = 3000;

function sendOwnersList(driver: Driver): Step {
  return {
    frameId: kSetDataComponents,
    payload: [driver.ownersIds!.length].concat(driver.ownersIds!),
  };
}

/** Leaves the module at rest, with its own settings and list. */
function putListBack(driver: Driver): Step {
  return [
    prepare,
    () => driver.streamInDoubt && findPollFlag,
    sendOwnersList,
    () =>
      poll(driver, (payload) => requireSound(idsIn(payload).join() === driver.ownersIds!.join())),
    restore,
  ];
}

/** Where a stream could not be heard, continuous mode is taken to mean that one ran. */
function mayHaveStreamed(driver: Driver): unknown {
  return driver.streamInDoubt && driver.held.acquisitionMode === +!driver.polledFlag;
}

/** Before a last command, it leaves the stream stopped if the module would then not hear that. */
function putStreamBack(driver: Driver, beforeCommand?: boolean): Step {
  if (beforeCommand && driver.ignoredWhileStreaming >= DEAF_AFTER) return;
  const streams = driver.ownerStreams || mayHaveStreamed(driver);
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
      if (mayHaveStreamed(driver)) throw failure("SAVE_FAILED", "Configure acquisitionMode first");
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
