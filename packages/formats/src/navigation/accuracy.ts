/** How far a calibrated module's angles may be out, by PNI's data sheets. */
import type { ModelName } from "@tcm-compass/core";
import type { FamilyReading } from "../readings/reading.js";

/** Standard deviations in degrees. */
export interface Accuracy {
  heading: number;
  tilt: number;
}

const HEADING: Partial<Record<ModelName, number>> = {
  "tcm-xb": 0.3,
  trax2: 0.3,
  tcm3: 0.5,
};
/** The Prime's, which is the family's worst. It stands in where we know no figure. */
const OTHER_HEADING = 1;
const TILT = 0.2;
const STEEP = { pitch: 65, heading: 0.5 };
const AHRS: Accuracy = { heading: 2, tilt: 2 };
const WITHIN_10_DEGREES = 2;

function dataSheet({ headingStatus, pitch = 0 }: FamilyReading, model: ModelName): Accuracy {
  // In compass mode the status is 0.
  if (headingStatus) return AHRS;
  const least = Math.abs(pitch) > STEEP.pitch ? STEEP.heading : 0;
  return { heading: Math.max(HEADING[model] ?? OTHER_HEADING, least), tilt: TILT };
}

/** The user's figures take the place of the data sheet's, unless the heading status is worse. */
export function accuracyOf(
  reading: FamilyReading,
  model: ModelName,
  given: Partial<Accuracy>,
): Accuracy {
  const usual = dataSheet(reading, model);
  const doubt = reading.headingStatus === WITHIN_10_DEGREES ? 10 : 0;
  return {
    heading: Math.max(given.heading ?? usual.heading, doubt),
    tilt: given.tilt ?? usual.tilt,
  };
}
