import { MOUNTINGS, SETTINGS } from "@tcm-compass/core";
import type { Mounting, SettingName, Settings, SettingSpec } from "@tcm-compass/core";

/** A label and the words for off and on, where "Off" and "On" would say little. */
const SWITCHES: Partial<Record<SettingName, [label: string, off: string, on: string]>> = {
  trueNorth: ["North reference", "Magnetic", "True"],
  bigEndian: ["Byte order", "Little-endian", "Big-endian"],
  milOutput: ["Units", "Degrees", "Mils"],
};

export function settingLabel(name: SettingName): string {
  return SWITCHES[name]?.[0] ?? SETTINGS[name].label;
}

export function settingText(name: SettingName, value: Settings[SettingName]): string {
  const { unit = "" }: SettingSpec = SETTINGS[name];
  if (name === "mountingRef") return MOUNTINGS[value as Mounting].label;
  if (typeof value === "object") return `${value.length} custom`;
  if (typeof value === "string") return value[0]!.toUpperCase() + value.slice(1);
  if (typeof value === "number") return unit === "°" ? `${value}°` : `${value} ${unit}`.trim();
  const [, off, on] = SWITCHES[name] ?? ["", "Off", "On"];
  return value ? on : off;
}
