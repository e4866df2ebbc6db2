import type { JSX } from "preact";
import type { ModuleProps } from "../../shell/needs-module.js";
import { Coach } from "./coach.js";
import { CoefficientSetsPanel } from "./coefficient-sets.js";
import { CurrentConfiguration, LiveAttitude } from "./current.js";
import { Result } from "./result.js";
import { calibration } from "./run.js";
import { Setup } from "./setup.js";
import { SurveyPanel } from "./survey.js";

export function CalibrationTab({ compass }: ModuleProps): JSX.Element {
  const run = calibration.value;
  if (run.stage === "running") return <Coach compass={compass} run={run} />;
  return (
    <>
      {run.stage === "setup" ? (
        <Setup compass={compass} />
      ) : (
        <Result compass={compass} result={run.result} />
      )}
      <div class="columns">
        <div class="stack">
          <LiveAttitude compass={compass} />
          <CurrentConfiguration />
        </div>
        <CoefficientSetsPanel compass={compass} />
      </div>
      <SurveyPanel compass={compass} />
    </>
  );
}
