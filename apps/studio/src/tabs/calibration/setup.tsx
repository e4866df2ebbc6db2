import { ALL_SETTINGS, CALIBRATION_METHODS, MODELS, settingSpec } from "@tcm-compass/core";
import type { CalibrationMethod, MethodSpec, ModelSpec } from "@tcm-compass/core";
import { calibrationWarning, posePattern, type PosePattern } from "@tcm-compass/magnetics";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { ModuleProps } from "../../shell/needs-module.js";
import { applied } from "../../state/module-settings.js";
import { prefer, preferences, preferredMethod } from "../../state/preferences.js";
import { attempt, messageOf } from "../../state/toast.js";
import { Check, Field, NumberInput, Options, Segmented, SelectField } from "../../ui/controls.js";
import type { Choice } from "../../ui/controls.js";
import { useKeys } from "../../ui/hooks.js";
import { Notice, Panel } from "../../ui/panel.js";
import { calibrate } from "./run.js";

function methodChoices({ methods, tiltRange }: ModelSpec): [CalibrationMethod, JSX.Element][] {
  return (Object.keys(methods) as CalibrationMethod[]).map((method) => {
    const { label, use } = CALIBRATION_METHODS[method];
    const ownUse =
      method === "full-range" && tiltRange && `The host can tilt by ${tiltRange}° or more`;
    const content = (
      <>
        <strong>{label}</strong>
        <span class="hint">{ownUse || use}</span>
      </>
    );
    return [method, content];
  });
}

/** The methods whose pattern depends on how far the host can tilt, and the degrees offered first. */
const TILTS: Partial<Record<CalibrationMethod, number>> = { "2d": 5, "limited-tilt": 20 };

function range(min: number, max: number): Choice<number>[] {
  return Array.from({ length: max - min + 1 }, (_, i) => [min + i, String(min + i)]);
}

/** The module's own count if the user has set one that the method takes, or else the method's. */
function usualPoints({ minPoints, points }: MethodSpec, maxPoints: number, held = points): number {
  const isChosen = held !== ALL_SETTINGS.userCalNumPoints.default;
  return isChosen && held >= minPoints && held <= maxPoints ? held : points;
}

function patternOrProblem(...args: Parameters<typeof posePattern>): PosePattern | string {
  try {
    return posePattern(...args);
  } catch (error) {
    return messageOf(error);
  }
}

export function Setup({ compass }: ModuleProps): JSX.Element {
  const settings = applied.value!;
  const { model } = compass.info;
  const { methods, maxPoints } = MODELS[model];
  const { beep } = preferences.value;
  const method = preferredMethod(model);
  const { mag, accel } = CALIBRATION_METHODS[method];
  const pointsFor = (method: CalibrationMethod): number =>
    usualPoints(methods[method]!, maxPoints, settings.userCalNumPoints);
  const [points, setPoints] = useState(pointsFor(method));
  const [tilt, setTilt] = useState(TILTS[method]);
  const [manual, setManual] = useState(settings.userCalAutoSampling === false);
  const [liveAttitude, setLiveAttitude] = useState(settings.hprDuringCal);
  const [chosenSets, chooseSets] = useState({});
  const starting = useRef(false);

  const { magCoeffSet, accelCoeffSet } = { ...settings, ...chosenSets };
  const pattern = patternOrProblem(method, { points, tilt, model });
  const warning = calibrationWarning(model);

  function chooseMethod(next: CalibrationMethod): void {
    prefer({ method: next });
    setPoints(pointsFor(next));
    setTilt(TILTS[next]);
  }
  async function start(): Promise<void> {
    if (typeof pattern === "string" || starting.current) return;
    starting.current = true;
    const options = { manual, liveAttitude, magCoeffSet, accelCoeffSet };
    await attempt(() => calibrate(compass, pattern, options));
    starting.current = false;
  }
  useKeys({ Enter: start });

  const setField = (
    label: string,
    name: "magCoeffSet" | "accelCoeffSet",
    set?: number,
  ): JSX.Element | false =>
    set !== undefined && (
      <SelectField
        label={label}
        value={set}
        choices={range(0, settingSpec(model, name)!.max!)}
        onChange={(set) => chooseSets({ ...chosenSets, [name]: set })}
      />
    );

  return (
    <Panel title="New calibration">
      <p>
        Leave the module installed and move its whole host: the boat, vehicle or instrument. Choose
        by how far that can tilt.
      </p>
      <Options
        class="methods"
        optionClass="card"
        label="Method"
        value={method}
        choices={methodChoices(MODELS[model])}
        onChange={chooseMethod}
      />
      <div class="row fields">
        <Field label="Sampling">
          <Segmented
            label="Sampling"
            value={manual}
            choices={[
              [false, "Automatic"],
              [true, "Manual"],
            ]}
            onChange={setManual}
          />
        </Field>
        <SelectField
          label="Points"
          value={points}
          choices={range(methods[method]!.minPoints, maxPoints)}
          onChange={setPoints}
        />
        {tilt !== undefined && (
          <Field label="Tilt, degrees">
            <NumberInput
              label="Tilt, degrees"
              value={tilt}
              invalid={typeof pattern === "string"}
              onChange={setTilt}
            />
          </Field>
        )}
        {mag && setField("Magnetic set", "magCoeffSet", magCoeffSet)}
        {accel && setField("Accelerometer set", "accelCoeffSet", accelCoeffSet)}
        {liveAttitude !== undefined && (
          <Check label="Live attitude" value={liveAttitude} onChange={setLiveAttitude} />
        )}
        <Check label="Beep at each point" value={beep} onChange={(beep) => prefer({ beep })} />
      </div>
      {warning && <Notice tone="warn">{warning}</Notice>}
      {typeof pattern === "string" && <Notice tone="bad">{pattern}</Notice>}
      {!navigator.wakeLock && (
        <p class="hint touch-only">
          This page cannot keep the screen on, and a phone that locks may drop the link. Turn its
          auto-lock off first.
        </p>
      )}
      <div class="row">
        <button class="primary large" disabled={typeof pattern === "string"} onClick={start}>
          Start calibration<kbd aria-hidden="true">Enter</kbd>
        </button>
        <p class="hint">
          Nothing is saved until you say so.
          {typeof pattern === "object" &&
            pattern.source === "stand-in" &&
            " These poses are our stand-in, and not from PNI's manual."}
        </p>
      </div>
    </Panel>
  );
}
