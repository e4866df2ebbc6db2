/**
 * One calibration, from its settings through kStartCal to its score and back. It follows the
 * module's counts, which may begin at 0 or 1 and may leave out the last.
 */
import { checkRange, checkSettings } from "../protocol/checks.js";
import { rowOf } from "./rows.js";
import { tcmError, type TcmError } from "../protocol/errors.js";
import { ON_HOST } from "../protocol/platform.js";
import { METHOD_ROWS } from "./rows.js";
import type { Message } from "../tables/frames.js";
import { accept, ANGLES } from "./acquisition.js";
import { command, doubt, rest } from "./calls.js";
import { changeValues, confirmValues } from "./registers.js";
import { send } from "./requests.js";
import { lineTime, type AnyReading, type Device, type Values } from "./state.js";
import { sequence } from "./steps.js";
import type { CalibrationOptions, CalibrationResult, CalibrationRun } from "./types.js";

/** Milliseconds to wait for live attitude, for the score, and for a person to reach a pose. */
const ATTITUDE_MS = 15e3;
const SCORE_MS = 300e3;
const POINT_MS = 1800e3;

export interface Calibration {
  hear(message: Message): void;
  abort(): void;
  /** Ends the run. Present while the module is calibrating. */
  finish?(error?: TcmError): void;
}

export function calibrate(device: Device, options: CalibrationOptions): CalibrationRun {
  const clock = device.clock;
  const method = options.method ?? "full-range";
  const row = rowOf("method", method, METHOD_ROWS);
  const points = options.points ?? row[2];
  const live = options.liveAttitude !== false;
  const sets = ["magCoeffSet", "accelCoeffSet"].filter(
    (set) => (options as Values)[set] !== undefined,
  );
  const setup: Values = {
    firTaps: 32,
    userCalAutoSampling: !options.manual,
    userCalNumPoints: points,
    hprDuringCal: live,
  };
  for (const set of sets) setup[set] = (options as Values)[set];
  checkRange(ON_HOST ? "points for " + method : "points", points, row[1], 32, true);
  checkSettings(setup);

  const run: Calibration = { hear, abort };
  let count = 0;
  let aborted = false;
  let score: Values | undefined;
  let before: Values = {};
  let timer: unknown;
  let heardCount: boolean;
  let heardAttitude: boolean;
  let lastPoint: number;

  /** Ends the run in `ms`, unless called again first. Only an abort needs no reply. */
  function expectWithin(ms: number): void {
    if (timer) clock.clearTimeout(timer);
    timer = clock.setTimeout(() => {
      run.finish!(
        aborted ? undefined : tcmError("TIMEOUT", "The calibration made no more progress"),
      );
    }, ms);
  }

  function expectMore(): void {
    if (aborted) return;
    const computing = count >= (heardAttitude ? points - 1 : points);
    const attitudeDue = live && (heardAttitude || !heardCount);
    const ms = computing ? SCORE_MS : attitudeDue ? ATTITUDE_MS : POINT_MS;
    expectWithin(clock.now() - lastPoint > POINT_MS ? 0 : ms);
  }

  function hear(message: Message): void {
    if (!run.finish) return;
    if (message.frame === "kPowerUpDone") {
      run.finish(tcmError("DISCONNECTED", "The module restarted during calibration"));
    } else if (message.frame === "kUserCalSampleCount") {
      heardCount = true;
      lastPoint = clock.now();
      count = message.count;
      expectMore();
      if (options.onPoint) options.onPoint(count, points);
    } else if (message.frame === "kGetDataResp") {
      const attitude = message.reading as AnyReading;
      if (Object.keys(attitude).join() !== ANGLES.join()) return;
      heardAttitude = true;
      expectMore();
      if (accept(device, attitude, true) && options.onAttitude) options.onAttitude(attitude);
    } else if (message.frame === "kCalScore") {
      const gaveUp = message.magCalScore === "aborted" || message.accelCalScore === "aborted";
      // An "aborted" before any sign of this run is the late answer to an earlier kStopCal.
      if (gaveUp && !heardCount && !aborted) return;
      score = Object.assign({}, message);
      delete score.frame;
      delete score.reserved;
      aborted = aborted || gaveUp;
      if (!aborted) for (const set of sets) delete before[set];
      run.finish();
    }
  }

  function abort(): void {
    if (aborted || score) return;
    aborted = true;
    if (!run.finish) return;
    expectWithin(device.replyTimeout + lineTime(device, 100));
    send(device, { frame: "kStopCal" });
  }

  function sample(resolve: (value?: unknown) => void, reject: (error: TcmError) => void): void {
    run.finish = (error) => {
      clock.clearTimeout(timer);
      run.finish = undefined;
      (error ? reject : resolve)(error!);
    };
    lastPoint = clock.now();
    expectMore();
    send(device, { frame: "kStartCal", method });
  }

  function perform(): Promise<CalibrationResult> {
    const done = sequence<CalibrationResult>([
      () => changeValues(device, setup),
      (values: Values) => (before = values) && confirmValues(device),
      () => aborted || new Promise(sample),
      () => Object.assign({ method, count, aborted }, score && { score }),
    ]);
    // If putting back fails now, it is still done before any later call.
    const putBack = (): Promise<unknown> => {
      Object.assign(device.wanted, before);
      device.power = undefined;
      return rest(device).catch(() => doubt(device));
    };
    return done.then(putBack, putBack).then(() => done);
  }

  const result = command(device, perform, 1);
  const leave = (): unknown => device.calibration === run && (device.calibration = undefined);
  device.calibration ??= run;
  result.then(leave, leave);
  return {
    result,
    abort,
    takeSample: () => {
      if (run.finish && !aborted) send(device, { frame: "kTakeUserCalSample" });
    },
  };
}
