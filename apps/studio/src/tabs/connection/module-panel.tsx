import { BAUD_RATES } from "@tcm-compass/core";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ModuleProps } from "../../shell/needs-module.js";
import { activity, CALIBRATION } from "../../state/activity.js";
import { applied, hasUnsaved, unsavedNames } from "../../state/module-settings.js";
import { recording } from "../../state/recording.js";
import { disconnect, link } from "../../state/session.js";
import { Action } from "../../ui/action.js";
import { confirmSave } from "../../ui/confirm-save.js";
import { confirm } from "../../ui/confirm.js";
import { Field, Select } from "../../ui/controls.js";
import { Facts, Notice, Panel } from "../../ui/panel.js";
import { settingText } from "../../ui/setting-text.js";

export const BAUD_CHOICES = BAUD_RATES.map((rate) => [rate, String(rate)] as const);

async function leave(): Promise<void> {
  const losses = [
    activity.value === CALIBRATION && "The calibration stops.",
    recording.value && "The log stops, and is kept.",
    hasUnsaved.value && "The module's unsaved changes last only until it loses power.",
  ].filter(Boolean);
  const question = { title: "Disconnect?", body: losses.join(" "), action: "Disconnect" };
  if (!losses.length || (await confirm(question))) await disconnect();
}

function BaudChange({ compass }: ModuleProps): JSX.Element {
  const held = applied.value!.baudRate;
  const [baudRate, setBaudRate] = useState(held);
  const inUse = compass.info.baudRate ?? held;
  const awaitsRestart = held !== inUse && !unsavedNames.value.includes("baudRate");
  return (
    <>
      <div class="row fields">
        <Field label="New baud rate">
          <Select
            label="New baud rate"
            value={baudRate}
            choices={BAUD_CHOICES}
            onChange={setBaudRate}
          />
        </Field>
        <Action disabled={baudRate === held} run={() => confirmSave(compass, { baudRate })}>
          Change and save
        </Action>
      </div>
      {awaitsRestart && (
        <Notice tone="info">
          Switch the module off and on to move to {held} baud. Studio follows by itself.
        </Notice>
      )}
    </>
  );
}

export function ModulePanel({ compass }: ModuleProps): JSX.Element {
  // A reconnection may bring a new rate.
  const lost = link.value.state === "lost";
  const { type, revision, port, baudRate, bigEndian } = compass.info;
  const facts = {
    Type: type,
    Firmware: revision,
    Port: port,
    "Baud rate": lost ? "Searching" : (baudRate ?? "Unknown"),
    "Byte order": settingText("bigEndian", bigEndian),
    North: settingText("trueNorth", compass.north === "true"),
  };
  return (
    <Panel title="Module" actions={<Action run={leave}>Disconnect</Action>}>
      <Facts facts={facts} />
      <BaudChange compass={compass} />
      <p class="hint">
        To change modules, disconnect first: a module that appears on a lost link is given this
        one's unsaved settings. A TCM has no documented way to tell its serial number or board
        version.
      </p>
    </Panel>
  );
}
