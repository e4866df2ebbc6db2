import { checkSettings } from "@tcm-compass/core";
import type { FamilyReading, NorthReference } from "../readings/reading.js";
import { isDistorted } from "../readings/trust.js";

export interface NavigationOptions {
  /** Degrees, east positive. It takes the place of any that the module applies. */
  declination?: number;
}

/** Degrees a second about the forward, right and down axes. */
export type Rates = readonly [x: number, y: number, z: number];

/** In degrees, and not yet wrapped. What is not known, or not to be trusted, is absent. */
export interface Navigation {
  magnetic?: number;
  true?: number;
  variation?: number;
  pitch?: number;
  roll?: number;
  /** Whether the reading comes from a module with gyros, even if they give nothing now. */
  hasGyros: boolean;
  rates?: Rates;
  /** Degrees a second, to starboard positive. */
  rateOfTurn?: number;
}

/** Degrees of pitch. Nearer the vertical, the least wobble is a huge rate of turn. */
const STEEPEST = 85;

function finite(value: number | undefined): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}

function ratesOf(reading: FamilyReading): Rates | undefined {
  const { gyroX = NaN, gyroY = NaN, gyroZ = NaN, headingStatus } = reading;
  const rates = [gyroX, gyroY, gyroZ] as const;
  // In compass mode the status is 0, and the gyros are 0 however the module turns.
  const idle = !headingStatus && rates.every((rate) => rate === 0);
  return rates.every(Number.isFinite) && !idle ? rates : undefined;
}

/** The rate of the heading, which is not that about the module's own Z once it heels. */
function rateOfTurn([, y, z]: Rates, pitch = NaN, roll = NaN): number | undefined {
  if (Math.abs(pitch) > STEEPEST) return undefined;
  const radians = Math.PI / 180;
  const across = y * Math.sin(roll * radians) + z * Math.cos(roll * radians);
  return finite(across / Math.cos(pitch * radians));
}

/** Takes out what the module has added, so that no declination counts twice. */
export function navigationOf(
  reading: FamilyReading,
  { north, appliedDeclination }: NorthReference,
  { declination }: NavigationOptions,
): Navigation {
  if (declination !== undefined) checkSettings({ declination });
  const { heading = NaN, pitch, roll } = reading;
  const rates = ratesOf(reading);
  const applied = north === "true" ? appliedDeclination : undefined;
  const magnetic = isDistorted(reading) || reading.disturbed ? NaN : heading - (applied ?? 0);
  const variation = finite(declination ?? applied);
  return {
    magnetic: finite(magnetic),
    true: finite(magnetic + (variation ?? NaN)),
    variation,
    pitch: finite(pitch),
    roll: finite(roll),
    hasGyros: reading.gyroZ !== undefined,
    rates,
    rateOfTurn: rates && rateOfTurn(rates, pitch, roll),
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
