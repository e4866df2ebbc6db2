import { isTcmError, type Compass } from "@tcm-compass/core";
import { ANGLES } from "../../instruments/angles.js";
import { WATCHED_COMPONENTS, type TestReading } from "./trust.js";

export type Trigger = () => Promise<TestReading>;

/**
 * Puts the module to sleep in sync mode. The reading that this yields shows whether it sends its
 * flags there, so that a trigger is one wake-up and one reading.
 */
export async function enterSyncMode(compass: Compass): Promise<Trigger> {
  try {
    await compass.syncRead(WATCHED_COMPONENTS);
    return () => compass.syncRead(WATCHED_COMPONENTS);
  } catch (error) {
    if (!isTcmError(error, "BAD_REPLY")) throw error;
    await compass.syncRead(ANGLES);
    return () => compass.syncRead(ANGLES);
  }
}
