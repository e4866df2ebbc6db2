/** What the names and units in a log's header mean. */
import { ALL_COMPONENTS, COMPONENTS, type AnyComponent } from "@tcm-compass/core";
import { nameKey } from "../text/values.js";
import { QUATERNION_PARTS } from "./rows.js";

type PlainComponent = Exclude<AnyComponent, "quaternion">;
type QuaternionPart = keyof typeof QUATERNION_PARTS;

export type Field =
  | PlainComponent
  | QuaternionPart
  | "time"
  | "north"
  | "declination"
  | "gap"
  | "disturbed"
  | "logVersion";

export interface Column {
  field: Field;
  /** Turns the column's unit into the module's. NaN if the unit is not known. */
  scale: number;
  /** Named only `x`, `y` or `z`, so a column with a fuller name goes first. */
  vague?: boolean;
}

/** By the module's unit: the other units that a file may use. */
const SCALES: Record<string, Record<string, number>> = {
  "°": { deg: 1, degree: 1, degrees: 1, mil: 0.05625, mils: 0.05625, rad: 180 / Math.PI },
  "°/s": { dps: 1, degs: 1, degps: 1, s: 1, rads: 180 / Math.PI, radps: 180 / Math.PI },
  "°C": { c: 1, degc: 1, celsius: 1 },
  g: { g: 1, mg: 0.001, ms2: 1 / 9.80665 },
  µT: { ut: 1, microtesla: 1, nt: 0.001, mg: 0.1, gauss: 100, raw: 1, counts: 1, lsb: 1 },
  s: { s: 1 },
};

// prettier-ignore
const ALIASES: Partial<Record<Field, string[]>> = {
  time: ["timestamp", "datetime", "utc", "timeutc"],
  north: [], declination: [], gap: [], disturbed: [], logVersion: [],
  heading: ["hdg"], temperature: ["temp"],
  accelX: ["ax", "accx"], accelY: ["ay", "accy"], accelZ: ["az", "accz"],
  magX: ["mx", "bx", "xmag"], magY: ["my", "by", "ymag"], magZ: ["mz", "bz", "zmag"],
};

const FIELDS = [
  ...Object.keys(ALL_COMPONENTS).filter(isComponent),
  ...Object.keys(QUATERNION_PARTS),
  ...Object.keys(ALIASES),
] as Field[];

/** Whether a field is the whole of a component. */
export function isComponent(field: string): field is PlainComponent {
  return field !== "quaternion" && Object.hasOwn(ALL_COMPONENTS, field);
}

export function isQuaternionPart(field: string): field is QuaternionPart {
  return Object.hasOwn(QUATERNION_PARTS, field);
}

/** Whether only later models have it. In other programs' logs such a name may mean another thing. */
export function isLaterField(field: Field): boolean {
  return isQuaternionPart(field) || (isComponent(field) && !(field in COMPONENTS));
}

function fieldNamed(key: string): Field | undefined {
  return FIELDS.find(
    (field) =>
      nameKey(field) === key ||
      ALIASES[field]?.includes(key) ||
      (isComponent(field) && nameKey(ALL_COMPONENTS[field].label) === key),
  );
}

function unitOf(field: Field): string {
  if (isComponent(field)) return ALL_COMPONENTS[field].unit;
  return field === "declination" ? "°" : field === "gap" ? "s" : "";
}

export function scaleOf(field: Field, unit: string): number {
  const own = unitOf(field);
  // U+FFFD is a `µ` or `°` from a legacy code page.
  const key = nameKey(unit.replace(/[µμ\ufffd](?=T)/i, "u").replace("²", "2"));
  if (!own || !key) return 1;
  return Object.hasOwn(SCALES[own]!, key) ? SCALES[own]![key]! : NaN;
}

function columnOf(name: string, unit: string): Column | undefined {
  const key = nameKey(name);
  const vague = /^[xyz]$/.test(key);
  const field = fieldNamed(vague ? `mag${key}` : key);
  // An autopilot's `heading_error` is off course, and its `gyro_x` may be in any unit.
  if (field && isLaterField(field) && name.trim().toLowerCase() !== field.toLowerCase())
    return undefined;
  return field && { field, scale: scaleOf(field, unit), vague };
}

/** Reads `magX`, `Mag X (µT)`, `mag_x_uT` and the like. Gives nothing for a foreign column. */
export function parseColumn(title: string): Column | undefined {
  if (!title || title.length > 64) return undefined;
  const bracketed = /^(.*?)[([](.*)[)\]]$/.exec(title);
  if (bracketed) return columnOf(bracketed[1]!, bracketed[2]!);
  const whole = columnOf(title, "");
  if (whole) return whole;
  for (const { index } of [...title.matchAll(/[_ /-]|(?<=[a-z])(?=[A-Z])/g)].reverse()) {
    const column = columnOf(title.slice(0, index), title.slice(index));
    // `heading_target` is another column, not a heading in an unknown unit.
    if (column && unitOf(column.field) && !Number.isNaN(column.scale)) return column;
  }
  return undefined;
}
