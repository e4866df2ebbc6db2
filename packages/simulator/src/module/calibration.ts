import type { CalibrationMethod } from "@tcm-compass/core";
import { fitCalibration } from "@tcm-compass/magnetics";
import type { Correction, SensorSample, Vector } from "@tcm-compass/magnetics";
import type { Operator } from "../world/operator.js";
import type { Acquisition } from "./acquisition.js";
import type { Alarm } from "./alarms.js";
import type { Board } from "./board.js";
import { ANGLES } from "./components.js";
import { assumedMounting, dataPayload } from "./readings.js";
import { abortedScore, scoreFit } from "./scores.js";
import { WINDOW } from "./sensors.js";

interface Run {
  wanted: number;
  points: SensorSample[];
  requested: boolean;
  /** No point is taken before this, when all samples from before the last point have been replaced. */
  settledAt: number;
}

/** The change on some axis that a new point needs: PNI's 5 µT, or a similar share of gravity. */
const LEAST_CHANGE = { field: 5, gravity: 0.1 };

function differs(a: Vector, b: Vector, by: number): boolean {
  return a.some((value, axis) => Math.abs(value - b[axis]!) > by);
}

function isFiniteSample({ field, gravity }: SensorSample): boolean {
  return [...field, ...gravity].every((value) => Math.abs(value) < 1e6);
}

function isUsable(correction: Correction | undefined): correction is Correction {
  return !!correction && [correction.offset, ...correction.matrix].flat().every(Number.isFinite);
}

/** Collects points from the sensors, solves, and scores. */
export class Calibration {
  /** The method of this run, or of the last. */
  #method: CalibrationMethod = "full-range";
  #run: Run | undefined;
  readonly #tick: Alarm;
  readonly #solved: Alarm;

  constructor(
    private readonly board: Board,
    private readonly acquisition: Acquisition,
    private readonly operator: Operator,
  ) {
    this.#tick = board.alarms.create(() => this.#onTick());
    this.#solved = board.alarms.create(() => this.#end(this.#solve()));
  }

  get running(): boolean {
    return this.#run !== undefined;
  }

  /** Obeys a kStartCal. A short payload repeats the last method. */
  request(payload: Uint8Array): void {
    const { board } = this;
    const { quirks } = board;
    if (board.inAhrsMode && !quirks.calibratesInAhrs) return;
    const option = board.unpack(quirks.floatCalOption ? "Float32" : "UInt32", payload);
    for (const [method, spec] of Object.entries(board.variant.row.methods)) {
      const id = spec.id ?? (quirks.needsCalOption ? 0 : undefined);
      const isRepeat = payload.length < 4 && method === this.#method && id === spec.id;
      if (option === id || isRepeat) return this.start(method as CalibrationMethod);
    }
  }

  start(method: CalibrationMethod = this.#method): void {
    const { board } = this;
    const wanted = board.ram.settings.userCalNumPoints;
    if (wanted < this.#leastPoints(method)) return;
    this.cancel();
    this.#method = method;
    this.#run = { wanted, points: [], requested: board.quirks.firstCount === 1, settledAt: 0 };
    this.#waitForFreshSamples(this.#run);
    this.acquisition.pause(true);
    this.operator.start(method, wanted);
    this.#tickAgain();
    if (board.quirks.firstCount === 0) this.#sendCount(0);
  }

  requestPoint(): void {
    const run = this.#run;
    if (!run || run.points.length >= run.wanted) return;
    const wasRequested = run.requested;
    run.requested = true;
    if (!this.#tryPoint(run) && this.board.quirks.refusedSample === "dropped") {
      run.requested = wasRequested;
    }
  }

  stop(): void {
    const { afterStopCal, answersIdleStopCal } = this.board.quirks;
    const aborted = abortedScore(this.board.variant);
    if (!this.#run) return answersIdleStopCal ? this.#sendScore(aborted) : undefined;
    const enough = this.#run.points.length >= this.#leastPoints(this.#method);
    if (afterStopCal === "score" && enough) this.#compute(this.#run);
    else this.#end(afterStopCal === "nothing" ? undefined : aborted);
  }

  /** Ends a run, and sends nothing. */
  cancel(): void {
    if (!this.#run) return;
    this.#run = undefined;
    this.#tick.clear();
    this.#solved.clear();
    this.operator.finish();
    this.acquisition.pause(false);
  }

  #leastPoints(method: CalibrationMethod): number {
    return this.board.variant.row.methods[method]!.minPoints;
  }

  #tickAgain(): void {
    const { clock, quirks, transmitter } = this.board;
    this.#tick.set(Math.max(clock.now() + 1000 / quirks.calibrationRate, transmitter.freeAt));
  }

  #waitForFreshSamples(run: Run): void {
    const filled = this.board.clock.now() + WINDOW * this.board.samplePeriod;
    run.settledAt = Math.max(filled, this.acquisition.readyAt);
  }

  #onTick(): void {
    const { board } = this;
    const run = this.#run!;
    const isQuiet = board.quirks.quietCalibration && !board.variant.row.settings.hprDuringCal;
    if (
      board.ram.settings.hprDuringCal &&
      !isQuiet &&
      board.clock.now() >= this.acquisition.readyAt
    ) {
      board.send("kGetDataResp", dataPayload(board, ANGLES));
    }
    this.#tickAgain();
    this.#tryPoint(run);
  }

  #tryPoint(run: Run): boolean {
    const { board } = this;
    if (board.clock.now() < run.settledAt) return false;
    const sample = this.#sample();
    const isSteady = !board.ram.settings.userCalStableCheck || board.parts.sensors.isStill();
    if (!isSteady || !isFiniteSample(sample)) return false;
    if (!this.#hasMoved(sample, run.points.at(-1))) {
      this.operator.tooClose();
      return false;
    }
    if (!run.requested && !board.ram.settings.userCalAutoSampling) return false;
    run.requested = false;
    const count = run.points.push(sample);
    if (count < run.wanted) {
      this.#waitForFreshSamples(run);
      this.operator.pointTaken();
    } else this.#compute(run);
    if (count < run.wanted || !board.quirks.omitsFinalCount) this.#sendCount(count);
    return true;
  }

  /** PNI has some models calibrate with few taps or none, so those must average for themselves. */
  #sample(): SensorSample {
    const { board } = this;
    const filtered = board.sample();
    return board.variant.row.calibrationSettings.firTaps ? filtered : board.parts.sensors.mean();
  }

  #hasMoved(sample: SensorSample, last: SensorSample | undefined): boolean {
    if (!last || differs(sample.field, last.field, LEAST_CHANGE.field)) return true;
    return this.#method === "accel" && differs(sample.gravity, last.gravity, LEAST_CHANGE.gravity);
  }

  #compute(run: Run): void {
    run.wanted = run.points.length;
    this.#tick.clear();
    this.operator.finish();
    this.#solved.set(this.#solved.at ?? this.board.clock.now() + this.board.quirks.scoreTime);
  }

  /** Like a real module, it puts even a poor result in force. */
  #solve(): number[] {
    const { board } = this;
    const { magSets, accelSets, settings } = board.ram;
    const options = { ...board.coefficients, mounting: assumedMounting(board) };
    const fit = fitCalibration(this.#method, this.#run!.points, options);
    const [mag, accel] = [fit.mag?.correction, fit.accel?.correction];
    if (isUsable(mag)) magSets[settings.magCoeffSet] = mag;
    if (isUsable(accel)) accelSets[settings.accelCoeffSet] = accel;
    return scoreFit(board.variant, this.#method, fit);
  }

  #end(score: number[] | undefined): void {
    if (this.board.quirks.calibrationResetsList) this.board.ram.componentIds = [...ANGLES];
    this.cancel();
    if (score) this.#sendScore(score);
  }

  #sendScore(score: number[]): void {
    const { board } = this;
    board.send(
      "kCalScore",
      score.flatMap((value) => board.pack("Float32", value)),
    );
  }

  #sendCount(count: number): void {
    this.board.send("kUserCalSampleCount", this.board.pack("UInt32", count));
  }
}
