import { checkSettings, hasComponent, isTcmError, MODELS } from "@tcm-compass/core";
import { modelOfType, settingSpec, unsupported } from "@tcm-compass/core";
import type { AnySettings, ModelName } from "@tcm-compass/core";
import { diffSettings } from "./diff.js";
import type { Profile } from "./profile.js";
import { SETTING_NAMES } from "./setting-text.js";

/** The part of a profile that one module can take. */
export interface FittedProfile extends Profile<AnySettings> {
  /** The rest: a setting's name, or `output`, with a sentence on why. */
  skipped: { name: string; reason: string }[];
}

/** A list with gaps would shift every later value for software that reads by position. */
function outputFault(
  { module, output }: Profile<AnySettings>,
  model: ModelName,
): string | undefined {
  // A TargetPoint3 can start with headingStatus in its list, though no source lists it for that
  // model. Its type string is not known, so a profile of an unknown type may be its own.
  const isOwn = !!module && !MODELS[model].types.length && modelOfType(module.type) === "unknown";
  const lacking = (output?.components ?? []).filter(
    (item) =>
      typeof item === "string" &&
      !hasComponent(model, item) &&
      !(isOwn && item === "headingStatus"),
  );
  return lacking.length ? `${unsupported(model, lacking.join(", ")).message}.` : undefined;
}

/**
 * Splits a profile into what a module can take and the rest. `current` is all of that module's
 * settings. A value out of range throws `INVALID_VALUE`, unless the profile is another model's.
 * Give the module's `type` too, since some types name no model, or the wrong one.
 */
export function fitProfile(
  profile: Profile<AnySettings>,
  model: ModelName,
  current: Partial<AnySettings>,
  type?: string,
): FittedProfile {
  const from = profile.module?.type;
  const isForeign = from !== undefined && from !== type && modelOfType(from) !== model;
  const fitted: FittedProfile = { settings: {}, skipped: [] };
  for (const name of SETTING_NAMES) {
    if (profile.settings[name] === undefined) continue;
    const setting = { [name]: profile.settings[name] };
    try {
      if (current[name] === undefined) {
        throw unsupported(model, settingSpec(model, name) ? `${name} in this firmware` : name);
      }
      checkSettings(setting, model);
      Object.assign(fitted.settings, setting);
    } catch (error) {
      if (!isTcmError(error)) throw error;
      if (error.code === "UNSUPPORTED") fitted.skipped.push({ name, reason: `${error.message}.` });
      // A module may hold more than its manual allows us to write.
      else if (!diffSettings(current, setting).length) continue;
      else if (!isForeign) throw error;
      else
        fitted.skipped.push({ name, reason: `On the ${MODELS[model].label}, ${error.message}.` });
    }
  }
  const reason = outputFault(profile, model);
  if (reason) fitted.skipped.push({ name: "output", reason });
  else if (profile.output) fitted.output = profile.output;
  return fitted;
}
