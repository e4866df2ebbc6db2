/** Gets a module's attention, whatever it is doing, and finds out which model it is. */
import { modelOfAnswers } from "../tables/model-lookup.js";
import type { ModelName } from "../tables/models.js";
import { failure } from "./checks.js";
import { isAmong, rowOf } from "./lookup.js";
import { noteTimeout } from "./queue.js";
import { FLAG_GIVEN, FLAG_GUESSED, type Driver, type Step } from "./state.js";
import { AMBIGUOUS, ANY_MODEL, kGetModInfo, kSetSyncMode, kStopCal } from "./tables.js";
import { kStopContinuousMode, MODEL_NAMES, MODEL_OF_TYPE, POLLED_BY_FLAG_1 } from "./tables.js";
import { UNKNOWN_MODEL, WITH_SYNC_MODE } from "./tables.js";

/** Counted from 0. */
const LAST_GREETING = 4;

/** Starts every member of `Unit` afresh. */
export function forgetUnit(driver: Driver): void {
  driver.held = {};
  driver.own = {};
  driver.modelIndex = ANY_MODEL;
  driver.flagTrust = FLAG_GUESSED;
  driver.silentStarts =
    driver.doubtTrials =
    driver.coefficients =
    driver.pollsOwed =
    driver.ignoredWhileStreaming =
      0;
  driver.modelName = driver.polledFlag = undefined;
  driver.ownersReading = driver.ownersIds = driver.ownerStreams = undefined;
}

/** Sends the byte that wakes a module, and gives it time. */
export function nudge(driver: Driver): Step {
  driver.transmit(new Uint8Array([0xff]));
  return { waitMs: driver.givenOptions.wakeDelay };
}

/** Ends sleep, sync mode and any calibration, and stops a stream that is known of. */
export function greet(driver: Driver): Step {
  const missed = driver.missedGreetings;
  const isLast = missed === LAST_GREETING;

  function onReply(reply?: Uint8Array): Step {
    if (!reply || reply.length !== 8) {
      noteTimeout(driver);
      driver.missedGreetings++;
      if (isLast) {
        driver.slackMs = 0;
        throw failure("NO_RESPONSE");
      }
      return greet;
    }
    const identity = String.fromCharCode.apply(null, reply as unknown as number[]);
    const letters = (text: string): string => text.split("").sort().join();
    // A little-endian module may send each half backwards, so only other letters are another unit.
    const isAnother = driver.identity && letters(driver.identity) !== letters(identity);
    if (isAnother) forgetUnit(driver);
    if (isAnother || (isLast && driver.ownerStreams === undefined)) driver.streamInDoubt = true;
    driver.identity = identity;
    driver.needsNudge = false;
    return !driver.modelName && identify;
  }

  return [
    // Waking may swallow a greeting, and an awake module may stall on FFh: so with and without.
    missed % 2 !== +!!driver.needsNudge && nudge,
    (missed || driver.needsNudge) &&
      isAmong(driver, WITH_SYNC_MODE) && { frameId: kSetSyncMode, payload: [0], replyId: 0 },
    // Some modules hear nothing else while they stream, so the last greeting stops it unheard.
    (isLast || driver.ownerStreams !== undefined) && { frameId: kStopContinuousMode },
    { frameId: kStopCal },
    { frameId: kGetModInfo, mayBeSilent: true, onReply },
  ];
}

/** Goes by the type where that is enough, and otherwise asks the module what it has. */
function identify(driver: Driver): Step {
  const { held, givenOptions } = driver;
  const names = MODEL_NAMES.split(",") as ModelName[];
  const type = driver.identity!.substr(0, 4);
  const named = (text: string): ModelName | undefined =>
    names[rowOf<number>(text, MODEL_OF_TYPE) - 1];
  let model =
    givenOptions.model ||
    named(type) ||
    named(type.split("").reverse().join("")) ||
    names[UNKNOWN_MODEL]!;
  driver.modelIndex = names.indexOf(model);
  const asks = !givenOptions.model && isAmong(driver, AMBIGUOUS);
  let syncMode = false;
  const deciding: Record<string, Step> = { tcm5: "magCoeffSet", trax: "serialNumber" };
  const answered = (name: string): boolean => typeof held[name] === "number";
  return [
    // This also ends sync mode in a module that answers a greeting in it.
    isAmong(driver, WITH_SYNC_MODE) && {
      frameId: kSetSyncMode,
      payload: [0],
      probeSends: 0,
      onReply: (reply) => void (syncMode = !!reply),
    },
    () => asks && !syncMode && (deciding[model] || ["functionalMode", "serialNumber", "milOutput"]),
    () => {
      const answers = {
        syncMode,
        functionalMode: answered("functionalMode"),
        serialNumber: answered("serialNumber"),
        milOutput: answered("milOutput"),
        magCoeffSet: answered("magCoeffSet"),
      };
      if (asks) model = modelOfAnswers(answers, model);
      driver.modelIndex = names.indexOf((driver.modelName = model));
      if (givenOptions.pollFlag === undefined && !isAmong(driver, POLLED_BY_FLAG_1)) return;
      driver.polledFlag = +(givenOptions.pollFlag !== 0);
      driver.flagTrust = FLAG_GIVEN;
    },
  ];
}
