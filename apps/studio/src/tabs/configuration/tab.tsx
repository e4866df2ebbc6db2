import { SETTINGS, type SettingName } from "@tcm-compass/core";
import type { ComponentChildren, JSX } from "preact";
import type { ModuleProps } from "../../shell/needs-module.js";
import { exclusively } from "../../state/activity.js";
import {
  apply,
  edit,
  edits,
  hasUnsaved,
  retrieve,
  SETTING_NAMES,
} from "../../state/module-settings.js";
import { announce } from "../../state/toast.js";
import { Action } from "../../ui/action.js";
import { confirmSave } from "../../ui/confirm-save.js";
import { Panel } from "../../ui/panel.js";
import { DeclinationFromPosition } from "./declination.js";
import { MountingPanel } from "./mounting.js";
import { ProfilePanel } from "./profile.js";
import { isValid, SettingRow } from "./setting-row.js";
import { StudioOptions } from "./studio-options.js";

const NORTH: SettingName[] = ["trueNorth", "declination"];
// prettier-ignore
const ACQUISITION: SettingName[] = ["firTaps", "flushFilter", "acquisitionMode", "sampleDelay", "acquireDelay"];
// prettier-ignore
const CALIBRATION: SettingName[] = ["userCalNumPoints", "userCalAutoSampling", "hprDuringCal", "magCoeffSet", "accelCoeffSet"];
const PLACED = ["mountingRef", ...NORTH, ...ACQUISITION, ...CALIBRATION];
/** Whatever the core's table gains shows up here by itself. */
const OTHERS = SETTING_NAMES.filter((name) => !PLACED.includes(name));

function Group(props: {
  title: string;
  names: SettingName[];
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <Panel title={props.title}>
      <ul class="list">
        {props.names.map((name) => (
          <SettingRow key={name} name={name} />
        ))}
        {props.children}
      </ul>
    </Panel>
  );
}

function summary(count: number): string {
  if (!isValid(edits.value)) return "Mend the marked value to go on.";
  if (count)
    return `${count} ${count === 1 ? "edit" : "edits"}, not sent yet. Apply lasts until power-off, Save for good.`;
  if (hasUnsaved.value) return "Applied changes last until power-off, unless you save them.";
  return "This is what the module holds. Nothing is sent until you apply.";
}

function ActionBar({ compass }: ModuleProps): JSX.Element {
  const count = Object.keys(edits.value).length;
  const valid = isValid(edits.value);
  function fillDefaults(): void {
    edit(Object.fromEntries(SETTING_NAMES.map((name) => [name, SETTINGS[name].default])));
  }
  async function reread(): Promise<void> {
    await exclusively(compass, "The retrieval", () => retrieve(compass));
    edits.value = {};
    announce("Read from the module.");
  }
  return (
    <div class="panel row action-bar">
      <p role="status">{summary(count)}</p>
      <div class="row push">
        <button title="Fill the form with the factory settings" onClick={fillDefaults}>
          Defaults
        </button>
        <Action title="Read the module again, and drop the edits" run={reread}>
          Retrieve
        </Action>
        <Action
          class={count ? "primary" : ""}
          disabled={!count || !valid}
          run={() => apply(compass, edits.value)}
        >
          Apply
        </Action>
        <Action
          class={!count && hasUnsaved.value ? "primary" : ""}
          disabled={!valid}
          run={() => confirmSave(compass, edits.value)}
        >
          Save
        </Action>
      </div>
    </div>
  );
}

export function ConfigurationTab({ compass }: ModuleProps): JSX.Element {
  return (
    <>
      <ActionBar compass={compass} />
      <MountingPanel />
      <div class="columns" style={{ "--column": "440px" }}>
        <Group title="North" names={NORTH}>
          <DeclinationFromPosition />
        </Group>
        <Group title="Output" names={OTHERS} />
        <Group title="Filter and acquisition" names={ACQUISITION} />
        <Group title="Calibration" names={CALIBRATION} />
        <StudioOptions />
        <ProfilePanel compass={compass} />
      </div>
    </>
  );
}
