import { formatField, type Vector } from "@tcm-compass/magnetics";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { FieldPlots } from "../../instruments/field-plot.js";
import { Facts, Notice, Panel } from "../../ui/panel.js";
import { Verdict } from "../../ui/verdict.js";
import { LogCharts } from "./log-charts.js";
import type { Overview } from "./overview.js";

const TONES = { good: "good", recalibrate: "warn", disturbed: "bad", unknown: "neutral" } as const;
const MAX_FIELD_POINTS = 1500;

function Analysis({ analysis, samples, inMicrotesla }: Required<Overview>): JSX.Element {
  const points = useMemo(() => {
    const stride = Math.ceil(samples.length / MAX_FIELD_POINTS);
    return samples
      .map(({ magX = NaN, magY = NaN, magZ = NaN }): Vector => [magX, magY, magZ])
      .filter((field, i) => i % stride === 0 && field.every(Number.isFinite));
  }, [samples]);
  const unit = inMicrotesla ? " µT" : "";
  const field = (value: number | null, digits = 3): string =>
    value === null ? "Unknown" : formatField(value, analysis.strength!, digits) + unit;
  const percent = (value: number | null): string =>
    value === null ? "Unknown" : `${value.toFixed(1)} %`;
  const [x, y, z] = analysis.hardIron;
  const noAxis = analysis.hardIron.every((value) => value === null);
  const facts = {
    "Hard iron X": field(x),
    "Hard iron Y": field(y),
    "Hard iron Z": field(z),
    ...(noAxis && { "Level hard iron": field(analysis.hardIronInPlane) }),
    Uncertainty: `±${field(analysis.hardIronUncertainty, 4)}`,
    "Soft iron": percent(analysis.softIronPercent),
    Strength: field(analysis.strength),
    Spread: percent(analysis.spreadPercent),
    Coverage: percent(analysis.coveragePercent),
  };
  return (
    <>
      <Verdict tone={TONES[analysis.verdict]} summary={analysis.summary} advice={analysis.advice} />
      {analysis.shape && <Facts facts={facts} />}
      <FieldPlots points={points} unit={unit} />
    </>
  );
}

interface LogViewProps {
  overview: Overview;
  /** Whether a question about the columns stands above it, and must stay in view. */
  asking: boolean;
  onClose(): void;
}

export function LogView({ overview, asking, onClose }: LogViewProps): JSX.Element {
  const { name, rows, allComponents, stride, analysis, warnings } = overview;
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!asking) top.current?.scrollIntoView({ block: "start" });
  }, [overview, asking]);
  const flagged = allComponents.includes("distortion") || allComponents.includes("headingStatus");
  const facts = {
    Rows: rows,
    Gaps: overview.gaps,
    ...(flagged && { "Distorted rows": overview.distorted }),
    North: overview.norths.join(" and ") || "Not stated",
    Plotted: stride === 1 ? "Every row" : `1 row in ${stride}`,
  };
  return (
    <div ref={top} class="stack">
      <Panel title="Plot" actions={<button onClick={onClose}>Close</button>}>
        <h3 class="file-name">{name}</h3>
        <Facts facts={facts} />
        {warnings.map((warning) => (
          <Notice key={warning} tone="warn">
            {warning}
          </Notice>
        ))}
        <LogCharts overview={overview} />
      </Panel>
      <Panel title="Analysis">
        {analysis ? (
          <Analysis {...overview} analysis={analysis} />
        ) : (
          <p class="hint">
            {!asking
              ? "To judge the calibration, log Field X, Y and Z while the host turns and tilts."
              : "To judge the calibration, choose the field's columns above."}
          </p>
        )}
      </Panel>
    </div>
  );
}
