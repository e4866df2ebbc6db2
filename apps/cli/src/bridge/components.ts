import { hasComponent, unsupported, type AnyComponent, type Compass } from "@tcm-compass/core";
import { settingIfAny } from "../settings/if-any.js";
import { note } from "../terminal/output.js";
import { GYROS, VECTORS } from "./axes.js";
import type { Format } from "./formats.js";

/** The attitude, and whatever may say that its heading is no good. */
const ATTITUDE = ["heading", "pitch", "roll", "distortion", "headingStatus", "calStatus"] as const;

async function givesRates(compass: Compass, { rates }: Format): Promise<boolean> {
  const { model } = compass.info;
  if (!rates) return false;
  if (!hasComponent(model, "gyroZ")) {
    if (rates === "needed") throw unsupported(model, "gyros, which ROT needs.");
    return false;
  }
  if ((await settingIfAny(compass, "functionalMode")) !== "compass") return true;
  note("In compass mode the gyros give no rates. For them, set functionalMode to ahrs.");
  return false;
}

/** What a format takes from this module. */
export async function componentsOf(format: Format, compass: Compass): Promise<AnyComponent[]> {
  const rates = await givesRates(compass, format);
  return [
    ...ATTITUDE.filter((name) => hasComponent(compass.info.model, name)),
    // The vectors also show whether the gyros are in the vehicle's axes.
    ...(format.vectors || rates ? VECTORS : []),
    ...(rates ? GYROS : []),
  ];
}
