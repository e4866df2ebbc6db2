import { computed, signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { compass } from "../state/session.js";
import { ConnectionTab } from "../tabs/connection/tab.js";
import { onDemand } from "../ui/on-demand.js";
import { NeedsModule, type ModuleProps } from "./needs-module.js";

interface Tab {
  id: string;
  name: string;
  View: FunctionComponent;
}

function withModule(
  purpose: string,
  load: () => Promise<FunctionComponent<ModuleProps>>,
): FunctionComponent {
  const View = onDemand(load);
  return () =>
    compass.value ? <View compass={compass.value} /> : <NeedsModule purpose={purpose} />;
}

export const TABS: readonly Tab[] = [
  { id: "connection", name: "Connection", View: ConnectionTab },
  {
    id: "configuration",
    name: "Configuration",
    View: withModule(
      "set its mounting, north reference and filter",
      async () => (await import("../tabs/configuration/tab.js")).ConfigurationTab,
    ),
  },
  {
    id: "calibration",
    name: "Calibration",
    View: withModule(
      "survey its mounting spot and calibrate out the iron around it",
      async () => (await import("../tabs/calibration/tab.js")).CalibrationTab,
    ),
  },
  {
    id: "test",
    name: "Test",
    View: withModule(
      "watch its heading, pitch and roll",
      async () => (await import("../tabs/test/tab.js")).TestTab,
    ),
  },
  {
    id: "log",
    name: "Log Data",
    View: onDemand(async () => (await import("../tabs/log/tab.js")).LogTab),
  },
  {
    id: "graph",
    name: "Graph",
    View: withModule(
      "plot the field that it measures, with and without its calibration",
      async () => (await import("../tabs/graph/tab.js")).GraphTab,
    ),
  },
  {
    id: "system-log",
    name: "System Log",
    View: onDemand(async () => (await import("../tabs/system-log/tab.js")).SystemLogTab),
  },
];

const hash = signal(location.hash);
addEventListener("hashchange", () => (hash.value = location.hash));

export const currentTab = computed(
  () => TABS.find(({ id }) => `#${id}` === hash.value) ?? TABS[0]!,
);
