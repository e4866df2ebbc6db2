/** One calibration, from its settings through kStartCal to its score and back. */
import type { CalibrationOptions, CalibrationResult, CalibrationRun } from "../driver/types.js";
import type { FrameBuffer } from "../protocol/datagram.js";
import { scoreReport, type ScoreLayout } from "../protocol/score.js";
import { ANGLES } from "../tables/angles.js";
import { failure, isWithin, requireSupported, requireValid } from "./checks.js";
import { forModel, isAmong, rangeOf, rowOf } from "./lookup.js";
import { markUnsaved, prepare } from "./prepare.js";
import { enqueue, MOST_TRIES, refusal, send, wait } from "./queue.js";
import { valuesAt } from "./read.js";
import { borrow, checkChanges, type Values } from "./settings.js";
import { AS_SAVED, CALIBRATING, UNPREPARED, type Driver, type Step } from "./state.js";
import { CALIBRATION_TAPS, kCalScore, kGetDataResp, kPowerUpDone, kStartCal } from "./tables.js";
import { kStopCal, kTakeUserCalSample, kUserCalSampleCount, METHOD_ROWS } from "./tables.js";
import { SCORE_LAYOUTS } from "./tables.js";
import type { MethodRow } from "./tables.js";

/** Milliseconds to wait for live attitude, for the score, and for a person to reach a pose. */
const ATTITUDE_MS = 15e3;
const SCORE_MS = 300e3;
const POINT_MS = 1800e3;

/** Other calls are refused until the result settles. Throws if the options are wrong. */
export function calibrate(driver: Driver, given?: CalibrationOptions): CalibrationRun {
  const options = Object.assign({}, given);
  const { onPoint, onAttitude } = options;
  const outcome: CalibrationResult = {
    method: options.method ?? "full-range",
    count: 0,
    aborted: false,
  };
  let points: number;
  let methodId: number;
  /** Absent until the module has reported a count. */
  let lastPointAt: number | undefined;
  let heardAttitude = false;
  /** The frame that has ended the run: the score, or word of a restart. */
  let endedBy = 0;

  // What the user asks for, the module must have. The sets stay selected after a success.
  const sets: Values = {};
  for (const name of ["magCoeffSet", "accelCoeffSet"] as const) {
    if (options[name] !== undefined) sets[name] = options[name];
  }
  const required = Object.assign({}, options.manual && { userCalAutoSampling: false }, sets);

  /** Checks the method and the points against the model. */
  function checkMethod(): void {
    const row = typeof outcome.method === "string" && rowOf<MethodRow>(outcome.method, METHOD_ROWS);
    requireValid("method", row);
    const [models, id, leastPoints, usualPoints] = row;
    requireSupported(isAmong(driver, models));
    methodId = forModel(driver, id);
    points = options.points ?? forModel(driver, usualPoints);
    const mostPoints = forModel(driver, rangeOf(driver, "userCalNumPoints")[1]);
    requireValid(
      "points",
      isWithin(points, forModel(driver, leastPoints), mostPoints) && !(points % 1),
    );
    if (options.points) Object.assign(required, { userCalNumPoints: points });
  }

  /** In the order of PNI's manuals. */
  function otherSettings(): Values {
    checkMethod();
    return {
      functionalMode: "compass",
      firTaps: +CALIBRATION_TAPS.split(",")[driver.modelIndex]!,
      userCalAutoSampling: true,
      userCalNumPoints: points,
      hprDuringCal: options.liveAttitude !== false,
    };
  }

  /** The milliseconds within which the module must next be heard. */
  function patience(): number {
    if (driver.timeNow() - lastPointAt! > POINT_MS) return 0;
    // Counts may leave out the last.
    if (outcome.count >= points - +heardAttitude) return SCORE_MS;
    const attitudeIsDue = driver.held.hprDuringCal && (heardAttitude || lastPointAt === undefined);
    return attitudeIsDue ? ATTITUDE_MS : POINT_MS;
  }

  function start(): Step {
    if (outcome.aborted) return;
    const payload = [0, 0, 0, Math.max(methodId, 0)];
    // A second try would start a second calibration.
    driver.calls[0]!.failedTries = MOST_TRIES;
    driver.setUpFor = CALIBRATING;
    // A model with only one method may want no payload, or one of 0, so it gets both.
    if (methodId < 0) send(driver, kStartCal);
    return {
      frameId: kStartCal,
      payload: driver.held.bigEndian ? payload : payload.reverse(),
      waitMs: patience(),
    };
  }

  function hearFrame(id: number, buffer: FrameBuffer, from: number, to: number): void {
    const littleEndian = !driver.held.bigEndian;
    const attitude = id === kGetDataResp && valuesAt(driver, buffer, from, to);
    if (endedBy) return;
    if (attitude && Object.keys(attitude).join() === ANGLES.join()) {
      attitude.time = driver.timeNow();
      heardAttitude = true;
      if (onAttitude) driver.startTimer(onAttitude, 0, attitude as never);
    } else if (id === kUserCalSampleCount && to - from === 4) {
      outcome.count = buffer.view.getUint32(from, littleEndian);
      lastPointAt = driver.timeNow();
      if (onPoint) driver.startTimer(onPoint, 0, outcome.count, points);
    } else if (id === kCalScore && to - from === 24) {
      const values = [];
      for (let at = from; at < to; at += 4) values.push(buffer.view.getFloat32(at, littleEndian));
      const report = scoreReport(
        SCORE_LAYOUTS.split(",")[driver.modelIndex] as ScoreLayout,
        values,
      );
      // An "aborted" before any sign of this run is the late answer to an earlier kStopCal.
      if (report.aborted && lastPointAt === undefined && !outcome.aborted) return;
      Object.assign(outcome, report, { aborted: outcome.aborted || report.aborted });
      endedBy = id;
    } else if (id === kPowerUpDone) {
      endedBy = id;
    } else {
      return;
    }
    if (endedBy || !outcome.aborted) wait(driver, endedBy ? 0 : patience());
  }

  function finish(): Step {
    driver.setUpFor = UNPREPARED;
    if (endedBy === kPowerUpDone) throw failure("DISCONNECTED");
    // Only an abort needs no reply.
    if (outcome.aborted) return;
    if (!endedBy) throw failure("TIMEOUT");
    Object.assign(driver.own, sets);
    driver.coefficients = AS_SAVED;
    return markUnsaved;
  }

  function isTakingPoints(): boolean {
    return (
      driver.calibration === calibration && driver.setUpFor === CALIBRATING && !outcome.aborted
    );
  }

  function abort(): void {
    if (endedBy) return;
    if (isTakingPoints()) {
      send(driver, kStopCal);
      wait(
        driver,
        driver.givenOptions.replyTimeout + driver.slackMs + 1e6 / driver.givenOptions.baudRate,
      );
    }
    outcome.aborted = true;
  }

  for (const listener of [onPoint, onAttitude])
    requireValid("listener", !listener || typeof listener === "function");
  checkMethod();
  checkChanges(driver, required);

  const calibration = { hearFrame, abortRun: abort };
  const result = new Promise<CalibrationResult>((resolve, reject) => {
    let error = refusal(driver);
    if (error) return reject(error);
    driver.calibration = calibration;
    enqueue(
      driver,
      () => [borrow(driver, required, otherSettings), start, finish],
      (failed) => (error = failed),
    );
    // The result waits until the settings are back.
    enqueue(
      driver,
      prepare,
      () => {
        driver.calibration = undefined;
        if (error) reject(error);
        else resolve(outcome);
      },
      true,
    );
  });
  return {
    result,
    abort,
    takeSample: () => void (isTakingPoints() && send(driver, kTakeUserCalSample)),
  };
}
