import { MODELS, type ModelName } from "@tcm-compass/core";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { prefer, preferences, REPLY_TIMEOUTS } from "../../state/preferences.js";
import { SelectField, type Choice } from "../../ui/controls.js";

const MODEL_CHOICES: Choice<ModelName | null>[] = [
  [null, "Ask the module"],
  ...Object.entries(MODELS).map(([name, { label }]) => [name as ModelName, label] as const),
];

const TIMEOUT_CHOICES: Choice<number | null>[] = [
  [null, "Follow the link"],
  ...REPLY_TIMEOUTS.map((ms) => [ms, `${ms / 1000} s more`] as const),
];

/** For every kind of port. They stay folded away unless one is in force. */
export function LinkOptions(): JSX.Element {
  const { moduleModel, replyTimeout } = preferences.value;
  const [open] = useState(moduleModel !== null || replyTimeout !== null);
  return (
    <details class="link-options" open={open}>
      <summary>Model and timeout</summary>
      <div class="row fields">
        <SelectField
          label="Model"
          value={moduleModel}
          choices={MODEL_CHOICES}
          onChange={(moduleModel) => prefer({ moduleModel })}
        />
        <SelectField
          label="Timeout"
          value={replyTimeout}
          choices={TIMEOUT_CHOICES}
          onChange={(replyTimeout) => prefer({ replyTimeout })}
        />
      </div>
      <p class="hint">
        Choose a model only if Studio takes yours for another. A round trip of up to 2 s needs no
        longer timeout.
      </p>
    </details>
  );
}
