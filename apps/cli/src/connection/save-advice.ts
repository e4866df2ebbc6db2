import { isTcmError, type Compass } from "@tcm-compass/core";
import { unrestoredWarning } from "@tcm-compass/formats";
import type { PortOptions } from "../options/port-options.js";
import { EXIT } from "../process/failure.js";
import { warn } from "../terminal/output.js";
import { howToSaveWithStream } from "./driver-warnings.js";

type Closed = Pick<Compass, "unrestored">;

/**
 * Call after closing, before any advice to save. Tells whether the module is as it was found, but
 * for the user's changes. If not, a save would store what was borrowed.
 */
export function maySave({ unrestored }: Closed): boolean {
  return unrestored.length === 0;
}

/** Call after closing. Says what could not be put back, if anything, and then fails the command. */
export function warnOfUnrestored(compass: Closed): void {
  if (maySave(compass)) return;
  warn(unrestoredWarning(compass.unrestored));
  process.exitCode = EXIT.failed;
}

/** Whether the driver sent no save, because it had to guess at the stream. Nothing is lost then. */
export function isRefusedOverStream(error: unknown): error is Error {
  return isTcmError(error, "SAVE_FAILED") && error.message.includes("was streaming");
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
