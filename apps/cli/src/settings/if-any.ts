import { isTcmError, type AnySettingName, type AnySettings, type Compass } from "@tcm-compass/core";

/** A setting's value, or nothing if the model or its firmware lacks it. */
export async function settingIfAny<N extends AnySettingName>(
  compass: Compass,
  name: N,
): Promise<AnySettings[N] | undefined> {
  try {
    return (await compass.settings([name]))[name];
  } catch (error) {
    if (isTcmError(error, "UNSUPPORTED")) return undefined;
    throw error;
  }
}

/** Those of `wanted` that this module has. */
export async function thatItHas(
  compass: Compass,
  wanted: Partial<AnySettings>,
): Promise<Partial<AnySettings>> {
  const kept = { ...wanted };
  for (const name of Object.keys(wanted) as AnySettingName[]) {
    if ((await settingIfAny(compass, name)) === undefined) delete kept[name];
  }
  return kept;
}
