import { CALIBRATION_METHODS, checkSettings } from "@tcm-compass/core";
import type { CalibrationResult, CalibrationRun, Compass, Settings } from "@tcm-compass/core";
import { CalibrationCoach, type CoachOptions, type Guidance } from "./coach.js";
import type { PosePattern } from "./patterns.js";
import { judgeCalibration, type CalibrationVerdict } from "./verdict.js";

type Sets = Pick<Settings, "magCoeffSet" | "accelCoeffSet">;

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
  /** The sets that were calibrated into. */
  sets: Partial<Sets>;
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
    const { mag, accel } = CALIBRATION_METHODS[method];
    const before = await compass.settings(["magCoeffSet", "accelCoeffSet"]);
    const sets = {
      ...(mag && { magCoeffSet: options.magCoeffSet ?? before.magCoeffSet }),
      ...(accel && { accelCoeffSet: options.accelCoeffSet ?? before.accelCoeffSet }),
    };
    checkSettings(sets);
    const byEye = options.byEye ?? (mag && !(await fieldIsEarthly(compass, sets)));
    if (waiting) await leadIn(new CalibrationCoach(pattern, { manual, byEye }));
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
    const verdict = judgeCalibration(result, compass.info.type);
    if (verdict.outcome === "passed" || verdict.outcome === "unjudged") {
      return { ...result, verdict, sets };
    }
    if (run) await compass.configure(before);
    const recovery = run ? recoveryAdvice(result, sets, before) : "Nothing was changed.";
    return { ...result, verdict, sets, recovery };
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

async function fieldIsEarthly(compass: Compass, sets: Partial<Sets>): Promise<boolean> {
  const { magX, magY, magZ } = await compass.withSettings(sets, () =>
    compass.read(["magX", "magY", "magZ"]),
  );
  const strength = Math.hypot(magX, magY, magZ);
  return strength >= EARTHLY.min && strength <= EARTHLY.max;
}

function recoveryAdvice(result: CalibrationResult, sets: Partial<Sets>, before: Sets): string {
  const cycle = "switch the module off and on before anything is saved";
  const scored = Object.values(result.score ?? {}).some((score) => typeof score === "number");
  // A module stopped with enough points may yet solve them, and say so too late.
  const solvable = result.count >= CALIBRATION_METHODS[result.method].minPoints;
  if (result.aborted && !scored && !solvable) {
    return `Nothing was saved, and the module should have kept its old coefficients. To be sure of the last saved ones, ${cycle}.`;
  }
  const { magCoeffSet = NaN, accelCoeffSet = NaN } = sets;
  const inUse = magCoeffSet === before.magCoeffSet || accelCoeffSet === before.accelCoeffSet;
  const state = inUse
    ? "Nothing was saved, but the module may be using this run's coefficients now: do not steer by it."
    : "Nothing was saved, and the earlier set is selected again. The next save would store this run's coefficients too.";
  return `${state} To get the old coefficients back as last saved, ${cycle}.`;
}
