import { useSignal, type Signal } from "@preact/signals";
import { isTcmError, type Compass, type ReadingsOptions, type Settings } from "@tcm-compass/core";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { ANGLES, type Units } from "../../instruments/angles.js";
import type { Sample } from "../../instruments/series.js";
import type { ModuleProps } from "../../shell/needs-module.js";
import { activity } from "../../state/activity.js";
import { applied } from "../../state/module-settings.js";
import { MAX_POLL_DELAY, prefer, preferences } from "../../state/preferences.js";
import { recording } from "../../state/recording.js";
import { link } from "../../state/session.js";
import { attempt } from "../../state/toast.js";
import { useReadings } from "../../state/use-readings.js";
import { Check, Segmented } from "../../ui/controls.js";
import { useKeys, useTicker } from "../../ui/hooks.js";
import { Panel } from "../../ui/panel.js";
import { History, remember } from "./history.js";
import { InstrumentPanel } from "./instrument-panel.js";
import { judgeLive, judgeSnapshot, staleAfter, type TestReading, type Trust } from "./trust.js";

type Mode = "live" | "stopped" | "sync";

const COMPONENTS = [...ANGLES, "distortion", "calStatus"] as const;
const TOP_RATE = 30;

function paceOf(settings: Settings, pollDelay: number): Pick<ReadingsOptions, "mode" | "rate"> {
  const mode = settings.acquisitionMode;
  // Streams share one pace, and one that names no rate would be held to a slow log's.
  if (mode === "continuous" && !recording.value) return { mode };
  const delay = mode === "poll" ? pollDelay : Math.min(settings.sampleDelay, MAX_POLL_DELAY);
  return { mode, rate: 1 / (delay + 1 / TOP_RATE) };
}

async function readInSync(compass: Compass): Promise<TestReading> {
  try {
    return await compass.syncRead(COMPONENTS);
  } catch (error) {
    if (!isTcmError(error, "BAD_REPLY")) throw error;
    return compass.syncRead();
  }
}

function trustOf(compass: Compass, mode: Mode, reading: TestReading | undefined): Trust {
  const idle = (flag: Trust["flag"], detail: string): Trust => ({ tone: "neutral", flag, detail });
  if (activity.value) return idle("Waiting", `${activity.value} has the module.`);
  if (mode === "stopped") return idle("Stopped", "Press Start for live readings.");
  if (!reading) {
    return mode === "sync"
      ? idle("Ready", "Press Trigger: the module wakes, reports once and sleeps.")
      : idle("Waiting", "No reading has come yet.");
  }
  const age = Math.abs(compass.clock.now() - reading.time) / 1000;
  if (mode === "sync") return judgeSnapshot(reading, age);
  const limit = staleAfter(applied.value!, preferences.value.pollDelay);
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
  return <InstrumentPanel trust={trust} units={units} north={compass.north} />;
}

export function TestTab({ compass }: ModuleProps): JSX.Element {
  const settings = applied.value!;
  const { pollDelay, model, highContrast } = preferences.value;
  const [mode, setMode] = useState<Mode>("live");
  const [units, setUnits] = useState<Units>(settings.milOutput ? "mils" : "degrees");
  const latest = useSignal<TestReading>();
  const history = useRef<Sample[]>([]).current;
  const triggered = useRef(false);

  function show(reading: TestReading, afterGap: boolean): void {
    const heading = reading.distortion ? NaN : reading.heading;
    remember(history, { ...reading, heading, afterGap: afterGap || !latest.value });
    latest.value = reading;
  }
  function changeMode(next: Mode): void {
    latest.value = undefined;
    setMode(next);
  }
  async function trigger(): Promise<void> {
    if (triggered.current || activity.value) return;
    triggered.current = true;
    await attempt(async () => show(await readInSync(compass), true));
    triggered.current = false;
  }
  function press(): void {
    if (mode === "sync") void trigger();
    else changeMode(mode === "live" ? "stopped" : "live");
  }

  const stream = { components: COMPONENTS, ...paceOf(settings, pollDelay) };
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
      <Check
        label="Sync mode"
        value={mode === "sync"}
        onChange={(on) => changeMode(on ? "sync" : "live")}
      />
      <Segmented<Units>
        label="Units"
        value={units}
        choices={[
          ["degrees", "Degrees"],
          ["mils", "Mils"],
        ]}
        onChange={setUnits}
      />
      <button class={mode === "live" ? "" : "primary"} onClick={press}>
        {{ live: "Stop", stopped: "Start", sync: "Trigger" }[mode]}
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
