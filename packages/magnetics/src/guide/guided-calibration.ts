import {
  CALIBRATION_METHODS,
  checkSettings,
  MODELS,
  readScore,
  settingsIfAny,
} from "@tcm-compass/core";
import type {
  CalibrationMethod,
  CalibrationResult,
  CalibrationRun,
  Compass,
} from "@tcm-compass/core";
import type { AnySettings, ModelName } from "@tcm-compass/core";
import { CalibrationCoach, type CoachOptions, type Guidance } from "./coach.js";
import type { Sets } from "./coefficient-sets.js";
import { posePattern, type PosePattern } from "./patterns.js";
import { judgeCalibration, type CalibrationVerdict } from "./verdict.js";

export interface GuideOptions extends CoachOptions, Partial<Sets> {
  /**
   * Coach the host into the first pose before starting, since a module may take that point at once.
   * The run starts when the pose is held, or on `takeSample()`.
   */
  leadIn?: boolean;
  /** Whether the module sends attitude meanwhile. Without it the coach only names the poses. */
  liveAttitude?: boolean;
  /** Called when the lead-in is over and the module is told to start. */
  onStart?: () => void;
  onGuidance?: (guidance: Guidance) => void;
}

export interface GuidedResult extends CalibrationResult {
  verdict: CalibrationVerdict;
  /** The sets that were calibrated into, if the model has sets. */
  sets: Partial<Sets>;
  /** The module sent real scores, so it may be using new coefficients even after a stop. */
  scored?: boolean;
  /** After a failed or aborted run: how to get the old coefficients back. */
  recovery?: string;
}

export interface GuidedRun extends Omit<CalibrationRun, "result"> {
  /** Settles once the settings are put back. Nothing is saved. */
  readonly result: Promise<GuidedResult>;
}

/** Microteslas. No place on Earth has a field outside these, so a heading from one is far off. */
const EARTHLY = { min: 20, max: 70 };

/** Runs a calibration with a coach and judges it. After a failure the earlier sets are selected. */
export function guideCalibration(
  compass: Compass,
  pattern: PosePattern,
  options: GuideOptions = {},
): GuidedRun {
  const { method, poses } = pattern;
  const { manual, onGuidance } = options;
  const { model } = compass.info;
  let coach: CalibrationCoach | undefined;
  let run: CalibrationRun | undefined;
  let waiting = options.leadIn ?? false;
  let aborted = false;
  const tell = (guidance: Guidance): void => onGuidance?.(guidance);

  async function leadIn(leader: CalibrationCoach): Promise<void> {
    for await (const reading of compass.readings()) {
      const guidance = leader.update(reading);
      tell(guidance);
      if (!waiting || aborted || (!manual && guidance.phase === "hold" && guidance.still)) break;
    }
  }

  async function calibrate(): Promise<GuidedResult> {
    // Refuses what this model cannot do before anyone is led into the first pose.
    posePattern(method, { model, points: poses.length });
    const { mag } = CALIBRATION_METHODS[method];
    const before = await settingsIfAny(compass, ["magCoeffSet", "accelCoeffSet"]);
    const sets = setsToFill(method, options, before);
    checkSettings(sets, model);
    const byEye = await compass.withSettings(await filterToBorrow(compass), async () => {
      const byEye = options.byEye ?? (mag && !(await fieldIsEarthly(compass, sets)));
      if (waiting) await leadIn(new CalibrationCoach(pattern, { manual, byEye }));
      return byEye;
    });
    // A fresh coach, since the lead-in's headings may come from another coefficient set.
    const leader = (coach = new CalibrationCoach(pattern, { manual, byEye }));

    let result: CalibrationResult = { method, count: 0, aborted: true };
    if (!aborted) {
      options.onStart?.();
      tell(leader.guidance);
      run = compass.calibrate({
        method,
        points: poses.length,
        manual,
        liveAttitude: options.liveAttitude,
        ...sets,
        onPoint: (count) => tell(leader.pointTaken(count)),
        onAttitude: (attitude) => tell(leader.update(attitude)),
      });
      result = await run.result;
      // A module may send its score in place of the last count.
      if (!result.aborted) tell(leader.pointTaken(poses.length));
    }
    const verdict = judgeCalibration(result, model);
    const guided = { ...result, verdict, sets, scored: isScored(result, model) };
    if (verdict.outcome === "passed" || verdict.outcome === "unjudged") return guided;
    if (run) await compass.configure(before);
    const recovery = run ? recoveryAdvice(guided, before, model) : "Nothing was changed.";
    return { ...guided, recovery };
  }

  return {
    result: calibrate(),
    takeSample() {
      waiting = false;
      if (!run || !coach || !manual) return;
      run.takeSample();
      tell(coach.pointRequested());
    },
    abort() {
      aborted = true;
      run?.abort();
    },
  };
}

function setsToFill(
  method: CalibrationMethod,
  chosen: Partial<Sets>,
  selected: Partial<Sets>,
): Partial<Sets> {
  const sets: Partial<Sets> = {};
  for (const sensor of ["mag", "accel"] as const) {
    const name = `${sensor}CoeffSet` as const;
    const set = chosen[name] ?? selected[name];
    if (CALIBRATION_METHODS[method][sensor] && set !== undefined) sets[name] = set;
  }
  return sets;
}

function isScored(
  { score, coverageScore, rawScore }: CalibrationResult,
  model: ModelName,
): boolean {
  if (rawScore) return !readScore(model, rawScore).aborted;
  return Object.values(score ?? coverageScore ?? {}).some((value) => typeof value === "number");
}

/** Replaces custom taps until the run starts, as another program's may make readings meaningless. */
async function filterToBorrow(compass: Compass): Promise<Partial<AnySettings>> {
  const { firTaps } = await settingsIfAny(compass, ["firTaps"]);
  return Array.isArray(firTaps) ? { firTaps: 8 } : {};
}

async function fieldIsEarthly(compass: Compass, sets: Partial<Sets>): Promise<boolean> {
  const { magX, magY, magZ } = await compass.withSettings(sets, () =>
    compass.read(["magX", "magY", "magZ"]),
  );
  const strength = Math.hypot(magX, magY, magZ);
  return strength >= EARTHLY.min && strength <= EARTHLY.max;
}

function recoveryAdvice(result: GuidedResult, before: Partial<Sets>, model: ModelName): string {
  const { method, count, aborted, scored, sets } = result;
  const cycle = "switch the module off and on before anything is saved";
  // A module stopped with enough points may yet solve them, and say so too late.
  const solvable = count >= MODELS[model].methods[method]!.minPoints;
  if (aborted && !scored && !solvable) {
    return `Nothing was saved, and the module should have kept its old coefficients. To be sure of the last saved ones, ${cycle}.`;
  }
  const filled = Object.keys(sets) as (keyof Sets)[];
  const inUse = filled.length === 0 || filled.some((name) => sets[name] === before[name]);
  const state = inUse
    ? "Nothing was saved, but the module may be using this run's coefficients now: do not steer by it."
    : "Nothing was saved, and the earlier set is selected again. The next save would store this run's coefficients too.";
  return `${state} To get the old coefficients back as last saved, ${cycle}.`;
}
