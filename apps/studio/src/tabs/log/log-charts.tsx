import { ALL_COMPONENTS, type AnyComponent } from "@tcm-compass/core";
import type { JSX } from "preact";
import { StripChart } from "../../instruments/on-demand.js";
import { QUATERNION_PARTS, toSeries, type Trace } from "../../instruments/series.js";
import type { Overview } from "./overview.js";

interface Chart {
  trace: Trace;
  label: string;
  minSpan: number;
  flag?: boolean;
}

function chartsOf(component: AnyComponent, { inMicrotesla, analysis }: Overview): Chart[] {
  const { label, unit, format } = ALL_COMPONENTS[component];
  if (component === "quaternion") {
    return QUATERNION_PARTS.map((trace) => ({
      trace,
      label: `${label} ${trace.toUpperCase()}`,
      minSpan: 0.1,
    }));
  }
  if (unit === "µT" && !inMicrotesla) {
    return [{ trace: component, label, minSpan: (analysis?.strength ?? 50) / 25 }];
  }
  const minSpan = unit === "g" ? 0.1 : 2;
  const flag = format === "Boolean";
  return [{ trace: component, label: unit ? `${label}, ${unit}` : label, minSpan, flag }];
}

export function LogCharts({ overview }: { overview: Overview }): JSX.Element {
  const { allComponents, samples, timed } = overview;
  const charts = allComponents.flatMap((component) => chartsOf(component, overview));
  return (
    <div class="columns" style={{ "--column": "300px" }}>
      {charts.map(({ trace, label, ...shape }) => (
        <StripChart
          key={trace}
          label={timed ? label : `${label}, by row`}
          timeUnit={timed ? " s" : ""}
          {...shape}
          {...toSeries(samples, trace, samples[0]!.time)}
        />
      ))}
    </div>
  );
}
