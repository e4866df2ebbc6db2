/** What the names and units in a log's header mean. */
import { ALL_COMPONENTS, hasComponent, type AnyComponent } from "@tcm-compass/core";
import { nameKey } from "../../text/values.js";
import { FIELD_UNITS, parseFieldUnit } from "./field-titles.js";
import { QUATERNION_PARTS } from "../rows.js";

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
  | "moduleHeading"
  | "logVersion";

export interface Column {
  field: Field;
  /** Turns the column's unit into the module's. NaN if the unit is not known. */
  scale: number;
  /** Named only `x`, `yaw` or the like, so a column with a fuller name goes first. */
  vague?: boolean;
  /** A cell that is missing or makes no sense is left out without a word. */
  optional?: boolean;
}

/** By the module's unit: the other units that a file may use. */
const SCALES: Record<string, Record<string, number>> = {
  "°": { deg: 1, degree: 1, degrees: 1, mil: 0.05625, mils: 0.05625, rad: 180 / Math.PI },
  "°/s": { dps: 1, degs: 1, degps: 1, s: 1, rads: 180 / Math.PI, radps: 180 / Math.PI },
  "°C": { c: 1, degc: 1, celsius: 1 },
  g: { g: 1, mg: 0.001, ms2: 1 / 9.80665 },
  s: { s: 1 },
};

// prettier-ignore
const ALIASES: Partial<Record<Field, string[]>> = {
  time: ["timestamp", "datetime", "utc", "timeutc"],
  north: [], declination: [], gap: [], disturbed: [], moduleHeading: [], logVersion: [],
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
  return isQuaternionPart(field) || (isComponent(field) && !hasComponent("tcm-xb", field));
}

function keysOf(field: Field): string[] {
  const label = isComponent(field) ? [ALL_COMPONENTS[field].label] : [];
  return [field, ...label, ...(ALIASES[field] ?? [])].map(nameKey);
}

const FIELDS_BY_KEY = new Map(FIELDS.flatMap((field) => keysOf(field).map((key) => [key, field])));

function unitOf(field: Field): string {
  if (isComponent(field)) return ALL_COMPONENTS[field].unit;
  return field === "declination" || field === "moduleHeading" ? "°" : field === "gap" ? "s" : "";
}

export function scaleOf(field: Field, unit: string): number {
  const own = unitOf(field);
  const key = nameKey(unit.replace("²", "2"));
  if (!own || !key) return 1;
  if (own === "µT") {
    const spelt = parseFieldUnit(unit);
    return spelt ? FIELD_UNITS[spelt] : NaN;
  }
  return Object.hasOwn(SCALES[own]!, key) ? SCALES[own]![key]! : NaN;
}

function columnOf(name: string, unit: string): Column | undefined {
  const key = nameKey(name);
  const vague = /^[xyz]$/.test(key);
  const field = FIELDS_BY_KEY.get(vague ? `mag${key}` : key);
  // An autopilot's `heading_error` is off course, and its `gyro_x` may be in any unit.
  if (field && isLaterField(field) && name.trim().toLowerCase() !== field.toLowerCase())
    return undefined;
  // Beside a bare axis, a g is more likely an accelerometer's than gauss.
  const scale = field && !(vague && nameKey(unit) === "g") ? scaleOf(field, unit) : NaN;
  return field && { field, scale, vague };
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
