import { ALL_COMPONENTS, ALL_MOUNTINGS, ALL_SETTINGS } from "@tcm-compass/core";
import type { AnyMounting, AnySettingSpec, ModuleOutput } from "@tcm-compass/core";
import type { Item, Values } from "../state/module-settings.js";

type List = ModuleOutput["components"];

/** The labels of the output's two parts, and of switches whose own would say little. */
const LABELS: Partial<Record<Item, string>> = {
  components: "Component list",
  streaming: "Stream",
  trueNorth: "North reference",
  bigEndian: "Byte order",
  milOutput: "Units",
};

const SWITCH_TEXTS: Partial<Record<Item, [off: string, on: string]>> = {
  trueNorth: ["Magnetic", "True"],
  bigEndian: ["Little-endian", "Big-endian"],
  milOutput: ["Degrees", "Mils"],
};

const SPECS: Partial<Record<Item, AnySettingSpec>> = ALL_SETTINGS;

export function settingLabel(name: Item): string {
  return LABELS[name] ?? SPECS[name]!.label;
}

export function settingText(name: Item, value: Values[Item]): string {
  const unit = SPECS[name]?.unit ?? "";
  if (value === undefined) return "None";
  if (name === "components") return (value as List).map(componentText).join(", ");
  if (name === "mountingRef") return ALL_MOUNTINGS[value as AnyMounting].label;
  if (value === "ahrs") return "AHRS";
  if (typeof value === "object") return `${value.length} custom`;
  if (typeof value === "string") return value[0]!.toUpperCase() + value.slice(1);
  if (typeof value === "number") return unit === "°" ? `${value}°` : `${value} ${unit}`.trim();
  const [off, on] = SWITCH_TEXTS[name] ?? ["Off", "On"];
  return value ? on : off;
}

export function componentText(item: List[number]): string {
  return typeof item === "number" ? `ID ${item}` : ALL_COMPONENTS[item].label;
}

/** The named values as `Facts` shows them. */
export function settingFacts(names: readonly Item[], values: Values): Record<string, string> {
  return Object.fromEntries(
    names.map((name) => [settingLabel(name), settingText(name, values[name])]),
  );
}
