import type { DoctorReport, Level } from "@tcm-compass/doctor";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ModuleProps } from "../../shell/needs-module.js";
import { exclusively } from "../../state/activity.js";
import { Action } from "../../ui/action.js";
import { download } from "../../ui/files.js";
import { part } from "../../ui/on-demand.js";
import { Badge, Notice, Panel, type Tone } from "../../ui/panel.js";

const loadDoctor = part(() => import("@tcm-compass/doctor"));

const LEVELS: Record<Level, [Tone, string]> = {
  ok: ["good", "OK"],
  note: ["info", "Note"],
  warning: ["warn", "Warning"],
  problem: ["bad", "Problem"],
};

export function DoctorPanel({ compass }: ModuleProps): JSX.Element {
  const [report, setReport] = useState<DoctorReport | undefined>(undefined);
  const [step, setStep] = useState("");

  async function examine(): Promise<void> {
    const doctor = await loadDoctor();
    setReport(undefined);
    try {
      setReport(
        await exclusively(compass, "The doctor", () =>
          doctor.examine(compass, { onProgress: setStep }),
        ),
      );
    } finally {
      setStep("");
    }
  }
  const actions = (
    <>
      {report && (
        <button onClick={() => download("doctor", "json", [JSON.stringify(report, undefined, 2)])}>
          Save report
        </button>
      )}
      <Action run={examine}>Run the checks</Action>
    </>
  );
  return (
    <Panel title="Doctor" actions={actions}>
      <p class="hint">
        Checks the link, the sensors and the settings in a few seconds. Keep the module still
        meanwhile. Nothing is saved.
      </p>
      {step && <Notice tone="info">{step}…</Notice>}
      {report && (
        <ul class="list">
          {report.findings.map(({ id, level, label, summary, advice }) => (
            <li key={id} class="finding">
              <Badge tone={LEVELS[level][0]}>{LEVELS[level][1]}</Badge>
              <div>
                <strong>{label}:</strong> {summary}
                {advice && <p class="hint">{advice}</p>}
              </div>
            </li>
          ))}
        </ul>
      )}
    </Panel>
  );
}
