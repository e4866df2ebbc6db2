/** What says that readings are not to be trusted. */
import { filterGain, isSoundFilter, type AnySettings } from "@tcm-compass/core";
import type { FamilyReading } from "./reading.js";

/** By heading status. PNI does not define 0, which has been seen with the gyros off. */
const UNCERTAINTIES = ["unknown", "within 2°", "within 10°", "distorted"];
const OVER_10_DEGREES = 3;

/** Whether the module has set its distortion flag, or rates its heading as over 10° uncertain. */
export function isDistorted(reading: Pick<FamilyReading, "distortion" | "headingStatus">): boolean {
  return !!reading.distortion || reading.headingStatus === OVER_10_DEGREES;
}

/** A heading status in a word or two. */
export function describeHeadingStatus(status: number): string {
  return UNCERTAINTIES[status] ?? UNCERTAINTIES[0]!;
}

/** A warning if the filter's taps do not sum to about 1, so that it scales or wipes out readings. */
export function tapsWarning(firTaps: AnySettings["firTaps"] | undefined): string | undefined {
  if (isSoundFilter(firTaps)) return undefined;
  return (
    `The filter's taps sum to ${filterGain(firTaps).toPrecision(3)}, not 1, so filtered readings mean nothing. ` +
    "Another program may have written them in the wrong byte order."
  );
}
