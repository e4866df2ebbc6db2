/** What says that readings are not to be trusted. */
import type { Settings } from "@tcm-compass/core";
import type { FamilyReading } from "../log/rows.js";

/** By heading status. PNI does not define 0, which has been seen with the gyros off. */
const UNCERTAINTIES = ["unknown", "within 2°", "within 10°", "distorted"];
const OVER_10_DEGREES = 3;

/** Whether the module itself disowns the heading: by its flag, or as over 10° uncertain. */
export function isDistorted(reading: Pick<FamilyReading, "distortion" | "headingStatus">): boolean {
  return !!reading.distortion || reading.headingStatus === OVER_10_DEGREES;
}

/** A heading status in a word or two. */
export function describeHeadingStatus(status: number): string {
  return UNCERTAINTIES[status] ?? UNCERTAINTIES[0]!;
}

/** A warning if the filter's taps do not sum to about 1, so that it scales or wipes out readings. */
export function tapsWarning(firTaps: Settings["firTaps"] | undefined): string | undefined {
  if (typeof firTaps !== "object" || firTaps.length === 0) return undefined;
  const gain = firTaps.reduce((sum, tap) => sum + tap, 0);
  if (Math.abs(gain - 1) <= 0.01) return undefined;
  return (
    `The filter's taps sum to ${gain.toPrecision(3)}, not 1, so filtered readings mean nothing. ` +
    "Another program may have written them in the wrong byte order."
  );
}
