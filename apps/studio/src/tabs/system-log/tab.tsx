import type { JSX } from "preact";
import { DecodePanel } from "./decode-panel.js";
import { TrafficPanel } from "./traffic-panel.js";

export function SystemLogTab(): JSX.Element {
  return (
    <>
      <TrafficPanel />
      <DecodePanel />
    </>
  );
}
