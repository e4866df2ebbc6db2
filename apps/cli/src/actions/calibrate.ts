import { CALIBRATION_METHODS, settingSpec } from "@tcm-compass/core";
import type { CalibrationMethod, Compass } from "@tcm-compass/core";
import { calibrationWarning, guideCalibration } from "@tcm-compass/magnetics";
import type { GuidedResult, PosePattern } from "@tcm-compass/magnetics";
import type { AnySimulatorOptions } from "@tcm-compass/simulator";
import { howToSave } from "../connection/driver-warnings.js";
import { isSimulator } from "../connection/port.js";
import { maySave, saveModule } from "../connection/save-advice.js";
import { withCompass } from "../connection/with-compass.js";
import type { PortOptions } from "../options/port-options.js";
import { EXIT } from "../process/failure.js";
import { warnOfBadTaps } from "../readings/warnings.js";
import { checkForAnyModel, chooseCalibration } from "../settings/calibration-choice.js";
import type { CalibrationChoice, ChoiceOptions } from "../settings/calibration-choice.js";
import { isInteractive, listenForEnter } from "../terminal/enter-key.js";
import { note, print, printJson, warn } from "../terminal/output.js";
import { CoachDisplay, describeFate, introduce, printResult } from "../views/calibration.js";

interface CalibrateOptions extends PortOptions, ChoiceOptions {
  manual?: boolean;
  save?: boolean;
  json?: boolean;
}

type Sets = GuidedResult["sets"];

/** Milliseconds between requests for a point, so that a held key or a pipe cannot flood the line. */
const REQUEST_PAUSE = 500;

const NAME_IT = "If you know the model, give --model.";

export async function calibrate(options: CalibrateOptions): Promise<void> {
  if (options.model) chooseCalibration(options, options.model);
  else checkForAnyModel(options);
  let pattern: PosePattern;
  const { compass, unsaved } = await withCompass(
    options,
    async (compass, signal) => {
      const choice = chooseCalibration(options, compass.info.model);
      pattern = choice.pattern;
      await warnBeforehand(compass, options.method, choice.sets);
      const result = await coach(compass, choice, options, signal);
      return { compass, unsaved: await conclude(compass, pattern, result, options) };
    },
    { simulator: { ...practiceHost(options.method), pattern: () => pattern.poses } },
  );
  if (unsaved && maySave(compass))
    (options.json ? note : print)(`To keep it over a power cycle, run ${howToSave(options)}.`);
}

/** For `--port sim`: a host with the faults that the method mends. */
function practiceHost(method: CalibrationMethod): AnySimulatorOptions {
  return {
    motion: "still",
    ...(method === "hard-iron" && { softIron: 0 }),
    ...(CALIBRATION_METHODS[method].accel && { accelBias: 0.01, accelScale: 0.01 }),
  };
}

async function warnBeforehand(
  compass: Compass,
  method: CalibrationMethod,
  sets: Sets,
): Promise<void> {
  const { model } = compass.info;
  await warnOfBadTaps(compass);
  const unjudged = calibrationWarning(model);
  if (unjudged) warn(model === "unknown" ? `${unjudged} ${NAME_IT}` : unjudged);
  if (method !== "hard-iron") return;
  const { calStatus } = await compass.withSettings(sets, () => compass.read(["calStatus"]));
  if (!calStatus)
    warn("This set holds no earlier calibration, so soft iron will stay uncorrected.");
}

async function coach(
  compass: Compass,
  { pattern, sets }: CalibrationChoice,
  options: CalibrateOptions,
  signal: AbortSignal,
): Promise<GuidedResult> {
  const { manual = false } = options;
  const simulated = isSimulator(options);
  const interactive = isInteractive();
  /** A model without this setting may send no attitude while it calibrates. */
  const mayBeBlind = !settingSpec(compass.info.model, "hprDuringCal");
  let blind = false;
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
  const display = new CoachDisplay(options.verbose, mayBeBlind);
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
      blind = !guidance.live;
      if (unattended && guidance.still && guidance.phase !== "computing") request();
    },
  });
  // Without attitude nothing shows when the host is still, so the module must judge that.
  const asking = setInterval(() => mayBeBlind && blind && unattended && request(), REQUEST_PAUSE);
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
    clearInterval(asking);
    stopListening?.();
  }
}

function howPointsAreTaken(byKey: boolean, simulated: boolean): string {
  const operator = simulated ? "Here a virtual operator does that for you. " : "";
  if (byKey) return `${operator}Hold each pose still and press Enter.`;
  return `${operator}The module takes a point whenever it is still, so do not pause between poses.`;
}

/** Tells whether a calibration that may be saved is left unsaved. */
async function conclude(
  compass: Compass,
  pattern: PosePattern,
  result: GuidedResult,
  options: CalibrateOptions,
): Promise<boolean> {
  const { save, json } = options;
  const { method, count, score, coverageScore, rawScore, sets, verdict, recovery } = result;
  const passed = verdict.outcome === "passed";
  let saved = false;
  let saveFailure: unknown;
  if (save && passed) {
    await saveModule(compass, options).then(
      () => (saved = true),
      (error) => (saveFailure = error),
    );
  }
  if (recovery || (save && !saved)) process.exitCode = EXIT.failed;

  const closing = recovery ?? describeFate(describeSets(sets), saved, saveFailure);
  if (json) {
    const { outcome, summary, advice } = verdict;
    const run = {
      model: compass.info.model,
      method,
      pattern: pattern.source,
      points: pattern.poses.length,
      taken: count,
      ...sets,
    };
    const judged = {
      score: score ?? null,
      coverageScore,
      rawScore,
      outcome,
      passed,
      summary,
      advice,
    };
    printJson({ ...run, ...judged, saved, recovery: recovery ?? null });
    note(`${summary} ${closing}`);
  } else {
    note("");
    printResult(result, closing);
  }
  if (saveFailure) throw saveFailure;
  return !recovery && !saved;
}

function describeSets({ magCoeffSet, accelCoeffSet }: Sets): string {
  return [
    ...(magCoeffSet === undefined ? [] : [`magnetic set ${magCoeffSet}`]),
    ...(accelCoeffSet === undefined ? [] : [`accelerometer set ${accelCoeffSet}`]),
  ].join(" and ");
}
