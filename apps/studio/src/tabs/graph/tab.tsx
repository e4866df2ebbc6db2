import type { Reading } from "@tcm-compass/core";
import { vector, type Vector } from "@tcm-compass/magnetics";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { FieldPlots } from "../../instruments/field-plot.js";
import type { ModuleProps } from "../../shell/needs-module.js";
import { activity, CALIBRATION } from "../../state/activity.js";
import { applied } from "../../state/module-settings.js";
import { recording } from "../../state/recording.js";
import { attempt } from "../../state/toast.js";
import { useReadings } from "../../state/use-readings.js";
import { choicesOf, Segmented } from "../../ui/controls.js";
import { Notice, Panel } from "../../ui/panel.js";
import { streamUncalibrated, type FieldAxis } from "./uncalibrated.js";

type Source = "with" | "without";
/** The set that gives the uncalibrated field, once it is known. */
type StandIn = number | "looking" | "none free";

const STREAM = { components: ["magX", "magY", "magZ"], mode: "poll", rate: 20 } as const;
const MAX_POINTS = 900;
/** µT that the field must move for a new point, so that a host at rest does not wipe the plot. */
const LEAST_STEP = 0.3;
const REDRAW_MS = 300;
const EMPTY: Record<Source, Vector[]> = { with: [], without: [] };

function StandInNotice({ standIn }: { standIn: StandIn }): JSX.Element {
  if (standIn === "looking")
    return <Notice tone="info">Looking for a set with no calibration…</Notice>;
  if (standIn === "none free") {
    return (
      <Notice tone="warn">
        No magnetic set is free, and the module has no other way to give the uncalibrated field.
        Reset a set that you do not need on the Calibration tab.
      </Notice>
    );
  }
  return (
    <Notice tone="warn">
      Set {standIn} holds no calibration and is selected for now. Yours goes back when you leave
      this view.{recording.value && " The log is paused until then."}
    </Notice>
  );
}

export function GraphTab({ compass }: ModuleProps): JSX.Element {
  const [source, setSource] = useState<Source>("with");
  const [running, setRunning] = useState(true);
  const [standIn, setStandIn] = useState<StandIn>("looking");
  const [shown, setShown] = useState(EMPTY);
  const collected = useRef(EMPTY);
  const { magCoeffSet, accelCoeffSet } = applied.value!;
  const hasSets = magCoeffSet !== undefined && accelCoeffSet !== undefined;
  const uncalibrated = running && source === "without";

  function add(to: Source, { magX, magY, magZ }: Reading<FieldAxis>): void {
    const points = collected.current[to];
    const [field, last] = [[magX, magY, magZ] as const, points.at(-1)];
    if (last && vector.length(vector.subtract(field, last)) < LEAST_STEP) return;
    collected.current = { ...collected.current, [to]: [...points.slice(1 - MAX_POINTS), field] };
  }

  useReadings(compass, running && source === "with" ? STREAM : undefined, (reading) =>
    add("with", reading),
  );
  useEffect(() => {
    if (!uncalibrated) return;
    const controller = new AbortController();
    setStandIn("looking");
    void attempt(() =>
      streamUncalibrated(
        compass,
        { ...STREAM, signal: controller.signal },
        {
          onSet: (set) => setStandIn(set ?? "none free"),
          onReading: (reading) => add("without", reading),
        },
      ).catch((error: unknown) => {
        setSource("with");
        throw error;
      }),
    );
    return () => controller.abort();
  }, [compass, uncalibrated]);
  useEffect(() => {
    const timer = setInterval(() => setShown(collected.current), REDRAW_MS);
    return () => clearInterval(timer);
  }, []);

  const other = source === "with" ? "without" : "with";
  const controls = (
    <>
      {hasSets && (
        <Segmented<Source>
          label="User calibration"
          value={source}
          choices={choicesOf({ with: "With calibration", without: "Without" })}
          onChange={setSource}
        />
      )}
      <button onClick={() => setShown((collected.current = EMPTY))}>Clear</button>
      <button class={running ? "" : "primary"} onClick={() => setRunning(!running)}>
        {running ? "Stop" : "Start"}
      </button>
    </>
  );
  return (
    <Panel title="Magnetic field" actions={controls}>
      <p>
        Turn the host level through a full circle. A good calibration draws a circle about the
        origin in X-Y: hard iron shifts it, and soft iron squashes it.
      </p>
      {!hasSets && (
        <p class="hint">
          This module has no coefficient sets, so it cannot show the field without its calibration.
        </p>
      )}
      {uncalibrated && <StandInNotice standIn={standIn} />}
      {activity.value === CALIBRATION && (
        <Notice tone="info">The plot waits for the calibration to end.</Notice>
      )}
      <FieldPlots points={shown[source]} others={shown[other]} />
      <p class="row legend hint">
        <span class="key current">
          {shown[source].length} {shown[source].length === 1 ? "point" : "points"} {source}{" "}
          calibration
        </span>
        {shown[other].length > 0 && (
          <span class="key other">
            {shown[other].length} {other}
          </span>
        )}
        <span class="key fitted">Fitted ellipse</span>
      </p>
    </Panel>
  );
}
