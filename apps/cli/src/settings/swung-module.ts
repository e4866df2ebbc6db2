import type { Compass } from "@tcm-compass/core";
import type { Deviation } from "@tcm-compass/formats";
import { settingIfAny } from "./if-any.js";

/** What a correction is tied to: the unit, its mounting and its coefficient set. */
export async function swungModule(compass: Compass): Promise<NonNullable<Deviation["module"]>> {
  const { type, serialNumber } = compass.info;
  const mountingRef = await settingIfAny(compass, "mountingRef");
  const magCoeffSet = await settingIfAny(compass, "magCoeffSet");
  return { type, serialNumber, mountingRef, magCoeffSet };
}
