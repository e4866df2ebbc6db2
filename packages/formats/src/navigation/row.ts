import type { AnyComponent } from "@tcm-compass/core";
import { cellsOf } from "../log/rows.js";
import type { FamilyReading, NorthReference } from "../readings/reading.js";
import { bestHeading, navigationOf, type NavigationOptions } from "./heading.js";

export interface NavigationRowOptions extends NavigationOptions {
  /** Default heading, pitch and roll. */
  components?: readonly AnyComponent[];
  /** Whether the row has the `disturbed` of its reading. */
  watchField?: boolean;
}

/**
 * The keys of `readingRows`, and `north`, as an object for JSON. The heading is true if that is
 * known. Every row has every key: what is distorted or missing is `null`.
 */
export function navigationRow(
  reading: FamilyReading,
  reference: NorthReference,
  options: NavigationRowOptions = {},
): Record<string, unknown> {
  const { components = ["heading", "pitch", "roll"] } = options;
  const now = navigationOf(reading, reference, options);
  const heading = bestHeading(now);
  // Just short of 360 would be printed as 360.
  const shown = heading !== undefined && Math.fround(heading) === 360 ? 0 : heading;
  // The quaternion holds the heading too.
  const quaternion = heading === undefined ? undefined : reading.quaternion;
  const cells = cellsOf({ ...reading, heading: shown, quaternion }, components, options.watchField);
  const entries = Object.entries(cells).map(([key, value]) => [key, value ?? null]);
  const isTrue = reference.north === "true" || options.declination !== undefined;
  return { ...Object.fromEntries(entries), north: isTrue ? "true" : "magnetic" };
}
