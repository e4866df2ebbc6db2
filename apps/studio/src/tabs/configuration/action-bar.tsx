import { settingSpec } from "@tcm-compass/core";
import type { JSX } from "preact";
import type { ModuleProps } from "../../shell/needs-module.js";
import { exclusively } from "../../state/activity.js";
import { applied, apply, coefficients, edit, edits } from "../../state/module-settings.js";
import { hasUnsaved, namesIn, retrieve } from "../../state/module-settings.js";
import { announce } from "../../state/toast.js";
import { unrestored } from "../../state/unrestored.js";
import { Action } from "../../ui/action.js";
import { COEFFICIENT_WARNINGS, confirmSave } from "../../ui/confirm-save.js";
import { isRefused } from "./setting-row.js";

const isInDoubt = (): boolean => coefficients.value in COEFFICIENT_WARNINGS;

function summary(count: number, valid: boolean, savable: boolean): string {
  if (!valid) return "Mend the marked value to go on.";
  if (!savable) return "Nothing can be saved until the module has been put back.";
  if (count)
    return `${count} ${count === 1 ? "edit" : "edits"}, not sent yet. Apply lasts until power-off, Save for good.`;
  if (isInDoubt()) return "Heed the warning above before you save.";
  if (hasUnsaved.value) return "Applied changes last until power-off, unless you save them.";
  return "This is what the module holds. Nothing is sent until you apply.";
}

export function ActionBar({ compass }: ModuleProps): JSX.Element {
  const { model } = compass.info;
  const count = namesIn(edits.value).length;
  const valid = !namesIn(edits.value).some((name) => isRefused(name, model));
  const savable = !unrestored.value.length;
  function fillDefaults(): void {
    const names = namesIn(applied.value!);
    edit(Object.fromEntries(names.map((name) => [name, settingSpec(model, name)!.default])));
  }
  async function reread(): Promise<void> {
    await exclusively(compass, "The retrieval", () => retrieve(compass));
    edits.value = {};
    announce("Read from the module.");
  }
  return (
    <div class="panel row action-bar">
      <p role="status">{summary(count, valid, savable)}</p>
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
          class={!count && hasUnsaved.value && savable && !isInDoubt() ? "primary" : ""}
          disabled={!valid || !savable}
          run={() => confirmSave(compass, edits.value)}
        >
          Save
        </Action>
      </div>
    </div>
  );
}
