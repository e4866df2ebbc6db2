import { parseSetting } from "@tcm-compass/formats";
import { parseLongitude } from "@tcm-compass/magnetics";
import { usageError } from "../process/failure.js";

/** Reads a declination spelled as any setting is, or as a longitude: east or west, up to 180°. */
export function parseDeclination(text: string, name: string): number {
  try {
    return parseSetting("declination", text);
  } catch {
    try {
      return parseLongitude(text);
    } catch {
      throw usageError(
        `${name} must be from -180 to 180 degrees, with a sign or a side but not both, such as ` +
          "13.1, -10.5, 10,5W or 10°30'W.",
      );
    }
  }
}
