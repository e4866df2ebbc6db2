import type { GuidedResult, JudgedCoverage, JudgedScore } from "@tcm-compass/magnetics";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { ModuleProps } from "../../shell/needs-module.js";
import { coefficients } from "../../state/module-settings.js";
import { attempt } from "../../state/toast.js";
import { unrestored } from "../../state/unrestored.js";
import { Action } from "../../ui/action.js";
import { confirmSave } from "../../ui/confirm-save.js";
import { useKeys } from "../../ui/hooks.js";
import { Badge, Panel } from "../../ui/panel.js";
import { Verdict } from "../../ui/verdict.js";
import { backToSetup } from "./run.js";

const TONES = { passed: "good", failed: "bad", aborted: "neutral", unjudged: "warn" } as const;

function Scores({ scores }: { scores: (JudgedScore | JudgedCoverage)[] }): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          <th>Score</th>
          <th>Value</th>
          <th>Wanted</th>
          <th>Result</th>
        </tr>
      </thead>
      <tbody>
        {scores.map(({ name, label, value, unit, wanted, good }) => (
          <tr key={name}>
            <th scope="row">{label}</th>
            <td class="mono">
              {value.toFixed(2)}
              {unit && unit !== "°" ? ` ${unit}` : unit}
            </td>
            <td>{wanted ?? "not known"}</td>
            <td>
              {wanted && <Badge tone={good ? "good" : "bad"}>{good ? "Good" : "Poor"}</Badge>}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Result({ compass, result }: ModuleProps & { result: GuidedResult }): JSX.Element {
  const { outcome, summary, advice, scores, coverageScores } = result.verdict;
  const rows = coverageScores ?? scores;
  const savable =
    (outcome === "passed" || outcome === "unjudged") &&
    coefficients.value === "unsaved" &&
    unrestored.value.length === 0;
  const save = (): Promise<void> => confirmSave(compass);
  useKeys({ Enter: savable ? () => void attempt(save) : backToSetup, Escape: backToSetup });
  // The coach may have been scrolled, and whatever failed is told at the top.
  useEffect(() => scrollTo(0, 0), []);

  const next = savable
    ? "It is in use now, and is lost at power-off unless you save it."
    : undefined;
  // An unknown model's scores are still shown, for its own manual to explain.
  const values = outcome === "unjudged" ? result.rawScore : undefined;
  const raw = values && `Scores in order: ${values.map((value) => value.toFixed(2)).join(", ")}.`;
  return (
    <Panel title="Result">
      <Verdict
        tone={TONES[outcome]}
        summary={summary}
        advice={[...advice, raw, result.recovery, next]}
      />
      {rows.length > 0 && <Scores scores={rows} />}
      <div class="row">
        {savable && (
          <Action class="primary large" run={save}>
            Save to the module<kbd aria-hidden="true">Enter</kbd>
          </Action>
        )}
        <button class={savable ? "large" : "large primary"} onClick={backToSetup}>
          New calibration<kbd aria-hidden="true">{savable ? "Esc" : "Enter"}</kbd>
        </button>
      </div>
    </Panel>
  );
}
