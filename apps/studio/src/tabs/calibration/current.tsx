import { useSignal } from "@preact/signals";
import type { AnySettingName } from "@tcm-compass/core";
import { isDistorted } from "@tcm-compass/formats";
import type { JSX } from "preact";
import { Readouts } from "../../instruments/readout.js";
import type { ModuleProps } from "../../shell/needs-module.js";
import { applied, coefficients } from "../../state/module-settings.js";
import { useReadings } from "../../state/use-readings.js";
import { useTicker } from "../../ui/hooks.js";
import { Badge, Facts, Panel } from "../../ui/panel.js";
import { settingFacts } from "../../ui/setting-text.js";
import { extrasOf, staleAfter, TEST_COMPONENTS, type TestReading } from "../test/trust.js";

// prettier-ignore
const RELEVANT: AnySettingName[] = ["mountingRef", "trueNorth", "declination", "bigEndian", "milOutput", "firTaps", "userCalNumPoints", "userCalAutoSampling", "hprDuringCal"];

function badgeOf(reading: TestReading): JSX.Element {
  if (reading.distortion) return <Badge tone="bad">Field out of range</Badge>;
  if (isDistorted(reading)) return <Badge tone="bad">Distorted</Badge>;
  // The module may count itself as calibrated after a bad run too.
  if (coefficients.value === "failed") return <Badge tone="bad">In doubt</Badge>;
  if (!reading.calStatus) return <Badge tone="warn">Not calibrated</Badge>;
  return <Badge tone="good">Calibrated</Badge>;
}

export function LiveAttitude({ compass }: ModuleProps): JSX.Element {
  const latest = useSignal<TestReading>();
  const components = [...TEST_COMPONENTS, ...extrasOf(compass.info.model)];
  useReadings(
    compass,
    { components, mode: "poll", rate: 5 },
    (reading) => (latest.value = { ...reading, north: compass.north }),
  );
  useTicker(500);
  const settings = applied.value!;
  const age = (compass.clock.now() - (latest.value?.time ?? 0)) / 1000;
  const limit = staleAfter({ ...settings, acquisitionMode: "poll" }, 0.2, compass.roundTrip);
  const reading = age < limit ? latest.value : undefined;
  const distorted = reading && isDistorted(reading);
  return (
    <Panel title="Live attitude" actions={reading && badgeOf(reading)}>
      <div class={distorted ? "compact trust bad distorted" : "compact"}>
        <Readouts
          attitude={reading}
          units={settings.milOutput ? "mils" : "degrees"}
          north={reading?.north ?? compass.north}
        />
      </div>
    </Panel>
  );
}

export function CurrentConfiguration(): JSX.Element {
  const settings = applied.value!;
  const names = RELEVANT.filter((name) => name in settings);
  return (
    <Panel title="Current configuration">
      <Facts facts={settingFacts(names, settings)} />
      <p class="hint">Set the mounting before you calibrate.</p>
    </Panel>
  );
}
