import type { ModelName } from "@tcm-compass/core";
import { isDistorted } from "@tcm-compass/formats";
import type { JSX } from "preact";
import type { Units } from "../../instruments/angles.js";
import { Horizon } from "../../instruments/horizon.js";
import { ModelView } from "../../instruments/on-demand.js";
import { Readouts } from "../../instruments/readout.js";
import { Rose } from "../../instruments/rose.js";
import { relearnField } from "../../state/field-watch.js";
import { preferences } from "../../state/preferences.js";
import { Extras } from "./extras.js";
import type { Trust } from "./trust.js";

interface InstrumentPanelProps {
  trust: Trust;
  units: Units;
  north: string;
  model: ModelName;
}

export function InstrumentPanel({ trust, units, north, model }: InstrumentPanelProps): JSX.Element {
  const { tone, flag, detail, reading } = trust;
  const bent = reading?.disturbed && !isDistorted(reading);
  return (
    <div class={`stack trust ${tone} ${bent ? "distorted" : flag.toLowerCase()}`}>
      <p class="flag">
        <strong role="status">{flag}</strong> {detail}{" "}
        {flag === "Disturbed" && (
          <button class="small" onClick={relearnField}>
            Take this field as normal
          </button>
        )}
      </p>
      <Readouts attitude={reading} units={units} north={north} />
      <Extras model={model} reading={reading} />
      <div class="dials">
        <Rose heading={reading?.heading} units={units} />
        <Horizon attitude={reading} units={units} />
        {preferences.value.model && (
          <ModelView
            label="3D model of the attitude, seen from the south"
            pose={reading}
            fallback={<p class="hint">The 3D model needs WebGL, which this browser lacks.</p>}
          />
        )}
      </div>
    </div>
  );
}
