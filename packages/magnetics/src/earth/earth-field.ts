import { tcmError } from "@tcm-compass/core";
import { calculateMagneticField } from "magvar";
import { toDegrees } from "../geometry/angles.js";
import { add, length, scale, subtract, type Vector } from "../geometry/vector.js";

export interface Place {
  /** Degrees, north and east positive. */
  latitude: number;
  longitude: number;
  /** Metres above sea level. Default 0. */
  altitude?: number;
}

export interface EarthField {
  model: string;
  /** Degrees from true to magnetic north, east positive. */
  declination: number;
  /** Degrees by which the field points below the horizon. */
  dip: number;
  /** µT in all, and in the horizontal plane. */
  strength: number;
  horizontal: number;
  /** True north, east and down, in µT. */
  vector: Vector;
  /** Reasons to doubt these figures, or a compass at this place, as sentences. */
  warnings: string[];
}

const MODEL = "WMM2025";
const FIRST_YEAR = 2025;
const END_YEAR = 2030;
/** Years outside the model's span that are answered, with a warning. */
const GRACE_YEARS = 10;
/** Horizontal fields in µT that bound the model's blackout and caution zones. */
const BLACKOUT = 2;
const CAUTION = 6;

/** The Earth's field by the World Magnetic Model 2025, offline. */
export function earthField(place: Place, date: Date = new Date()): EarthField {
  checkRange("Latitude", place.latitude, -90, 90, "°");
  checkRange("Longitude", place.longitude, -180, 360, "°");
  checkRange("Altitude", place.altitude ?? 0, -12_000, 850_000, " m");
  const year = decimalYear(date);
  if (!(year >= FIRST_YEAR - GRACE_YEARS && year < END_YEAR + GRACE_YEARS)) {
    throw tcmError(
      "INVALID_VALUE",
      Number.isNaN(year)
        ? "The date is not valid."
        : `${MODEL} covers ${FIRST_YEAR} to ${END_YEAR - 1} and says nothing useful about ${Math.floor(year)}. Check the date.`,
    );
  }
  // The model is linear in time. Going through two years inside it keeps the library from
  // writing to the console about a year outside.
  const first = fieldInYear(place, FIRST_YEAR);
  const yearly = scale(subtract(fieldInYear(place, FIRST_YEAR + 4), first), 1 / 4);
  const vector = add(first, scale(yearly, year - FIRST_YEAR));
  const horizontal = Math.hypot(vector[0], vector[1]);
  return {
    model: MODEL,
    declination: toDegrees(Math.atan2(vector[1], vector[0])),
    dip: toDegrees(Math.atan2(vector[2], horizontal)),
    strength: length(vector),
    horizontal,
    vector,
    warnings: [...placeWarnings(place, horizontal), ...dateWarnings(year)],
  };
}

function fieldInYear({ latitude, longitude, altitude = 0 }: Place, year: number): Vector {
  const { x, y, z } = calculateMagneticField(year, latitude, longitude, altitude / 1000);
  return scale([x, y, z], 1 / 1000);
}

function decimalYear(date: Date): number {
  const year = date.getUTCFullYear();
  const start = Date.UTC(year, 0);
  return year + (date.getTime() - start) / (Date.UTC(year + 1, 0) - start);
}

function placeWarnings({ latitude }: Place, horizontal: number): string[] {
  const weak = `Near the magnetic pole the horizontal field is only ${horizontal.toFixed(1)} µT`;
  if (horizontal < BLACKOUT) {
    return [`${weak}. Neither a compass nor this declination can be relied on here.`];
  }
  if (horizontal < CAUTION) return [`${weak}. Expect errors in heading and in this declination.`];
  if (Math.abs(latitude) >= 85) {
    return ["Near the geographic pole the declination changes greatly over a short distance."];
  }
  return [];
}

function dateWarnings(year: number): string[] {
  if (year >= FIRST_YEAR && year < END_YEAR) return [];
  const limit =
    year < FIRST_YEAR ? `begins with ${FIRST_YEAR}` : `ends with the year ${END_YEAR - 1}`;
  return [`${MODEL} ${limit}. This value is extrapolated, and its error grows with every year.`];
}

function checkRange(name: string, value: number, min: number, max: number, unit: string): void {
  if (typeof value === "number" && value >= min && value <= max) return;
  throw tcmError("INVALID_VALUE", `${name} must be from ${min} to ${max}${unit}, not ${value}.`);
}
