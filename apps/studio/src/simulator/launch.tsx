import { computed, signal } from "@preact/signals";
import type { ModelName } from "@tcm-compass/core";
import type { JSX } from "preact";
import { compass, connectWith, disconnect } from "../state/session.js";
import { onDemand, part } from "../ui/on-demand.js";

const PORT_NAME = "Simulator";

const loadBench = part(() => import("./bench.js"));
const Controls = onDemand(async () => (await import("./controls.js")).SimulatorControls);

// On a narrow page the panel sits above the tab, so it is folded away.
const wide = matchMedia("(min-width: 1001px)");
const hasRoom = signal(wide.matches);
wide.addEventListener("change", () => (hasRoom.value = wide.matches));

export const isSimulated = computed(() => compass.value?.info.port === PORT_NAME);

export function trySimulator(): Promise<void> {
  return connectWith(async () => ({
    transport: (await loadBench()).simulator.value.transport({ name: PORT_NAME }),
  })).then(() => {
    // The failure, if there is one, is told on the Connection tab.
    if (!compass.value) location.hash = "connection";
  });
}

async function switchModel(model: ModelName): Promise<void> {
  await disconnect();
  (await loadBench()).replaceModule(model);
  await trySimulator();
}

export function SimulatorDock(): JSX.Element | null {
  if (!isSimulated.value) return null;
  return (
    <aside class="panel simulator" aria-label="Simulator">
      <details open={hasRoom.value}>
        <summary class="caption">Simulated module</summary>
        <Controls onModel={switchModel} />
      </details>
    </aside>
  );
}
