import { MODELS, type ModelName, type ModuleOutput } from "@tcm-compass/core";
import { describeOutputSaving } from "@tcm-compass/formats";
import type { JSX } from "preact";
import { edit, foundOutput, stageOf } from "../../state/module-settings.js";
import { OFF_ON, Segmented, Select, type Choice } from "../../ui/controls.js";
import { Badge, Panel } from "../../ui/panel.js";
import { componentText } from "../../ui/setting-text.js";
import { formValue, Row, SettingStage } from "./setting-row.js";

type List = ModuleOutput["components"];

function ListEditor({ list, model }: { list: List; model: ModelName }): JSX.Element {
  const change = (components: List): void => edit({ components });
  // A module may send more than its manual lists, so what it came with is always on offer.
  const known = new Set([...MODELS[model].components, ...foundOutput.value!.components]);
  const additions: Choice<List>[] = [...known]
    .filter((item) => !list.includes(item))
    .map((item) => [[...list, item], componentText(item)]);
  function moveUp(at: number): void {
    change([...list.slice(0, at - 1), list[at]!, list[at - 1]!, ...list.slice(at + 1)]);
  }
  return (
    <div class="stack">
      <ol class="component-list" aria-label="Component list">
        {list.map((item, at) => (
          <li key={item} class="row">
            {componentText(item)}
            <button
              class="small push"
              aria-label={`Move ${componentText(item)} up`}
              disabled={at === 0}
              onClick={() => moveUp(at)}
            >
              Up
            </button>
            <button
              class="small"
              aria-label={`Remove ${componentText(item)}`}
              disabled={list.length === 1}
              onClick={() => change(list.filter((other) => other !== item))}
            >
              Remove
            </button>
          </li>
        ))}
      </ol>
      <Select
        label="Add a component"
        value={list}
        choices={[[list, "Add a component…"], ...additions]}
        disabled={!additions.length}
        onChange={change}
      />
    </div>
  );
}

export function OutputForm({ model }: { model: ModelName }): JSX.Element {
  const stage = (name: keyof ModuleOutput): JSX.Element =>
    stageOf(name) === "saved" && !MODELS[model].savesOutput ? (
      <Badge tone="info">Saved, if this model stores it</Badge>
    ) : (
      <SettingStage name={name} />
    );
  return (
    <Panel title="Component list and stream">
      <p class="hint">
        What the module sends to the software that owns it, once Studio has let go.{" "}
        {describeOutputSaving(model)}
      </p>
      <ul class="list">
        <Row
          label="Component list"
          help="The values in each reading. Some software goes by their order."
          stage={stage("components")}
        >
          <ListEditor list={formValue("components")!} model={model} />
        </Row>
        <Row
          label="Stream"
          help="Send readings unasked. This also sets the acquisition mode."
          stage={stage("streaming")}
        >
          <Segmented
            label="Stream"
            value={formValue("streaming")}
            choices={OFF_ON}
            onChange={(streaming) => edit({ streaming })}
          />
        </Row>
      </ul>
    </Panel>
  );
}
