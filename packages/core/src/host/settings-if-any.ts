import { isTcmError } from "../protocol/errors.js";
import type { AnySettingName, AnySettings } from "../tables/settings.js";
import type { Compass } from "./types.js";

/** Like `compass.settings(names)`, but leaves out any that the model or its firmware lacks. */
export async function settingsIfAny<N extends AnySettingName>(
  compass: Compass,
  names: readonly N[],
): Promise<Partial<Pick<AnySettings, N>>> {
  const settings = {};
  for (const name of names) {
    try {
      Object.assign(settings, await compass.settings([name]));
    } catch (error) {
      if (!isTcmError(error, "UNSUPPORTED")) throw error;
    }
  }
  return settings;
}
