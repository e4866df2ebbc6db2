import type { JSX } from "preact";
import type { Units } from "../../instruments/angles.js";
import { Horizon } from "../../instruments/horizon.js";
import { ModelView } from "../../instruments/on-demand.js";
import { Readouts } from "../../instruments/readout.js";
import { Rose } from "../../instruments/rose.js";
import { preferences } from "../../state/preferences.js";
import type { Trust } from "./trust.js";

interface InstrumentPanelProps {
  trust: Trust;
  units: Units;
  north: string;
}

export function InstrumentPanel({ trust, units, north }: InstrumentPanelProps): JSX.Element {
  const { tone, flag, detail, reading } = trust;
  return (
    <div class={`stack trust ${tone} ${flag.toLowerCase()}`}>
      <p class="flag">
        <strong role="status">{flag}</strong> {detail}
      </p>
      <Readouts attitude={reading} units={units} north={north} />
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
