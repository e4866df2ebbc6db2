import {
  ALL_SETTINGS,
  checkSettings,
  filterApplies,
  filterDelay,
  isSoundFilter,
  settingSpec,
} from "@tcm-compass/core";
import type { AnySettingName, ModelName } from "@tcm-compass/core";
import type { ComponentChildren, JSX } from "preact";
import { applied, edit, edits, held, stageOf } from "../../state/module-settings.js";
import type { Item, SomeSettings, Values } from "../../state/module-settings.js";
import { NumberInput, Segmented, Select } from "../../ui/controls.js";
import { Badge } from "../../ui/panel.js";
import { settingLabel, settingText } from "../../ui/setting-text.js";

type Value = SomeSettings[AnySettingName];

export function formValue<N extends Item>(name: N): Values[N] {
  return { ...held.value, ...edits.value }[name];
}

/** Only an edit can be wrong: a module may hold more than its manual allows us to write. */
export function isRefused(name: Item, model: ModelName): boolean {
  if (!(name in edits.value && name in ALL_SETTINGS)) return false;
  try {
    checkSettings({ [name]: edits.value[name] }, model);
    return false;
  } catch {
    return true;
  }
}

export function SettingStage({ name }: { name: Item }): JSX.Element | undefined {
  switch (stageOf(name)) {
    case "edited":
      return <Badge tone="info">Edited, was {settingText(name, held.value[name])}</Badge>;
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

interface SettingProps {
  name: AnySettingName;
  model: ModelName;
}

function Control({ name, model }: SettingProps): JSX.Element {
  const spec = settingSpec(model, name)!;
  const value: Value = formValue(name);
  const shared = { label: settingLabel(name), onChange: (next: Value) => edit({ [name]: next }) };
  const listed = spec.format === "Boolean" ? [false, true] : spec.choices;
  if (!listed) {
    return (
      <>
        <NumberInput
          {...shared}
          value={value as number}
          signed={(spec.min ?? 0) < 0}
          invalid={isRefused(name, model)}
        />
        {spec.unit && <span class="hint">{spec.unit}</span>}
      </>
    );
  }
  // An unlisted value, such as a filter's own coefficients, is one more choice while it is in play.
  const values = [...listed] as Value[];
  const unlisted = [value, applied.value![name]].filter((held) => !values.includes(held));
  const choices = [...values, ...unlisted.slice(0, 1)].map(
    (choice) => [choice, settingText(name, choice)] as const,
  );
  const Chooser = choices.length > 6 ? Select : Segmented;
  return <Chooser<Value> {...shared} value={value} choices={choices} />;
}

/** What the filter does under the settings in the form. */
function filterNote(name: AnySettingName): string {
  if (name !== "firTaps" && name !== "flushFilter") return "";
  if (!filterApplies({ functionalMode: formValue("functionalMode") }))
    return " It does nothing in AHRS mode.";
  const taps = formValue("firTaps");
  if (name !== "firTaps" || !isSoundFilter(taps)) return "";
  return ` Readings lag by ${filterDelay(taps!).toFixed(2)} s.`;
}

/** One setting of the module, drawn from its model's row in the core's table. */
export function SettingRow({ name, model }: SettingProps): JSX.Element {
  const { help, format, min, max } = settingSpec(model, name)!;
  const wanted = `Enter a ${format === "Float32" ? "" : "whole "}number from ${min} to ${max}.`;
  return (
    <Row
      label={settingLabel(name)}
      help={help + filterNote(name)}
      problem={isRefused(name, model) ? wanted : undefined}
      stage={<SettingStage name={name} />}
    >
      <Control name={name} model={model} />
    </Row>
  );
}
