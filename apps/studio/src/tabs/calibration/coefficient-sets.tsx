import { SETTINGS } from "@tcm-compass/core";
import { listCoefficientSets, type CoefficientSets } from "@tcm-compass/magnetics";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ModuleProps } from "../../shell/needs-module.js";
import { exclusively } from "../../state/activity.js";
import { applied, apply, coefficients, hasUnsaved } from "../../state/module-settings.js";
import { announce, attempt } from "../../state/toast.js";
import { Action } from "../../ui/action.js";
import { confirmSave } from "../../ui/confirm-save.js";
import { confirm } from "../../ui/confirm.js";
import { Options } from "../../ui/controls.js";
import { Panel } from "../../ui/panel.js";

const SENSORS = { mag: "Magnetic", accel: "Accelerometer" };
type Sensor = keyof typeof SENSORS;

export function CoefficientSetsPanel({ compass }: ModuleProps): JSX.Element {
  const [listing, setListing] = useState<CoefficientSets | undefined>(undefined);

  async function list(): Promise<void> {
    setListing(
      await exclusively(compass, "The check of the sets", () => listCoefficientSets(compass)),
    );
  }
  async function reset(sensor: Sensor, set: number): Promise<void> {
    const name = `${SENSORS[sensor].toLowerCase()} set ${set}`;
    const body =
      "Its calibration gives way to the factory's. Until you save, switching the module off and on brings back the saved one.";
    if (!(await confirm({ title: `Reset ${name}?`, body, action: "Reset", risky: true }))) return;
    await exclusively(compass, "The reset", () => compass.resetCoefficients(sensor, set));
    // A failed run may have gone into another set.
    if (coefficients.value !== "failed") coefficients.value = "unsaved";
    announce(`Reset ${name}. It is not saved.`);
    if (listing) await list();
  }

  function group(sensor: Sensor): JSX.Element {
    const setting = `${sensor}CoeffSet` as const;
    const selected = applied.value![setting];
    const choices = Array.from({ length: SETTINGS[setting].max + 1 }, (_, set) => {
      const calibrated = listing?.[sensor][set]?.calibrated;
      const state = calibrated === null ? "unknown" : calibrated ? "user" : "free";
      const content = (
        <>
          <span class="mono">{set}</span> {listing && <small>{state}</small>}
        </>
      );
      return [set, content] as const;
    });
    return (
      <div class="field">
        <div class="row">
          <h3>{SENSORS[sensor]} set in use</h3>
          <Action
            class="small push"
            label={`Factory reset of the ${SENSORS[sensor].toLowerCase()} set`}
            run={() => reset(sensor, selected)}
          >
            Factory reset
          </Action>
        </div>
        <Options
          class="sets"
          optionClass="card"
          label={`${SENSORS[sensor]} set in use`}
          value={selected}
          choices={choices}
          onChange={(set) => void attempt(() => apply(compass, { [setting]: set }))}
        />
      </div>
    );
  }

  return (
    <Panel title="Coefficient sets" actions={<Action run={list}>Show which are free</Action>}>
      <p class="hint">Each set holds one calibration, for instance engine on and engine off.</p>
      {group("mag")}
      {group("accel")}
      {listing?.notes.map((note) => (
        <p key={note} class="hint">
          {note}
        </p>
      ))}
      {hasUnsaved.value && (
        <div class="row">
          <Action run={() => confirmSave(compass)}>Save changes</Action>
        </div>
      )}
    </Panel>
  );
}
