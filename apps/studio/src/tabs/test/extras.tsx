import { ALL_COMPONENTS, type AnyComponent, type ModelName } from "@tcm-compass/core";
import { describeHeadingStatus } from "@tcm-compass/formats";
import type { JSX } from "preact";
import { formatAngle } from "../../instruments/angles.js";
import { applied } from "../../state/module-settings.js";
import { Facts } from "../../ui/panel.js";
import { extrasOf, type TestReading } from "./trust.js";

function textOf(name: AnyComponent, value: number | undefined): string {
  if (value === undefined) return "–––";
  if (name === "headingStatus") return `${value}: ${describeHeadingStatus(value)}`;
  if (name === "headingError") return `${value.toFixed(1)}° rms`;
  // A rate has a sign, as a pitch does.
  return `${formatAngle("pitch", value, "degrees")} ${ALL_COMPONENTS[name].unit}`;
}

interface ExtrasProps {
  model: ModelName;
  reading?: TestReading;
}

/** What some models tell beside the attitude. */
export function Extras({ model, reading }: ExtrasProps): JSX.Element | null {
  const names = extrasOf(model);
  if (!names.length) return null;
  // Gyros that are off may read 0, which would pass for a host at rest.
  const gyrosOff = applied.value!.functionalMode === "compass";
  const facts = names.map((name) => [
    ALL_COMPONENTS[name].label,
    gyrosOff && name.startsWith("gyro") ? "Gyro off" : textOf(name, reading?.[name]),
  ]);
  return (
    <div class="extras">
      <Facts facts={Object.fromEntries(facts)} />
    </div>
  );
}
