import type { Compass, SettingName, Settings } from "@tcm-compass/core";
import { applied, apply, coefficients, save, unsavedNames } from "../state/module-settings.js";
import { announce } from "../state/toast.js";
import { confirm } from "./confirm.js";
import { Facts, Notice } from "./panel.js";
import { settingLabel, settingText } from "./setting-text.js";

export const COEFFICIENT_WARNINGS: Partial<Record<typeof coefficients.value, string>> = {
  failed:
    "The last calibration failed, and the module may still hold its coefficients. Do not steer by " +
    "that set or save until you have calibrated again, or switched the module off and on.",
  doubtful:
    "The link dropped before the new coefficients were saved. If the module lost power, they are " +
    "gone and it is back on the ones saved earlier.",
};

/** A save stores everything that the module holds, so it first lists all that Studio has changed. */
export async function confirmSave(
  compass: Compass,
  changes: Partial<Settings> = {},
): Promise<void> {
  const settings = { ...applied.value!, ...changes };
  const names = [...unsavedNames.value, ...(Object.keys(changes) as SettingName[])];
  const facts = Object.fromEntries(
    names.map((name) => [settingLabel(name), settingText(name, settings[name])]),
  );
  if (coefficients.value === "unsaved") facts.Coefficients = "Changed";
  const warning = COEFFICIENT_WARNINGS[coefficients.value];
  const body = (
    <>
      <p>The module will start with all its present settings and coefficients from now on.</p>
      <Facts facts={facts} />
      {warning && <Notice tone="bad">{warning}</Notice>}
    </>
  );
  if (!(await confirm({ title: "Save to the module?", body, action: "Save", risky: !!warning })))
    return;
  if (Object.keys(changes).length) await apply(compass, changes);
  await save(compass);
  announce("Saved to the module.");
}
