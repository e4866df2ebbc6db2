import type { Compass } from "@tcm-compass/core";
import { describeOutputSaving, unrestoredWarning } from "@tcm-compass/formats";
import { driverWarnings } from "../state/driver-warnings.js";
import {
  apply,
  coefficients,
  held,
  namesIn,
  OUTPUT_ITEMS,
  save,
  settlesStream,
  unsavedNames,
} from "../state/module-settings.js";
import type { Values } from "../state/module-settings.js";
import { announce } from "../state/toast.js";
import { leftBehind, unrestored } from "../state/unrestored.js";
import { confirm } from "./confirm.js";
import { Facts, Notice } from "./panel.js";
import { settingFacts } from "./setting-text.js";

export const COEFFICIENT_WARNINGS: Partial<Record<typeof coefficients.value, string>> = {
  failed:
    "The last calibration failed or was cut short, and the module may hold its coefficients. " +
    "Calibrate again, or switch the module off and on, before you save or steer by it.",
  doubtful:
    "The readings broke off before the new coefficients were saved. If the module lost power, " +
    "they are gone and it is back on the ones saved earlier.",
  saveFailed:
    "The save failed, and the new coefficients may be lost. Another save could store the old " +
    "ones and still report success. Check the supply, and then calibrate, reset or copy again.",
};

const LEFT_BEHIND =
  "The last module was not handed back as it was found. If this is the same one, switch it off " +
  "and on and connect again first, or the save stores what Studio left in it.";

const STREAM_UNSETTLED =
  "Nothing was saved. First choose, at the top of the page, whether the module is to stream.";

const STREAM_RUNS =
  "The module streams, and a save may make it do so from every power-up. If a stopped program " +
  "left that stream running, first set Stream to Off under Configuration.";

/** A save stores everything that the module holds, so it first lists all that Studio has changed. */
export async function confirmSave(compass: Compass, changes: Values = {}): Promise<void> {
  if (unrestored.value.length) throw new Error(unrestoredWarning(unrestored.value));
  if (driverWarnings.value.STREAM_ASSUMED && !settlesStream(changes)) {
    scrollTo(0, 0);
    throw new Error(STREAM_UNSETTLED);
  }
  const edited = namesIn(changes);
  const values = { ...held.value, ...changes };
  const names = [...unsavedNames.value, ...edited];
  const keepsStream = values.streaming && !names.includes("streaming");
  if (keepsStream) names.push(...OUTPUT_ITEMS);
  const ofOutput = OUTPUT_ITEMS.some((name) => names.includes(name));
  const facts = settingFacts(names, values);
  if (coefficients.value === "unsaved") facts.Coefficients = "Changed";
  const warning = [COEFFICIENT_WARNINGS[coefficients.value], leftBehind.value.length && LEFT_BEHIND]
    .filter(Boolean)
    .join(" ");
  const body = (
    <>
      <p>The module will start with all its present settings and coefficients from now on.</p>
      <Facts facts={facts} wide={ofOutput} />
      {ofOutput && <p class="hint">{describeOutputSaving(compass.info.model)}</p>}
      {keepsStream && <Notice tone="warn">{STREAM_RUNS}</Notice>}
      {warning && <Notice tone="bad">{warning}</Notice>}
    </>
  );
  if (!(await confirm({ title: "Save to the module?", body, action: "Save", risky: !!warning })))
    return;
  if (edited.length) await apply(compass, changes);
  await save(compass);
  announce("Saved to the module.");
}
