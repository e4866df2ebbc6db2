import { ALL_MOUNTINGS, settingSpec, type AnyMounting, type ModelName } from "@tcm-compass/core";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { MountingPicture } from "../../instruments/mounting-picture.js";
import { applied, edit } from "../../state/module-settings.js";
import { Options } from "../../ui/controls.js";
import { Panel } from "../../ui/panel.js";
import { formValue, SettingStage } from "./setting-row.js";

/** The module may hold a mounting that its manual does not list. */
function mountingChoices(model: ModelName, held: AnyMounting): [AnyMounting, JSX.Element][] {
  const listed = settingSpec(model, "mountingRef")!.choices as readonly AnyMounting[];
  return [...new Set([...listed, held])]
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .map((mounting) => [
      mounting,
      <>
        <MountingPicture mounting={mounting} />
        {ALL_MOUNTINGS[mounting].label}
      </>,
    ]);
}

export function MountingPanel({ model }: { model: ModelName }): JSX.Element {
  const held = applied.value!.mountingRef!;
  const choices = useMemo(() => mountingChoices(model, held), [model, held]);
  return (
    <Panel title="Mounting" actions={<SettingStage name="mountingRef" />}>
      <p class="hint">
        Pick how the board sits in its host: the boat, vehicle or instrument, whose front is marked.
        The arrow is the one printed on the board, dashed where it is on the far face. The pictures
        beyond Standard are unconfirmed: check on the Test tab that a level host reads level, and
        that pitch is positive bow up and roll right side down.
      </p>
      <Options
        class="mountings"
        optionClass="card"
        label="Mounting"
        value={formValue("mountingRef")}
        choices={choices}
        onChange={(mountingRef) => edit({ mountingRef })}
      />
    </Panel>
  );
}
