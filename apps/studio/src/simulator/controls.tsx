import { ALL_COMPONENTS, MODELS, type ModelName } from "@tcm-compass/core";
import type { AnyScene } from "@tcm-compass/simulator";
import type { JSX } from "preact";
import { ANGLES, formatAngle } from "../instruments/angles.js";
import { Check, choicesOf, Field, Segmented, SelectField } from "../ui/controls.js";
import { useTicker } from "../ui/hooks.js";
import {
  magnet,
  motion,
  move,
  operator,
  power,
  powered,
  simulator,
  turnTo,
  type Magnet,
} from "./bench.js";

const MODEL_CHOICES = Object.entries(MODELS)
  .filter(([name]) => name !== "unknown")
  .map(([name, { label }]) => [name as ModelName, label] as const);

function Sliders(): JSX.Element {
  useTicker(200);
  const { attitude } = simulator.value;
  return (
    <>
      {ANGLES.map((angle) => {
        const { label, min, max } = ALL_COMPONENTS[angle];
        return (
          <div key={angle} class="field">
            <span>
              {label} <span class="mono">{formatAngle(angle, attitude[angle], "degrees")}°</span>
            </span>
            <input
              type="range"
              aria-label={`Simulated ${angle}`}
              min={min}
              max={angle === "heading" ? max - 1 : max}
              value={Math.round(attitude[angle])}
              onInput={(event) => turnTo({ [angle]: event.currentTarget.valueAsNumber })}
            />
          </div>
        );
      })}
    </>
  );
}

export function SimulatorControls({ onModel }: { onModel(model: ModelName): void }): JSX.Element {
  return (
    <div class="stack">
      <p class="hint">
        Turn it by hand. The heading that it reports is bent by iron until you calibrate.
      </p>
      <SelectField<ModelName>
        caption="Model"
        label="Simulated model"
        value={simulator.value.model}
        choices={MODEL_CHOICES}
        onChange={onModel}
      />
      <Sliders />
      <SelectField<AnyScene["motion"]>
        label="Motion"
        value={motion.value}
        choices={choicesOf({
          still: "Held still",
          turn: "Turning level",
          boat: "Boat at sea",
          tumble: "Tumbling",
        })}
        onChange={move}
      />
      <Field label="Magnet on board">
        <Segmented<Magnet>
          label="Magnet on board"
          value={magnet.value}
          choices={choicesOf({ none: "None", small: "Small", strong: "Strong" })}
          onChange={(next) => (magnet.value = next)}
        />
      </Field>
      <Check
        label="Walk through calibrations"
        value={operator.value}
        onChange={(on) => (operator.value = on)}
      />
      <button class={powered.value ? "" : "primary"} onClick={() => power(!powered.value)}>
        {powered.value ? "Cut power" : "Restore power"}
      </button>
    </div>
  );
}
