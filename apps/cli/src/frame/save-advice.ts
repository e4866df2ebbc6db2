import type { Compass } from "@tcm-compass/core";
import { EXIT } from "./failure.js";
import { warn } from "./output.js";

/**
 * Call after closing. Tells whether the module is as it was found, but for the user's changes. If
 * not, a save would store what was borrowed, so this says not to and fails the command.
 */
export function maySave({ unrestored }: Pick<Compass, "unrestored">): boolean {
  if (unrestored.length === 0) return true;
  warn(
    `Do not save, since ${unrestored.join(", ")} could not be put back. Switch the module off and on.`,
  );
  process.exitCode = EXIT.failed;
  return false;
}
