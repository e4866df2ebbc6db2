import { ALL_COMPONENTS, hasComponent, type AnyComponent } from "@tcm-compass/core";
import type { JSX } from "preact";
import { trySimulator } from "../../simulator/launch.js";
import { activity } from "../../state/activity.js";
import { LOG_RATES, prefer, preferences } from "../../state/preferences.js";
import { recording } from "../../state/recording.js";
import { compass } from "../../state/session.js";
import { Action } from "../../ui/action.js";
import { Check, SelectField } from "../../ui/controls.js";
import { Notice, Panel } from "../../ui/panel.js";
import { startRecording } from "./recorder.js";

const NAMES = Object.keys(ALL_COMPONENTS) as AnyComponent[];
const RATES = LOG_RATES.map((rate) => [rate, `${rate} a second`] as const);

export function RecordPanel(): JSX.Element {
  const { logComponents, logRate } = preferences.value;
  const [module, running] = [compass.value, recording.value];
  const offered = NAMES.filter((name) => hasComponent(module?.info.model ?? "tcm-xb", name));
  const chosen = logComponents.filter((name) => offered.includes(name));
  const lacksStatus =
    chosen.includes("heading") &&
    offered.includes("headingStatus") &&
    !chosen.includes("headingStatus");
  function choose(component: AnyComponent, on: boolean): void {
    prefer({
      logComponents: NAMES.filter((name) =>
        name === component ? on : logComponents.includes(name),
      ),
    });
  }
  function advice(): string {
    if (running) return "It goes on while you use other tabs, and is stored every second.";
    if (!module) return "Connect a module to record.";
    return chosen.length
      ? "Stored in this browser, so a reload or a crash keeps it."
      : "Choose at least one component.";
  }
  return (
    <Panel title="Record">
      <fieldset class="components" aria-label="Components" disabled={!!running}>
        {offered.map((name) => (
          <Check
            key={name}
            label={ALL_COMPONENTS[name].label}
            value={logComponents.includes(name)}
            onChange={(on) => choose(name, on)}
          />
        ))}
      </fieldset>
      <div class="row fields">
        <SelectField
          label="Rate"
          value={logRate}
          choices={RATES}
          disabled={!!running}
          onChange={(logRate) => prefer({ logRate })}
        />
        <Action
          class="primary"
          disabled={!module || !chosen.length}
          run={() => (running ? running.stop() : startRecording(module!, chosen, logRate))}
        >
          {running ? "Stop recording" : "Start recording"}
        </Action>
        {!module && <Action run={trySimulator}>Try the simulator</Action>}
      </div>
      <p class="hint">{advice()}</p>
      {lacksStatus && (
        <Notice tone="warn">
          Without Heading status, the log cannot show which headings were distorted.
        </Notice>
      )}
      {running && activity.value && (
        <Notice tone="warn">
          {activity.value} has the module. The log is paused, and will mark the gap.
        </Notice>
      )}
    </Panel>
  );
}
