import type { Compass } from "@tcm-compass/core";
import { EXIT } from "./failure.js";
import { warn } from "./output.js";

type Closed = Pick<Compass, "unrestored">;

/** What the driver names that is no setting. */
const IN_WORDS: Record<string, string> = {
  output: "the component list and the stream",
  acquisition: "the acquisition parameters",
  accelFirTaps: "the accelerometer's filter",
};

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
  const names = compass.unrestored.map((name) => IN_WORDS[name] ?? name).join(", ");
  warn(
    `Do not save, since ${names} could not be put back. Switch the module off and on before ` +
      "other software uses it.",
  );
  process.exitCode = EXIT.failed;
}
