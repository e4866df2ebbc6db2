import type { Angle } from "@tcm-compass/core";

export type Units = "degrees" | "mils";

export const ANGLES = ["heading", "pitch", "roll"] as const satisfies Angle[];

export function fullTurn(units: Units): number {
  return units === "mils" ? 6400 : 360;
}

/** An angle as an instrument shows it: of fixed width, and never 360.0 or a signed zero. */
export function formatAngle(angle: Angle, degrees: number, units: Units): string {
  const decimals = units === "mils" ? 0 : 1;
  const turn = fullTurn(units);
  const rounded = Number(((degrees * turn) / 360).toFixed(decimals));
  if (angle === "heading") return (rounded % turn).toFixed(decimals).padStart(4 + decimals, "0");
  return (rounded < 0 ? "−" : rounded > 0 ? "+" : "") + Math.abs(rounded).toFixed(decimals);
}
