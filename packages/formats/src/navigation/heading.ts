import { checkSettings } from "@tcm-compass/core";
import type { AnyReading } from "../log/rows.js";
import type { NorthReference } from "../log/writer.js";

export interface NavigationOptions {
  /** Degrees, east positive. It takes the place of any that the module applies. */
  declination?: number;
}

/** In degrees, and not yet wrapped. What is not known, or not to be trusted, is absent. */
export interface Navigation {
  magnetic?: number;
  true?: number;
  variation?: number;
  pitch?: number;
  roll?: number;
}

function finite(value: number | undefined): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}

/** Takes out what the module has added, so that no declination counts twice. */
export function navigationOf(
  { heading = NaN, pitch, roll, distortion, disturbed }: AnyReading,
  { north, appliedDeclination }: NorthReference,
  { declination }: NavigationOptions,
): Navigation {
  if (declination !== undefined) checkSettings({ declination });
  const applied = north === "true" ? appliedDeclination : undefined;
  const magnetic = distortion || disturbed ? NaN : heading - (applied ?? 0);
  const variation = finite(declination ?? applied);
  return {
    magnetic: finite(magnetic),
    true: finite(magnetic + (variation ?? NaN)),
    variation,
    pitch: finite(pitch),
    roll: finite(roll),
  };
}

/** The heading of a format that carries only one: true if that is known, else magnetic. */
export function bestHeading(now: Navigation): number | undefined {
  const heading = now.variation === undefined ? now.magnetic : now.true;
  return heading === undefined || (heading >= 0 && heading < 360) ? heading : wrap(heading, 360);
}

/** Into the range from 0 up to, but not including, `turn`. */
export function wrap(angle: number, turn: number): number {
  return ((angle % turn) + turn) % turn;
}
