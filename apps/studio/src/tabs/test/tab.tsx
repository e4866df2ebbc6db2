import { useSignal, type Signal } from "@preact/signals";
import { filterApplies, hasFrame, isSoundFilter } from "@tcm-compass/core";
import type { Compass, ReadingsOptions } from "@tcm-compass/core";
import { isDistorted } from "@tcm-compass/formats";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Units } from "../../instruments/angles.js";
import type { Sample } from "../../instruments/series.js";
import type { ModuleProps } from "../../shell/needs-module.js";
import { activity } from "../../state/activity.js";
import { isDisturbed } from "../../state/field-watch.js";
import { applied, type SomeSettings } from "../../state/module-settings.js";
import { MAX_POLL_DELAY, prefer, preferences } from "../../state/preferences.js";
import { recording } from "../../state/recording.js";
import { link } from "../../state/session.js";
import { attempt } from "../../state/toast.js";
import { useReadings } from "../../state/use-readings.js";
import { Check, choicesOf, Segmented } from "../../ui/controls.js";
import { useKeys, useTicker } from "../../ui/hooks.js";
import { Panel } from "../../ui/panel.js";
import { History, remember } from "./history.js";
import { InstrumentPanel } from "./instrument-panel.js";
import { enterSyncMode, type Trigger } from "./sync.js";
import { extrasOf, judgeLive, judgeSnapshot, staleAfter, WATCHED_COMPONENTS } from "./trust.js";
import type { TestReading, Trust } from "./trust.js";

/** Sync mode is "entering" on the way in, and "measuring" after a trigger. */
type Mode = "live" | "stopped" | "entering" | "sync" | "measuring";

const TOP_RATE = 30;

function paceOf(settings: SomeSettings, pollDelay: number): Pick<ReadingsOptions, "mode" | "rate"> {
  const { acquisitionMode: mode = "poll", sampleDelay = 0 } = settings;
  // Streams share one pace, and one that names no rate would be held to a slow log's.
  if (mode === "continuous" && !recording.value) return { mode };
  const delay = mode === "poll" ? pollDelay : Math.min(sampleDelay, MAX_POLL_DELAY);
  return { mode, rate: 1 / (delay + 1 / TOP_RATE) };
}

function trustOf(compass: Compass, mode: Mode, reading: TestReading | undefined): Trust {
  const idle = (flag: Trust["flag"], detail: string): Trust => ({ tone: "neutral", flag, detail });
  if (activity.value) return idle("Waiting", `${activity.value} has the module.`);
  if (mode === "stopped") return idle("Stopped", "Press Start for live readings.");
  if (mode === "entering") return idle("Waiting", "The module is going into sync mode.");
  if (mode === "measuring") return idle("Waiting", "The module is measuring.");
  if (!reading) {
    return mode === "sync"
      ? idle("Ready", "Press Trigger: the module wakes, reports once and sleeps.")
      : idle("Waiting", "No reading has come yet.");
  }
  const settings = applied.value!;
  if (filterApplies(settings) && !isSoundFilter(settings.firTaps)) {
    return { tone: "bad", flag: "Garbled", detail: "The filter makes nonsense of the readings." };
  }
  const age = Math.abs(compass.clock.now() - reading.time) / 1000;
  if (mode === "sync") return judgeSnapshot(reading, age);
  const limit = staleAfter(settings, preferences.value.pollDelay, compass.roundTrip);
  return judgeLive(reading, age, limit, link.value.state === "lost");
}

interface CurrentProps extends ModuleProps {
  mode: Mode;
  units: Units;
  latest: Signal<TestReading | undefined>;
}

/** The only part of the tab that is drawn again for every reading. */
function Current({ compass, mode, units, latest }: CurrentProps): JSX.Element {
  useTicker(250);
  const trust = trustOf(compass, mode, latest.value);
  const north = trust.reading?.north ?? compass.north;
  return <InstrumentPanel trust={trust} units={units} north={north} model={compass.info.model} />;
}

export function TestTab({ compass }: ModuleProps): JSX.Element {
  const settings = applied.value!;
  const { pollDelay, model, highContrast } = preferences.value;
  const [mode, setMode] = useState<Mode>("live");
  const [units, setUnits] = useState<Units>(settings.milOutput ? "mils" : "degrees");
  const latest = useSignal<TestReading>();
  const history = useRef<Sample[]>([]).current;
  const trigger = useRef<Trigger | undefined>(undefined);
  const inSync = mode !== "live" && mode !== "stopped";

  function show(reading: TestReading, afterGap: boolean): void {
    const disturbed = isDisturbed(reading);
    const heading = isDistorted(reading) || disturbed ? NaN : reading.heading;
    remember(history, { ...reading, heading, afterGap: afterGap || !latest.value });
    latest.value = { ...reading, disturbed, north: compass.north };
  }
  function changeMode(next: Mode): void {
    latest.value = undefined;
    setMode(next);
  }
  function press(): void {
    if (!inSync) changeMode(mode === "live" ? "stopped" : "live");
    else if (mode === "sync" && !activity.value) changeMode("measuring");
  }

  useEffect(() => {
    if (mode !== "entering" && mode !== "measuring") return;
    let wanted = true;
    void attempt(async () => {
      // A live reading may have come since the mode changed, and would pass for a snapshot.
      if (mode === "entering") trigger.current = latest.value = undefined;
      if (activity.value) return;
      trigger.current ??= await enterSyncMode(compass);
      if (mode === "entering" || !wanted) return;
      const reading = await trigger.current();
      if (wanted && !activity.value) show(reading, true);
    }).then(() => wanted && setMode("sync"));
    return () => void (wanted = false);
  }, [compass, mode]);

  const components = [...WATCHED_COMPONENTS, ...extrasOf(compass.info.model)];
  const stream = { components, ...paceOf(settings, pollDelay) };
  useReadings(compass, mode === "live" ? stream : undefined, show);
  useKeys({ " ": press });

  const controls = (
    <>
      <Check label="3D model" value={model} onChange={(model) => prefer({ model })} />
      <Check
        label="Yellow on black"
        value={highContrast}
        onChange={(highContrast) => prefer({ highContrast })}
      />
      {hasFrame(compass.info.model, "kSyncRead") && (
        <Check
          label="Sync mode"
          value={inSync}
          onChange={(on) => changeMode(on ? "entering" : "live")}
        />
      )}
      <Segmented<Units>
        label="Units"
        value={units}
        choices={choicesOf({ degrees: "Degrees", mils: "Mils" })}
        onChange={setUnits}
      />
      <button
        class={mode === "live" ? "" : "primary"}
        aria-disabled={inSync && mode !== "sync"}
        onClick={press}
      >
        {inSync ? "Trigger" : mode === "live" ? "Stop" : "Start"}
        <kbd aria-hidden="true">Space</kbd>
      </button>
    </>
  );
  return (
    <div class={`stack ${highContrast ? "high-contrast" : ""}`}>
      <Panel title="Current reading" actions={controls}>
        <Current compass={compass} mode={mode} units={units} latest={latest} />
      </Panel>
      <History history={history} units={units} clock={compass.clock} />
    </div>
  );
}
