import { modelOfType, MODELS, settingSpec, type BaudRate } from "@tcm-compass/core";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ModuleProps } from "../../shell/needs-module.js";
import { activity, CALIBRATION } from "../../state/activity.js";
import { applied, hasUnsaved, unsavedNames } from "../../state/module-settings.js";
import { preferences } from "../../state/preferences.js";
import { recording } from "../../state/recording.js";
import { disconnect, link } from "../../state/session.js";
import { Action } from "../../ui/action.js";
import { confirmSave } from "../../ui/confirm-save.js";
import { confirm } from "../../ui/confirm.js";
import { SelectField } from "../../ui/controls.js";
import { Facts, Notice, Panel } from "../../ui/panel.js";
import { settingText } from "../../ui/setting-text.js";

async function leave(): Promise<void> {
  const losses = [
    link.value.state === "lost" && "The module is out of reach, so it cannot be handed back.",
    activity.value === CALIBRATION && "The calibration stops.",
    recording.value && "The log stops, and is kept.",
    hasUnsaved.value && "The module's unsaved changes last only until it loses power.",
  ].filter(Boolean);
  const question = { title: "Disconnect?", body: losses.join(" "), action: "Disconnect" };
  if (!losses.length || (await confirm(question))) await disconnect();
}

function BaudChange({ compass, held }: ModuleProps & { held: BaudRate }): JSX.Element {
  const listed = settingSpec(compass.info.model, "baudRate")!.choices as readonly BaudRate[];
  const choices = [...new Set([...listed, held])].map((rate) => [rate, String(rate)] as const);
  const [baudRate, setBaudRate] = useState(held);
  const inUse = compass.info.baudRate ?? held;
  const awaitsRestart = held !== inUse && !unsavedNames.value.includes("baudRate");
  return (
    <>
      <div class="row fields">
        <SelectField
          label="New baud rate"
          value={baudRate}
          choices={choices}
          onChange={setBaudRate}
        />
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
  const { model, serialNumber, type, revision, port, baudRate, bigEndian } = compass.info;
  const held = applied.value!.baudRate;
  const { label } = MODELS[model];
  const chosen = preferences.value.moduleModel === model;
  const named = modelOfType(type);
  const isContradicted = named !== model && named !== "unknown" && !MODELS[named].ambiguous;
  const facts = {
    Model: chosen ? `${label}, as chosen` : label,
    ...(serialNumber !== undefined && { "Serial number": serialNumber }),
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
      {chosen && isContradicted && (
        <Notice tone="warn">
          The module's type is that of a {MODELS[named].label}. To go by that, disconnect and set
          Model to "Ask the module".
        </Notice>
      )}
      {!chosen && model === "unknown" && (
        <Notice tone="warn">
          Studio does not know this type, so it cannot judge a calibration. If you know the model,
          disconnect and choose it under "Model and timeout".
        </Notice>
      )}
      {held && <BaudChange compass={compass} held={held} />}
      <p class="hint">
        To change modules, disconnect first: one with the same type and firmware and no serial
        number passes for this one, and is given its unsaved settings.
      </p>
    </Panel>
  );
}
