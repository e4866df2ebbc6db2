import type { Compass } from "@tcm-compass/core";
import { SiteSurvey, SURVEY_COMPONENTS } from "@tcm-compass/magnetics";
import type { SurveyReport, SurveyStep } from "@tcm-compass/magnetics";
import type { Simulator } from "@tcm-compass/simulator";
import { isSimulator } from "../connection/port.js";
import { withCompass } from "../connection/with-compass.js";
import type { PortOptions } from "../options/port-options.js";
import { keepSupported } from "../settings/supported.js";
import { isInteractive, listenForEnter } from "../terminal/enter-key.js";
import { LivePanel } from "../terminal/live-panel.js";
import { note, paint, printJson } from "../terminal/output.js";
import { printSurvey, surveyLines } from "../views/survey.js";

interface SurveyOptions extends PortOptions {
  duration?: number;
  json?: boolean;
}

const STEPS: Record<SurveyStep, string> = {
  rest: "Step 1 of 2: keep the host still. Switch each motor and light on and off.",
  turning: "Step 2 of 2: turn the host full circle, and tilt it as far as in service.",
};

/** Seconds for each step where nobody presses Enter. */
const DURATION = { unattended: 10, simulated: 5 };

export function survey(options: SurveyOptions): Promise<void> {
  let simulator: Simulator | undefined;
  async function run(compass: Compass, signal: AbortSignal): Promise<void> {
    // The limits are set for the noise that the full filter leaves. AHRS mode has no filter.
    const quiet = await keepSupported(compass, { firTaps: 32, functionalMode: "compass" });
    const report = await compass.withSettings(quiet, () =>
      measure(compass, options, signal, () => simulator?.setPose({}, "tumble")),
    );
    if (options.json) printJson(report);
    else printSurvey(report);
  }
  const onSimulator = (started: Simulator): void => void (simulator = started);
  return withCompass(options, run, { simulator: { motion: "still" }, onSimulator });
}

function stepDuration(options: SurveyOptions): number {
  if (options.duration) return options.duration;
  if (isSimulator(options)) return DURATION.simulated;
  return isInteractive() ? Infinity : DURATION.unattended;
}

async function measure(
  compass: Compass,
  options: SurveyOptions,
  signal: AbortSignal,
  onTurning: () => void,
): Promise<SurveyReport> {
  const site = new SiteSurvey({ model: compass.info.model });
  const panel = new LivePanel();
  const duration = stepDuration(options);
  let entered = false;
  const stopListening = isInteractive() ? listenForEnter(() => (entered = true)) : undefined;

  async function run(step: SurveyStep): Promise<void> {
    note(`${STEPS[step]}${duration < Infinity ? ` (${duration} s)` : ""}`);
    let start: number | undefined;
    entered = false;
    for await (const reading of compass.readings({ components: SURVEY_COMPONENTS, signal })) {
      site.add(reading, step);
      const left = duration - (reading.time - (start ??= reading.time)) / 1000;
      if (entered || left <= 0) break;
      const hint =
        left < Infinity ? `${Math.ceil(left)} s left.` : "Press Enter when you are done.";
      if (options.verbose) continue;
      panel.draw(["", ...surveyLines(site.report, true), "", paint("dim", hint, process.stderr)]);
    }
    panel.clear();
  }

  try {
    await run("rest");
    onTurning();
    if (!signal.aborted) await run("turning");
    note("");
    return site.report;
  } finally {
    panel.clear();
    stopListening?.();
  }
}
