import { computed, effect } from "@preact/signals";
import type { AnyComponentValues } from "@tcm-compass/core";
import { FieldWatcher } from "@tcm-compass/magnetics";
import { activity, CALIBRATION } from "./activity.js";
import { applied } from "./module-settings.js";

/** It outlives the Test tab. One made on each return could learn a bent field as normal. */
let watcher = new FieldWatcher();
let calibrated: boolean | undefined;

export function relearnField(): void {
  watcher = new FieldWatcher();
}

// Other coefficients, or another module, give another field.
const sets = computed(
  () => applied.value && `${applied.value.magCoeffSet} ${applied.value.accelCoeffSet}`,
);
sets.subscribe(relearnField);
effect(() => {
  if (activity.value === CALIBRATION) relearnField();
});

/** Judges the next reading, if it has the field. */
export function isDisturbed(reading: Partial<AnyComponentValues> & { time: number }): boolean {
  if (reading.magX === undefined) return false;
  if (reading.calStatus !== calibrated) relearnField();
  calibrated = reading.calStatus;
  return watcher.check(reading).disturbed;
}
