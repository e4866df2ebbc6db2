import { checkRange, checkSettings, idOf } from "../protocol/checks.js";
import { tcmError, type TcmError } from "../protocol/errors.js";
import { METHOD_NAMES, METHOD_POINTS } from "../protocol/wire.js";
import type { Message } from "../tables/frames.js";
import type { Acquisition } from "./acquisition.js";
import type { AnyReading, Line, Values } from "./line.js";
import type { Requests } from "./requests.js";
import type { CalibrationOptions, CalibrationResult, CalibrationScore } from "./types.js";

export interface Calibration {
  /** The settings that the run needs. */
  readonly _setup: Values;
  _start(): Promise<CalibrationResult>;
  _receive(message: Message): void;
  _fail(error: TcmError): void;
  takeSample(): void;
  abort(): void;
}

/**
 * One run, from kStartCal to its score. It follows the module's counts, which may begin at 0 or 1
 * and may leave out the last. Closures rather than a class, so an idle board pays nothing for it.
 */
export function createCalibration(
  line: Line,
  requests: Requests,
  acquisition: Acquisition,
  options: CalibrationOptions,
): Calibration {
  const PATIENCE = { _attitude: 15e3, _score: 300e3, _point: 1800e3 };
  const clock = line.clock;
  const method = options.method ?? "full-range";
  idOf("method", method, METHOD_NAMES);
  const points = options.points ?? METHOD_POINTS[method]![1];
  checkRange("points for " + method, points, METHOD_POINTS[method]![0], 32, true);
  const setup: Values = {
    firTaps: 32,
    userCalAutoSampling: !options.manual,
    userCalNumPoints: points,
    hprDuringCal: options.liveAttitude !== false,
  };
  if (options.magCoeffSet !== undefined) setup.magCoeffSet = options.magCoeffSet;
  if (options.accelCoeffSet !== undefined) setup.accelCoeffSet = options.accelCoeffSet;
  checkSettings(setup);

  const result: CalibrationResult = { method, count: 0, aborted: false };
  /** Set while the module is calibrating. */
  let settle: ((error?: TcmError) => void) | undefined;
  let timer: unknown;
  let heardCount = false;
  let heardAttitude = false;
  let lastPoint = 0;

  function stopTimer(): void {
    if (timer) clock.clearTimeout(timer);
  }

  function expect(what: string, ms: number): void {
    stopTimer();
    timer = clock.setTimeout(() => {
      // An abort needs no reply.
      settle!(
        result.aborted ? undefined : tcmError("TIMEOUT", `No ${what} came in ${ms / 1000} s`),
      );
    }, ms);
  }

  function expectMore(): void {
    if (result.aborted) return;
    if (clock.now() - lastPoint > PATIENCE._point) expect("calibration point", 0);
    else if (result.count >= points || (heardAttitude && result.count === points - 1)) {
      expect("calibration score", PATIENCE._score);
    } else if (setup.hprDuringCal && (heardAttitude || !heardCount)) {
      expect("attitude", PATIENCE._attitude);
    } else expect("calibration point", PATIENCE._point);
  }

  function finish(message: Message): void {
    const score = Object.assign({}, message) as unknown as Values;
    const aborted = score.magCalScore === "aborted" || score.accelCalScore === "aborted";
    // An "aborted" before any sign of this run is the late answer to an earlier kStopCal.
    if (aborted && !heardCount && !result.aborted) return;
    delete score.frame;
    delete score.reserved;
    result.score = score as unknown as CalibrationScore;
    result.aborted ||= aborted;
    settle!();
  }

  return {
    _setup: setup,
    _start: () =>
      new Promise((resolve, reject) => {
        if (result.aborted) return resolve(result);
        settle = (error) => {
          stopTimer();
          settle = undefined;
          if (error) reject(error);
          else resolve(result);
        };
        lastPoint = clock.now();
        expectMore();
        requests.send({ frame: "kStartCal", method });
      }),
    _receive(message) {
      if (!settle) return;
      if (message.frame === "kCalScore") {
        finish(message);
      } else if (message.frame === "kPowerUpDone") {
        settle(tcmError("DISCONNECTED", "The module restarted during calibration"));
      } else if (message.frame === "kUserCalSampleCount") {
        heardCount = true;
        lastPoint = clock.now();
        result.count = message.count;
        expectMore();
        options.onPoint?.(message.count, points);
      } else if (message.frame === "kGetDataResp") {
        const attitude = message.reading as AnyReading;
        if (Object.keys(attitude).join() !== "heading,pitch,roll") return;
        heardAttitude = true;
        expectMore();
        if (acquisition.accept(attitude, true)) options.onAttitude?.(attitude);
      }
    },
    _fail(error) {
      settle?.(error);
    },
    takeSample() {
      if (settle && !result.aborted) requests.send({ frame: "kTakeUserCalSample" });
    },
    abort() {
      if (result.aborted || result.score) return;
      result.aborted = true;
      if (!settle) return;
      expect("", line.replyTimeout + 1e6 / line.baudRate);
      requests.send({ frame: "kStopCal" });
    },
  };
}
