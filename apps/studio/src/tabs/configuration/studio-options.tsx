import { CALIBRATION_METHODS, MODELS, type ModelName } from "@tcm-compass/core";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { namesIn } from "../../state/module-settings.js";
import {
  isPollDelay,
  MAX_POLL_DELAY,
  prefer,
  preferences,
  preferredMethod,
} from "../../state/preferences.js";
import { NumberInput, OFF_ON, Segmented, Select } from "../../ui/controls.js";
import { Panel } from "../../ui/panel.js";
import { Row } from "./setting-row.js";

export function StudioOptions({ moduleModel }: { moduleModel: ModelName }): JSX.Element {
  const { methods } = MODELS[moduleModel];
  const { pollDelay, model } = preferences.value;
  const [refused, setRefused] = useState<number | undefined>(undefined);
  function changeDelay(seconds: number): void {
    setRefused(isPollDelay(seconds) ? undefined : seconds);
    if (isPollDelay(seconds)) prefer({ pollDelay: seconds });
  }
  return (
    <Panel title="Kept in this browser">
      <ul class="list">
        <Row
          label="Poll delay"
          help="Pause between readings on the Test tab in poll mode."
          problem={
            refused === undefined ? undefined : `Enter a number from 0 to ${MAX_POLL_DELAY}.`
          }
        >
          <NumberInput
            label="Poll delay"
            value={refused ?? pollDelay}
            invalid={refused !== undefined}
            onChange={changeDelay}
          />
          <span class="hint">s</span>
        </Row>
        <Row label="3D model" help="Switch it off for weak graphics.">
          <Segmented
            label="3D model"
            value={model}
            choices={OFF_ON}
            onChange={(model) => prefer({ model })}
          />
        </Row>
        <Row label="Calibration method" help="The one that the Calibration tab offers first.">
          <Select
            label="Calibration method"
            value={preferredMethod(moduleModel)}
            choices={namesIn(methods).map((name) => [name, CALIBRATION_METHODS[name].label])}
            onChange={(method) => prefer({ method })}
          />
        </Row>
      </ul>
    </Panel>
  );
}
