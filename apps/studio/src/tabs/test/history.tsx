import { ALL_COMPONENTS, type Clock } from "@tcm-compass/core";
import type { JSX } from "preact";
import { ANGLES, fullTurn, type Units } from "../../instruments/angles.js";
import { StripChart } from "../../instruments/on-demand.js";
import { toSeries, type Sample } from "../../instruments/series.js";
import { useTicker } from "../../ui/hooks.js";
import { Panel } from "../../ui/panel.js";

const SECONDS = 60;

/** Adds a sample, and lets go of those that have left the charts. */
export function remember(history: Sample[], sample: Sample): void {
  history.push(sample);
  while (Math.abs(sample.time - history[0]!.time) > SECONDS * 1000) history.shift();
}

interface HistoryProps {
  history: readonly Sample[];
  units: Units;
  clock: Clock;
}

export function History({ history, units, clock }: HistoryProps): JSX.Element {
  useTicker(250);
  const scale = fullTurn(units) / 360;
  return (
    <Panel title="Last minute">
      <div class="columns" style={{ "--column": "280px" }}>
        {ANGLES.map((angle) => (
          <StripChart
            key={angle}
            label={`${ALL_COMPONENTS[angle].label}, ${units}`}
            timeRange={[-SECONDS, 0]}
            minSpan={2 * scale}
            {...toSeries(history, angle, clock.now(), scale)}
          />
        ))}
      </div>
    </Panel>
  );
}
