import { effect, signal } from "@preact/signals";
import { isTcmError, MODELS, tcmError, type Compass } from "@tcm-compass/core";
import { guideCalibration } from "@tcm-compass/magnetics";
import type {
  Guidance,
  GuidedResult,
  GuidedRun,
  GuideOptions,
  PosePattern,
} from "@tcm-compass/magnetics";
import { CALIBRATION, exclusively } from "../../state/activity.js";
import { coefficients, retrieve } from "../../state/module-settings.js";
import { compass } from "../../state/session.js";
import { allowSound, beep } from "./beep.js";

export interface Running {
  stage: "running";
  pattern: PosePattern;
  manual: boolean;
  /** False while the host is led into the first pose. */
  started: boolean;
  controls: GuidedRun;
}

/** A run lives outside its tab, so that a look at another tab does not end it. */
export const calibration = signal<
  { stage: "setup" } | Running | { stage: "judged"; result: GuidedResult }
>({ stage: "setup" });

/** The coach's latest instruction, and when its attitude last changed. */
export const guidance = signal<Guidance & { time: number }>();

export function backToSetup(): void {
  calibration.value = { stage: "setup" };
}

effect(() => {
  if (compass.value) return;
  const run = calibration.peek();
  if (run.stage === "running") run.controls.abort();
  backToSetup();
});

async function run(compass: Compass, pattern: PosePattern, options: GuideOptions): Promise<void> {
  guidance.value = undefined;
  const controls = guideCalibration(compass, pattern, {
    ...options,
    leadIn: true,
    onStart: () => (calibration.value = { ...running, started: true }),
    onGuidance(next) {
      if (next.taken > (guidance.value?.taken ?? 0)) beep("point");
      guidance.value = { ...next, time: compass.clock.now() };
    },
  });
  const manual = options.manual ?? false;
  const running: Running = { stage: "running", pattern, manual, started: false, controls };
  calibration.value = running;

  const { minPoints } = MODELS[compass.info.model].methods[pattern.method]!;
  const result = await controls.result.finally(() => {
    // A module with enough points may solve them, even if the run is stopped or the link breaks.
    if ((guidance.value?.taken ?? 0) >= minPoints) coefficients.value = "failed";
  });
  const { outcome } = result.verdict;
  if (outcome === "aborted") {
    if (result.scored) coefficients.value = "failed";
  } else {
    coefficients.value = outcome === "failed" ? "failed" : "unsaved";
    beep(outcome === "failed" ? "failed" : "passed");
  }
  try {
    await retrieve(compass, Object.keys(result.sets) as (keyof GuidedResult["sets"])[]);
  } finally {
    // Shown any sooner, its Save would be refused on a slow link, with the run not yet over.
    calibration.value = { stage: "judged", result };
  }
}

export async function calibrate(
  compass: Compass,
  pattern: PosePattern,
  options: GuideOptions,
): Promise<void> {
  allowSound();
  try {
    await exclusively(compass, CALIBRATION, () => run(compass, pattern, options));
  } catch (error) {
    if (calibration.value.stage !== "running") throw error;
    beep("failed");
    backToSetup();
    scrollTo(0, 0);
    if (!isTcmError(error)) throw error;
    throw tcmError(error.code, `The calibration ended unfinished. ${error.message}`, error);
  }
}
