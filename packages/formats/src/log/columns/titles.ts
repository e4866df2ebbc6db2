/** What the names and units in a log's header mean. */
import { ALL_COMPONENTS, DEGREES_PER_MIL, hasComponent } from "@tcm-compass/core";
import type { AnyComponent } from "@tcm-compass/core";
import { nameKey } from "../../text/values.js";
import { QUATERNION_PARTS } from "../rows.js";
import { FIELD_UNITS, parseFieldUnit } from "./field-titles.js";

type PlainComponent = Exclude<AnyComponent, "quaternion">;
type QuaternionPart = keyof typeof QUATERNION_PARTS;

/** The columns that are no component, with their units. */
const OTHER_COLUMNS = {
  time: "",
  north: "",
  declination: "°",
  gap: "s",
  disturbed: "",
  moduleHeading: "°",
  logVersion: "",
};

/** What a column can hold. */
export type Quantity = PlainComponent | QuaternionPart | keyof typeof OTHER_COLUMNS;

export interface Column {
  quantity: Quantity;
  /** Turns the column's unit into the module's. NaN if the unit is not known. */
  scale: number;
  /** Named only `x`, `yaw` or the like, so a column with a fuller name is preferred. */
  vague?: boolean;
  /** A cell that is missing or makes no sense is left out without a warning. */
  optional?: boolean;
}

/** By the module's unit: the other units that a file may use. */
const SCALES: Record<string, Record<string, number>> = {
  "°": {
    deg: 1,
    degree: 1,
    degrees: 1,
    mil: DEGREES_PER_MIL,
    mils: DEGREES_PER_MIL,
    rad: 180 / Math.PI,
  },
  "°/s": { dps: 1, degs: 1, degps: 1, s: 1, rads: 180 / Math.PI, radps: 180 / Math.PI },
  "°C": { c: 1, degc: 1, celsius: 1 },
  g: { g: 1, mg: 0.001, ms2: 1 / 9.80665 },
  s: { s: 1 },
};

// prettier-ignore
const ALIASES: Partial<Record<Quantity, string[]>> = {
  time: ["timestamp", "datetime", "utc", "timeutc"],
  heading: ["hdg"], temperature: ["temp"],
  accelX: ["ax", "accx"], accelY: ["ay", "accy"], accelZ: ["az", "accz"],
  magX: ["mx", "bx", "xmag"], magY: ["my", "by", "ymag"], magZ: ["mz", "bz", "zmag"],
};

const QUANTITIES = [
  ...Object.keys(ALL_COMPONENTS).filter(isComponent),
  ...Object.keys(QUATERNION_PARTS),
  ...Object.keys(OTHER_COLUMNS),
] as Quantity[];

/** Whether it is a component that takes one column, as all but the quaternion do. */
export function isComponent(quantity: string): quantity is PlainComponent {
  return quantity !== "quaternion" && Object.hasOwn(ALL_COMPONENTS, quantity);
}

export function isQuaternionPart(quantity: string): quantity is QuaternionPart {
  return Object.hasOwn(QUATERNION_PARTS, quantity);
}

/** Whether a TCM XB lacks it. In other programs' logs such a name may mean another thing. */
export function isBeyondXb(quantity: Quantity): boolean {
  return isQuaternionPart(quantity) || (isComponent(quantity) && !hasComponent("tcm-xb", quantity));
}

function keysOf(quantity: Quantity): string[] {
  const label = isComponent(quantity) ? [ALL_COMPONENTS[quantity].label] : [];
  return [quantity, ...label, ...(ALIASES[quantity] ?? [])].map(nameKey);
}

const BY_KEY = new Map(QUANTITIES.flatMap((name) => keysOf(name).map((key) => [key, name])));

function unitOf(quantity: Quantity): string {
  if (isComponent(quantity)) return ALL_COMPONENTS[quantity].unit;
  return isQuaternionPart(quantity) ? "" : OTHER_COLUMNS[quantity];
}

export function scaleOf(quantity: Quantity, unit: string): number {
  const own = unitOf(quantity);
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
  const quantity = BY_KEY.get(vague ? `mag${key}` : key);
  // An autopilot's `heading_error` is off course, and its `gyro_x` may be in any unit.
  if (quantity && isBeyondXb(quantity) && name.trim().toLowerCase() !== quantity.toLowerCase())
    return undefined;
  // Beside a bare axis, a g is more likely an accelerometer's than gauss.
  const scale = quantity && !(vague && nameKey(unit) === "g") ? scaleOf(quantity, unit) : NaN;
  return quantity && { quantity, scale, vague };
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
    if (column && unitOf(column.quantity) && !Number.isNaN(column.scale)) return column;
  }
  return undefined;
}
