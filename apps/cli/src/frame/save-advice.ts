import type { Compass } from "@tcm-compass/core";
import { unrestoredWarning } from "@tcm-compass/formats";
import { EXIT } from "./failure.js";
import { warn } from "./output.js";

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
