import { settingsIfAny } from "@tcm-compass/core";
import type { AnySettingName, AnySettings, Compass } from "@tcm-compass/core";

/** Leaves out of `wanted` the settings that this model or its firmware lacks. */
export async function keepSupported(
  compass: Compass,
  wanted: Partial<AnySettings>,
): Promise<Partial<AnySettings>> {
  const held = await settingsIfAny(compass, Object.keys(wanted) as AnySettingName[]);
  return Object.fromEntries(Object.entries(wanted).filter(([name]) => name in held));
}
