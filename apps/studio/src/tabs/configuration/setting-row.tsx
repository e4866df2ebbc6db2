import { checkSettings, filterDelay, SETTINGS } from "@tcm-compass/core";
import type { SettingName, Settings, SettingSpec } from "@tcm-compass/core";
import type { ComponentChildren, JSX } from "preact";
import { applied, edit, edits, stageOf } from "../../state/module-settings.js";
import { NumberInput, Segmented, Select } from "../../ui/controls.js";
import { Badge } from "../../ui/panel.js";
import { settingLabel, settingText } from "../../ui/setting-text.js";

type Value = Settings[SettingName];

export function formValue<N extends SettingName>(name: N): Settings[N] {
  return { ...applied.value!, ...edits.value }[name];
}

export function isValid(settings: Partial<Settings>): boolean {
  try {
    checkSettings(settings);
    return true;
  } catch {
    return false;
  }
}

export function Stage({ name }: { name: SettingName }): JSX.Element | undefined {
  switch (stageOf(name)) {
    case "edited":
      return <Badge tone="info">Edited, was {settingText(name, applied.value![name])}</Badge>;
    case "applied":
      return <Badge tone="warn">Applied, not saved</Badge>;
    case "saved":
      return <Badge tone="good">Saved</Badge>;
  }
}

interface RowProps {
  label: string;
  help: string;
  problem?: string;
  stage?: ComponentChildren;
  children: ComponentChildren;
}

export function Row({ label, help, problem, stage, children }: RowProps): JSX.Element {
  return (
    <li class="setting">
      <div>
        <div class="row">
          <h3>{label}</h3>
          {stage}
        </div>
        <p class="hint">{help}</p>
        {problem && (
          <p class="problem" role="alert">
            {problem}
          </p>
        )}
      </div>
      <div class="row">{children}</div>
    </li>
  );
}

function Control({ name }: { name: SettingName }): JSX.Element {
  const spec: SettingSpec = SETTINGS[name];
  const value: Value = formValue(name);
  const shared = { label: settingLabel(name), onChange: (next: Value) => edit({ [name]: next }) };
  const listed = spec.format === "Boolean" ? [false, true] : spec.choices;
  if (!listed) {
    return (
      <>
        <NumberInput {...shared} value={value as number} invalid={!isValid({ [name]: value })} />
        {spec.unit && <span class="hint">{spec.unit}</span>}
      </>
    );
  }
  // A filter with coefficients of its own is one more choice, for as long as it is in play.
  const custom = [value, applied.value![name]].filter((held) => typeof held === "object");
  const values = [...listed, ...custom.slice(0, 1)] as Value[];
  const choices = values.map((choice) => [choice, settingText(name, choice)] as const);
  const Chooser = choices.length > 6 ? Select : Segmented;
  return <Chooser<Value> {...shared} value={value} choices={choices} />;
}

/** One setting of the module, drawn from its row in the core's table. */
export function SettingRow({ name }: { name: SettingName }): JSX.Element {
  const { help, format, min, max }: SettingSpec = SETTINGS[name];
  const lag =
    name === "firTaps" ? ` Readings lag by ${filterDelay(formValue(name)).toFixed(2)} s.` : "";
  const problem = isValid({ [name]: formValue(name) })
    ? undefined
    : `Enter a ${format === "Float32" ? "" : "whole "}number from ${min} to ${max}.`;
  return (
    <Row
      label={settingLabel(name)}
      help={help + lag}
      problem={problem}
      stage={<Stage name={name} />}
    >
      <Control name={name} />
    </Row>
  );
}
