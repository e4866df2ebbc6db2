import { isTcmError, type Compass } from "@tcm-compass/core";
import type { PortOptions } from "../options/port-options.js";
import { assumedStream, howToSaveWithStream } from "./driver-warnings.js";

/**
 * Call after closing, before any advice to save. Tells whether the module is as it was found, but
 * for the user's changes. If not, a save would store what was borrowed.
 */
export function maySave({ unrestored }: Compass): boolean {
  return unrestored.length === 0;
}

/** While its guess at the stream stands, the driver refuses before it sends a save. Nothing is lost. */
export function isRefusedOverStream(error: unknown): error is Error {
  return isTcmError(error, "SAVE_FAILED") && !!assumedStream();
}

/** Saves. A refusal over the stream names the commands that get past it. */
export async function saveModule(compass: Compass, options: PortOptions): Promise<void> {
  try {
    await compass.save();
  } catch (error) {
    if (!isRefusedOverStream(error)) throw error;
    error.message =
      "Nothing was saved, since it is not known whether the module was streaming. Keep its " +
      `power on, and run ${howToSaveWithStream(options)}. Either also stores every setting and ` +
      "calibration in force.";
    throw error;
  }
}
