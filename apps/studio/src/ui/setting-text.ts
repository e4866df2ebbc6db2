import { ALL_COMPONENTS, ALL_MOUNTINGS, ALL_SETTINGS } from "@tcm-compass/core";
import type { AnyMounting, AnySettingName, AnySettingSpec, ModuleOutput } from "@tcm-compass/core";
import type { SomeSettings } from "../state/module-settings.js";

/** A label and the words for off and on, where "Off" and "On" would say little. */
const SWITCHES: Partial<Record<AnySettingName, [label: string, off: string, on: string]>> = {
  trueNorth: ["North reference", "Magnetic", "True"],
  bigEndian: ["Byte order", "Little-endian", "Big-endian"],
  milOutput: ["Units", "Degrees", "Mils"],
};

export function settingLabel(name: AnySettingName): string {
  return SWITCHES[name]?.[0] ?? ALL_SETTINGS[name].label;
}

export function settingText(name: AnySettingName, value: SomeSettings[AnySettingName]): string {
  const { unit = "" }: AnySettingSpec = ALL_SETTINGS[name];
  if (value === undefined) return "None";
  if (name === "mountingRef") return ALL_MOUNTINGS[value as AnyMounting].label;
  if (value === "ahrs") return "AHRS";
  if (typeof value === "object") return `${value.length} custom`;
  if (typeof value === "string") return value[0]!.toUpperCase() + value.slice(1);
  if (typeof value === "number") return unit === "°" ? `${value}°` : `${value} ${unit}`.trim();
  const [, off, on] = SWITCHES[name] ?? ["", "Off", "On"];
  return value ? on : off;
}

export function componentText(item: ModuleOutput["components"][number]): string {
  return typeof item === "number" ? `ID ${item}` : ALL_COMPONENTS[item].label;
}

export function listText(components: ModuleOutput["components"]): string {
  return components.map(componentText).join(", ");
}

export function streamText(streaming: boolean): string {
  return streaming ? "On" : "Off";
}

/** The given parts of an output, by their labels. */
export function outputFacts({
  components,
  streaming,
}: Partial<ModuleOutput>): Record<string, string> {
  return {
    ...(components && { "Component list": listText(components) }),
    ...(streaming !== undefined && { Stream: streamText(streaming) }),
  };
}
