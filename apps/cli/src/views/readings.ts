import { ALL_COMPONENTS, type AnyComponent } from "@tcm-compass/core";
import { describeHeadingStatus, isAngle } from "@tcm-compass/formats";
import type { FamilyReading, NorthReference } from "@tcm-compass/formats";
import { unitsPerDegree } from "../readings/units.js";
import { hasBadStatus } from "../readings/warnings.js";
import { paint } from "../terminal/output.js";
import { round } from "../terminal/text.js";

/** How to show readings. */
export interface ReadingStyle {
  components: readonly AnyComponent[];
  /** Whether the angles of the readings are mils. */
  mils?: boolean;
  /** Whether the readings have `disturbed`. */
  watchField?: boolean;
}

const DECIMALS: Record<string, number> = { g: 3, µT: 2, "°/s": 2 };
const POINTS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];
/** Cells on either side of the middle of a gauge, and degrees to a cell of the heading tape. */
const HALF_WIDTH = 18;
const TAPE_STEP = 5;
const TILT_STEP = 2.5;

export function describeNorth({ north, appliedDeclination }: NorthReference): string {
  return north === "true" ? `true north (declination ${appliedDeclination}°)` : "magnetic north";
}

/** A value with its unit, in a width that stays the same from one reading to the next. */
function formatValue(name: AnyComponent, reading: FamilyReading, mils?: boolean): string {
  const value = reading[name];
  if (value === undefined) return "-";
  if (typeof value === "boolean") return value ? "yes" : "no ";
  if (typeof value === "object") {
    const parts = Object.entries(value);
    return parts
      .map(([axis, part]) => `${axis} ${round(part, 4).toFixed(4).padStart(7)}`)
      .join(" ");
  }
  if (name === "headingStatus") return `${value} (${describeHeadingStatus(value)})`.padEnd(14);
  const { unit } = ALL_COMPONENTS[name];
  const decimals = DECIMALS[unit] ?? 1;
  const rounded = round(value, decimals);
  const shown = (name === "heading" ? rounded % (360 * unitsPerDegree(mils)) : rounded).toFixed(
    decimals,
  );
  if (unit !== "°") return `${shown.padStart(7)} ${unit}`;
  return mils && isAngle(name) ? `${shown.padStart(7)} mil` : `${shown.padStart(6)}°`;
}

/** One line that stands alone, for a pipe. */
export function readingLine(reading: FamilyReading, style: ReadingStyle, north: string): string {
  const cells = style.components.map((name) => {
    const cell = `${name} ${formatValue(name, reading, style.mils)}`;
    return name === "heading" ? `${cell} ${north}` : cell;
  });
  if (style.watchField) cells.push(`disturbed ${reading.disturbed ? "yes" : "no"}`);
  if (hasBadStatus(reading) && !style.components.includes("headingStatus")) cells.push("distorted");
  return `${[new Date(reading.time).toISOString(), ...cells].join("  ").trimEnd()}\n`;
}

/** A compass card seen edge on, with the heading in the middle. */
function tape(heading: number): string {
  const steps = 360 / TAPE_STEP;
  const perPoint = steps / POINTS.length;
  const card = POINTS.map((point) => `${point.padEnd(3)}·  ·`.padEnd(perPoint)).join("");
  const middle = steps + (Math.round(heading / TAPE_STEP) % steps);
  const cells = card.repeat(3);
  return [
    cells.slice(middle - HALF_WIDTH, middle),
    paint("inverse", cells[middle]!),
    cells.slice(middle + 1, middle + HALF_WIDTH + 1),
  ].join("");
}

function gauge(tilt: number): string {
  const offset = Math.max(-HALF_WIDTH, Math.min(HALF_WIDTH, Math.round(tilt / TILT_STEP)));
  const cells = [..."─".repeat(HALF_WIDTH), "┼", ..."─".repeat(HALF_WIDTH)];
  cells[HALF_WIDTH + offset] = "●";
  return cells.join("");
}

function fieldLine({ disturbed }: FamilyReading): string {
  if (!disturbed) return "  No disturbance is seen in the field.";
  return `  ${paint(["bold", "red"], "The field is disturbed. Do not steer by this heading.")}`;
}

function statusLine(reading: FamilyReading): string {
  if (!hasBadStatus(reading)) return "";
  return `  ${paint(["bold", "red"], "The heading is distorted: over 10° uncertain. Do not steer by it.")}`;
}

/** A line for each component, with a picture beside each angle. */
export function readingPanel(reading: FamilyReading, style: ReadingStyle): string[] {
  const { components, mils, watchField } = style;
  const width = Math.max(...components.map((name) => ALL_COMPONENTS[name].label.length));
  const lines = components.map((name) => {
    const { label } = ALL_COMPONENTS[name];
    const value = paint("bold", formatValue(name, reading, mils).padStart(7));
    const line = `  ${label.padEnd(width)}  ${value}`;
    if (!isAngle(name)) return line;
    const degrees = Number(reading[name]) / unitsPerDegree(mils);
    return `${line}   ${name === "heading" ? tape(degrees) : gauge(degrees)}`;
  });
  if (reading.headingStatus !== undefined) lines.push(statusLine(reading));
  return watchField ? [...lines, fieldLine(reading)] : lines;
}
