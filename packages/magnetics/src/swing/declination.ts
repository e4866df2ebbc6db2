/** The declination that a swing uses, and how far to trust it. */
import { tcmError } from "@tcm-compass/core";
import { earthField } from "../earth/earth-field.js";
import { fixesWith, type TrackFix } from "./track.js";

export interface Declination {
  degrees: number;
  /** The model's standard error. */
  error?: number;
  warnings: string[];
}

/** An earlier date comes from a clock that was never set, or a receiver whose week rolled over. */
const EARLIEST = Date.UTC(2015, 0);

export function declinationAlong(track: readonly TrackFix[]): Declination {
  const placed = fixesWith(track, "latitude", "longitude");
  const { time = 0, latitude, longitude } = placed[placed.length >> 1] ?? {};
  if (latitude === undefined || longitude === undefined) {
    throw tcmError("INVALID_VALUE", "The track has no positions, so give the declination.");
  }
  const dated = time >= EARLIEST;
  const field = earthField({ latitude, longitude }, dated ? new Date(time) : new Date());
  const undated = "The track has no recent date, so the declination is today's.";
  return {
    degrees: Math.round(100 * field.declination) / 100,
    // The error model that is published with WMM2025.
    error: Math.hypot(0.26, 5.417 / field.horizontal),
    warnings: [...field.warnings, ...(dated ? [] : [undated])],
  };
}

export function declinationCaveat(degrees: number, error?: number): string {
  const value = `${Math.abs(degrees).toFixed(2)}° ${degrees < 0 ? "W" : "E"}`;
  const origin = error
    ? `by the World Magnetic Model, good to about ${error.toFixed(1)}°`
    : "as given";
  return `An error in the declination passes for A. It was taken as ${value}, ${origin}.`;
}
