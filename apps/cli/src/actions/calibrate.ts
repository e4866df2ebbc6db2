import { CALIBRATION_METHODS, checkSettings } from "@tcm-compass/core";
import type { CalibrationMethod, Compass } from "@tcm-compass/core";
import { guideCalibration, moduleTypeWarning, posePattern } from "@tcm-compass/magnetics";
import type { GuidedResult, PosePattern } from "@tcm-compass/magnetics";
import type { SimulatorOptions } from "@tcm-compass/simulator";
import { isInteractive, listenForEnter } from "../frame/enter-key.js";
import { EXIT, usageError } from "../frame/failure.js";
import { isSimulator } from "../frame/open-compass.js";
import { note, printJson, warn } from "../frame/output.js";
import type { PortOptions } from "../frame/port-options.js";
import { withCompass } from "../frame/with-compass.js";
import { CoachDisplay, introduce, printResult } from "../views/calibration.js";

export interface CalibrateOptions extends PortOptions {
  method: CalibrationMethod;
  points?: number;
  tilt?: number;
  set?: number;
  accelSet?: number;
  manual?: boolean;
  save?: boolean;
  json?: boolean;
}

type Sets = GuidedResult["sets"];

/** Milliseconds between requests for a point, so that a held key or a pipe cannot flood the line. */
const REQUEST_PAUSE = 500;

export function calibrate(options: CalibrateOptions): Promise<void> {
  const { method, points, tilt } = options;
  if (tilt !== undefined && method !== "2d" && method !== "limited-tilt") {
    throw usageError("--tilt is for the 2d and limited-tilt methods only.");
  }
  const pattern = posePattern(method, { points, tilt });
  const sets = chosenSets(options);
  return withCompass(
    options,
    async (compass, signal) => {
      await warnBeforehand(compass, method, sets);
      const result = await coach(compass, pattern, sets, options, signal);
      await conclude(compass, pattern, result, options);
    },
    { simulator: practiceHost(pattern) },
  );
}

function chosenSets({ method, set, accelSet }: CalibrateOptions): Sets {
  const { mag, accel } = CALIBRATION_METHODS[method];
  if (accelSet !== undefined && !(mag && accel)) {
    throw usageError("--accel-set is for the mag-accel method only. Use --set.");
  }
  const sets = {
    ...(set !== undefined && (mag ? { magCoeffSet: set } : { accelCoeffSet: set })),
    ...(accelSet !== undefined && { accelCoeffSet: accelSet }),
  };
  checkSettings(sets);
  return sets;
}

/** For `--port sim`: a host with the faults that the method mends, and an operator to move it. */
function practiceHost({ method, poses }: PosePattern): SimulatorOptions {
  return {
    motion: "still",
    pattern: () => poses,
    ...(method === "hard-iron" && { softIron: 0 }),
    ...(CALIBRATION_METHODS[method].accel && { accelBias: 0.01, accelScale: 0.01 }),
  };
}

async function warnBeforehand(
  compass: Compass,
  method: CalibrationMethod,
  sets: Sets,
): Promise<void> {
  const sibling = moduleTypeWarning(compass.info.type);
  if (sibling) warn(sibling);
  if (method !== "hard-iron") return;
  const { calStatus } = await compass.withSettings(sets, () => compass.read(["calStatus"]));
  if (!calStatus)
    warn("This set holds no earlier calibration, so soft iron will stay uncorrected.");
}

async function coach(
  compass: Compass,
  pattern: PosePattern,
  sets: Sets,
  options: CalibrateOptions,
  signal: AbortSignal,
): Promise<GuidedResult> {
  const { manual = false } = options;
  const simulated = isSimulator(options);
  const interactive = isInteractive();
  const leadIn = interactive && !simulated;
  /** Whether nobody will press Enter, so that each point must be asked for on their behalf. */
  let unattended = manual && simulated && !interactive;
  let lastRequest = -Infinity;
  const request = (): void => {
    if (performance.now() - lastRequest < REQUEST_PAUSE) return;
    lastRequest = performance.now();
    run.takeSample();
  };

  introduce(pattern, howPointsAreTaken(manual && !unattended, simulated));
  const display = new CoachDisplay(options.verbose);
  display.keys = manual
    ? "Enter starts. Ctrl-C stops."
    : "It starts once this pose is held, or on Enter. Ctrl-C stops.";
  const run = guideCalibration(compass, pattern, {
    ...sets,
    manual,
    leadIn,
    onStart: () => (display.keys = `${manual ? "Enter takes a point. " : ""}Ctrl-C stops.`),
    onGuidance(guidance) {
      display.show(guidance);
      if (unattended && guidance.still && guidance.phase !== "computing") request();
    },
  });
  const onEndOfInput = (): void => {
    if (!interactive)
      note("The input has ended, so a point is asked for whenever the host is still.");
    unattended = !interactive;
  };
  const listens = interactive || (manual && !unattended);
  const stopListening = listens ? listenForEnter(request, onEndOfInput) : undefined;
  signal.addEventListener("abort", run.abort);
  if (signal.aborted) run.abort();
  try {
    return await run.result.finally(() => display.clear());
  } catch (error) {
    note("Nothing was saved. To be sure of the old coefficients, switch the module off and on.");
    throw error;
  } finally {
    stopListening?.();
  }
}

function howPointsAreTaken(byKey: boolean, simulated: boolean): string {
  const operator = simulated ? "Here a virtual operator does that for you. " : "";
  if (byKey) return `${operator}Hold each pose still and press Enter.`;
  return `${operator}The module takes a point whenever it is still, so do not pause between poses.`;
}

async function conclude(
  compass: Compass,
  pattern: PosePattern,
  result: GuidedResult,
  { save, json }: CalibrateOptions,
): Promise<void> {
  const { method, count, score, sets, verdict, recovery } = result;
  const passed = verdict.outcome === "passed";
  let saved = false;
  let saveFailure: unknown;
  if (save && passed) {
    await compass.save().then(
      () => (saved = true),
      (error) => (saveFailure = error),
    );
  }
  if (recovery || (save && !saved)) process.exitCode = EXIT.failed;

  const state = saved
    ? "and saved."
    : "but not saved. To keep it over a power cycle, run `tcm config save`.";
  const closing = recovery ?? `It is in use, in ${describeSets(sets)}, ${state}`;
  if (json) {
    const { outcome, summary, advice } = verdict;
    const run = {
      method,
      pattern: pattern.source,
      points: pattern.poses.length,
      taken: count,
      ...sets,
    };
    const judged = { score: score ?? null, outcome, passed, summary, advice };
    printJson({ ...run, ...judged, saved, recovery: recovery ?? null });
    note(`${summary} ${closing}`);
  } else {
    note("");
    printResult(result, closing);
  }
  if (saveFailure) throw saveFailure;
}

function describeSets({ magCoeffSet, accelCoeffSet }: Sets): string {
  return [
    ...(magCoeffSet === undefined ? [] : [`magnetic set ${magCoeffSet}`]),
    ...(accelCoeffSet === undefined ? [] : [`accelerometer set ${accelCoeffSet}`]),
  ].join(" and ");
}
