import { MOUNTINGS, type Mounting } from "@tcm-compass/core";
import type { JSX } from "preact";
import { MountingPicture } from "../../instruments/mounting-picture.js";
import { edit } from "../../state/module-settings.js";
import { Options } from "../../ui/controls.js";
import { Panel } from "../../ui/panel.js";
import { formValue, Stage } from "./setting-row.js";

const CHOICES = (Object.keys(MOUNTINGS) as Mounting[])
  .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
  .map((mounting) => {
    const content = (
      <>
        <MountingPicture mounting={mounting} />
        {MOUNTINGS[mounting].label}
      </>
    );
    return [mounting, content] as const;
  });

export function MountingPanel(): JSX.Element {
  return (
    <Panel title="Mounting" actions={<Stage name="mountingRef" />}>
      <p class="hint">
        Pick how the board sits in its host: the boat, vehicle or instrument, whose front is marked.
        The arrow is the one printed on the board, dashed where it is on the far face. The twelve
        pictures beyond Standard are unconfirmed for the TCM: check on the Test tab that a level
        host reads level, and that pitch is positive bow up and roll right side down.
      </p>
      <Options
        class="mountings"
        optionClass="card"
        label="Mounting"
        value={formValue("mountingRef")}
        choices={CHOICES}
        onChange={(mountingRef) => edit({ mountingRef })}
      />
    </Panel>
  );
}
