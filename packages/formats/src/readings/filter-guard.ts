import { filterApplies, settingsIfAny, type Compass } from "@tcm-compass/core";
import type { FamilyReading } from "./reading.js";
import { tapsWarning } from "./trust.js";

/**
 * Gives a function that withholds readings which have passed through a filter with absurd taps.
 * It returns a sound reading itself, and of any other only what the filter cannot spoil.
 * `onBadTaps` is called whenever such taps are read, and for each reading that they spoil.
 */
export async function filterGuard(
  compass: Compass,
  onBadTaps: (warning: string, withholds: boolean) => void,
): Promise<(reading: FamilyReading) => Promise<FamilyReading>> {
  /** Why readings are withheld, while they are. */
  let cause: string | undefined;
  let inDoubt = false;

  async function readTaps(): Promise<void> {
    const warning = tapsWarning((await settingsIfAny(compass, ["firTaps"])).firTaps);
    const applies = warning && filterApplies(await settingsIfAny(compass, ["functionalMode"]));
    cause = applies ? warning : undefined;
    inDoubt = false;
    if (warning) onBadTaps(warning, !!cause);
  }

  // A restart brings back the saved taps, which may be better or worse.
  compass.on("gap", ({ reason }) => (inDoubt ||= reason === "link"));
  await readTaps();
  return async (reading) => {
    // If the link fails again, the stream reports it, and the doubt stays.
    if (inDoubt) await readTaps().catch(() => {});
    if (cause) onBadTaps(cause, true);
    const { time, temperature, calStatus } = reading;
    return cause || inDoubt ? { time, temperature, calStatus } : reading;
  };
}
