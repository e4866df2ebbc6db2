import {
  SiteSurvey,
  SURVEY_COMPONENTS,
  type SurveyReport,
  type SurveyStep,
} from "@tcm-compass/magnetics";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ModuleProps } from "../../shell/needs-module.js";
import { useReadings } from "../../state/use-readings.js";
import { useTicker } from "../../ui/hooks.js";
import { Notice, Panel } from "../../ui/panel.js";
import { Verdict } from "../../ui/verdict.js";

const TONES = { good: "good", marginal: "warn", poor: "bad", incomplete: "neutral" } as const;

const STEPS: Record<SurveyStep, string> = {
  rest: "Step 1 of 2. Keep the host still, and switch its motors, lights and radios on and off.",
  turning: "Step 2 of 2. Turn the host full circle, and tilt it as far as it will go in service.",
};

function Ranges({ report: { axes, limit } }: { report: SurveyReport }): JSX.Element {
  const share = (field: number): number => 50 + 50 * Math.max(-1, Math.min(1, field / limit));
  return (
    <div class="ranges mono">
      {axes.map(({ axis, min, max }) => (
        <>
          {axis}
          <div class="range">
            <span style={{ left: `${share(min)}%`, right: `${100 - share(max)}%` }} />
          </div>
          <span>
            {min.toFixed(0)} to {max.toFixed(0)} µT
          </span>
        </>
      ))}
      <div class="limits hint">
        <span>−{limit}</span>
        <span>sensor's range</span>
        <span>+{limit}</span>
      </div>
    </div>
  );
}

function Surveying(props: ModuleProps & { survey: SiteSurvey; step: SurveyStep }): JSX.Element {
  const { compass, survey, step } = props;
  useReadings(compass, { components: SURVEY_COMPONENTS, mode: "poll", rate: 10 }, (reading) =>
    survey.add(reading, step),
  );
  useTicker(200);
  return (
    <>
      <Notice tone="info">{STEPS[step]}</Notice>
      <Ranges report={survey.report} />
    </>
  );
}

export function SurveyPanel({ compass }: ModuleProps): JSX.Element {
  const [survey, setSurvey] = useState<SiteSurvey | undefined>(undefined);
  const [step, setStep] = useState<SurveyStep | undefined>(undefined);
  const report = step ? undefined : survey?.report;

  function advance(): void {
    if (!step) setSurvey(new SiteSurvey({ model: compass.info.model }));
    setStep(!step ? "rest" : step === "rest" ? "turning" : undefined);
  }
  const button = (
    <button class={step ? "primary" : ""} onClick={advance}>
      {!step ? "Start survey" : step === "rest" ? "Next step" : "Finish survey"}
    </button>
  );
  return (
    <Panel title="Site survey" actions={button}>
      <p class="hint">
        Before you drill, hold the module where it is to sit. The survey looks for fields that are
        too strong or that come and go, since no calibration takes those out.
      </p>
      {survey && step && <Surveying compass={compass} survey={survey} step={step} />}
      {report && (
        <>
          <Verdict tone={TONES[report.verdict]} summary={report.summary} advice={report.advice} />
          <Ranges report={report} />
        </>
      )}
    </Panel>
  );
}
