import { COMPONENTS } from "@tcm-compass/core";
import type { FieldAnalysis, Vector } from "@tcm-compass/magnetics";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { FieldPlots } from "../../instruments/field-plot.js";
import { StripChart } from "../../instruments/on-demand.js";
import { toSeries } from "../../instruments/series.js";
import { Facts, Notice, Panel } from "../../ui/panel.js";
import { Verdict } from "../../ui/verdict.js";
import type { Overview } from "./overview.js";

const TONES = { good: "good", recalibrate: "warn", disturbed: "bad", unknown: "neutral" } as const;
const MAX_FIELD_POINTS = 1500;

function Analysis({
  analysis,
  samples,
}: { analysis: FieldAnalysis } & Pick<Overview, "samples">): JSX.Element {
  const points = useMemo(() => {
    const stride = Math.ceil(samples.length / MAX_FIELD_POINTS);
    return samples
      .map(({ magX = NaN, magY = NaN, magZ = NaN }): Vector => [magX, magY, magZ])
      .filter((field, i) => i % stride === 0 && field.every(Number.isFinite));
  }, [samples]);
  const figure = (value: number | null, unit: string): string =>
    value === null ? "Unknown" : `${value.toFixed(1)} ${unit}`;
  const [x, y, z] = analysis.hardIron;
  const facts = {
    "Hard iron X": figure(x, "µT"),
    "Hard iron Y": figure(y, "µT"),
    "Hard iron Z": figure(z, "µT"),
    "Soft iron": figure(analysis.softIronPercent, "%"),
    Strength: figure(analysis.strength, "µT"),
    Spread: figure(analysis.spreadPercent, "%"),
    Coverage: figure(analysis.coveragePercent, "%"),
  };
  return (
    <>
      <Verdict tone={TONES[analysis.verdict]} summary={analysis.summary} advice={analysis.advice} />
      {analysis.shape && <Facts facts={facts} />}
      <FieldPlots points={points} />
    </>
  );
}

export function LogView({
  overview,
  onClose,
}: {
  overview: Overview;
  onClose(): void;
}): JSX.Element {
  const { name, rows, components, samples, stride, timed, analysis, warnings } = overview;
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => top.current?.scrollIntoView({ block: "start" }), [overview]);
  const facts = {
    Rows: rows,
    Gaps: overview.gaps,
    ...(components.includes("distortion") && { "Distorted rows": overview.distorted }),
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
        <div class="columns" style={{ "--column": "300px" }}>
          {components.map((component) => {
            const { label, unit, format } = COMPONENTS[component];
            return (
              <StripChart
                key={component}
                label={`${label}${unit && `, ${unit}`}${timed ? "" : ", by row"}`}
                timeUnit={timed ? " s" : ""}
                flag={format === "Boolean"}
                minSpan={unit === "g" ? 0.1 : 2}
                {...toSeries(samples, component, samples[0]!.time)}
              />
            );
          })}
        </div>
      </Panel>
      <Panel title="Analysis">
        {analysis ? (
          <Analysis analysis={analysis} samples={samples} />
        ) : (
          <p class="hint">
            To judge the calibration, log Field X, Y and Z while the host turns and tilts.
          </p>
        )}
      </Panel>
    </div>
  );
}
