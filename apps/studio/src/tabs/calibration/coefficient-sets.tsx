import { hasFrame, settingSpec } from "@tcm-compass/core";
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
import { Options, Select } from "../../ui/controls.js";
import { Panel } from "../../ui/panel.js";

const SENSORS = { mag: "Magnetic", accel: "Accelerometer" };
type Sensor = keyof typeof SENSORS;
type Question = { title: string; body: string; action: string };

const UNTIL_SAVED = "Until you save, switching the module off and on brings back the saved one.";

function setName(sensor: Sensor, set?: number): string {
  const kind = SENSORS[sensor].toLowerCase();
  return set === undefined ? `the ${kind} set` : `${kind} set ${set}`;
}

interface CopyToProps {
  name: string;
  targets: number[];
  copy(to: number): Promise<void>;
}

function CopyTo({ name, targets, copy }: CopyToProps): JSX.Element {
  const [chosen, choose] = useState<number | undefined>(undefined);
  const to = targets.find((set) => set === chosen) ?? targets[0]!;
  return (
    <div class="row">
      <Action class="small" label={`Copy ${name}`} run={() => copy(to)}>
        Copy
      </Action>
      <Select
        label={`Where to copy ${name}`}
        value={to}
        choices={targets.map((set) => [set, `to set ${set}`])}
        onChange={choose}
      />
    </div>
  );
}

export function CoefficientSetsPanel({ compass }: ModuleProps): JSX.Element {
  const { model } = compass.info;
  const settings = applied.value!;
  const [listing, setListing] = useState<CoefficientSets | undefined>(undefined);

  async function list(): Promise<void> {
    setListing(
      await exclusively(compass, "The check of the sets", () => listCoefficientSets(compass)),
    );
  }
  async function replace(
    question: Question,
    done: string,
    change: () => Promise<void>,
  ): Promise<void> {
    if (!(await confirm({ ...question, risky: true }))) return;
    await exclusively(compass, `The ${question.action.toLowerCase()}`, change);
    // A failed run may have gone into another set.
    if (coefficients.value !== "failed") coefficients.value = "unsaved";
    announce(`${done}. It is not saved.`);
    if (listing) await list();
  }
  function reset(sensor: Sensor, set?: number): Promise<void> {
    const name = setName(sensor, set);
    const body = `Its calibration gives way to the factory's. ${UNTIL_SAVED}`;
    return replace({ title: `Reset ${name}?`, body, action: "Reset" }, `Reset ${name}`, () =>
      compass.resetCoefficients(sensor, set),
    );
  }
  function copy(sensor: Sensor, from: number, to: number): Promise<void> {
    const what = `${setName(sensor, from)} to set ${to}`;
    const body = `Whatever set ${to} holds is overwritten. ${UNTIL_SAVED}`;
    return replace({ title: `Copy ${what}?`, body, action: "Copy" }, `Copied ${what}`, () =>
      compass.copyCoefficients(sensor, from, to),
    );
  }

  function group(sensor: Sensor): JSX.Element {
    const setting = `${sensor}CoeffSet` as const;
    const selected = settings[setting];
    const sets = Array.from(
      { length: (settingSpec(model, setting)?.max ?? 0) + 1 },
      (_, set) => set,
    );
    const choices = sets.map((set) => {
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
        {selected !== undefined && (
          <Options
            class="sets"
            optionClass="card"
            label={`${SENSORS[sensor]} set in use`}
            value={selected}
            choices={choices}
            onChange={(set) => void attempt(() => apply(compass, { [setting]: set }))}
          />
        )}
        {selected !== undefined && hasFrame(model, "kCopyCoeffSet") && (
          <CopyTo
            name={setName(sensor, selected)}
            targets={sets.filter((set) => set !== selected)}
            copy={(to) => copy(sensor, selected, to)}
          />
        )}
      </div>
    );
  }

  const hasSets = settings.magCoeffSet !== undefined;
  return (
    <Panel
      title="Coefficient sets"
      actions={hasSets && <Action run={list}>Show which are free</Action>}
    >
      <p class="hint">
        {hasSets
          ? "Each set holds one calibration, for instance engine on and engine off."
          : "This module has no sets to choose from, so each calibration replaces the last."}
      </p>
      {group("mag")}
      {hasFrame(model, "kFactoryAccelCoeff") && group("accel")}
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
