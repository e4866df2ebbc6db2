import { hasComponent, unsupported, type AnyComponent, type Compass } from "@tcm-compass/core";
import { areGyrosOff } from "../readings/warnings.js";
import { note } from "../terminal/output.js";
import type { Format } from "./formats.js";

/** The attitude, and whatever may say that its heading is no good. */
const ATTITUDE = ["heading", "pitch", "roll", "distortion", "headingStatus", "calStatus"] as const;
const VECTORS = ["accelX", "accelY", "accelZ", "magX", "magY", "magZ"] as const;
const GYROS = ["gyroX", "gyroY", "gyroZ"] as const;

async function givesRates(compass: Compass, { rates }: Format): Promise<boolean> {
  const { model } = compass.info;
  if (!rates) return false;
  if (!hasComponent(model, "gyroZ")) {
    if (rates === "needed") throw unsupported(model, "gyros, which ROT needs.");
    return false;
  }
  if (!(await areGyrosOff(compass))) return true;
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
