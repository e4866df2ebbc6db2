/** The core's wire tables as source text, without the labels and help that they derive from. */
import * as wire from "../../core/src/protocol/wire.js";

type TableName = keyof typeof wire;

/** The receive path reads these. The rest become functions, whose text stays in flash. */
const IN_RAM: readonly string[] = ["MAX_LENGTHS", "FLOAT_NAMES", "FLAG_NAMES"];

const FORMATS = [
  ...new Set([
    ...Object.values(wire.SETTING_ROWS).map((row) => row[0]),
    ...Object.values(wire.LAYOUTS).flatMap((layout) => Object.values(layout ?? {})),
    "Float64",
  ]),
];

/** The number that stands for each name of a frame, a format or a power state. */
export const CODES = new Map<unknown, number>([
  ...Object.entries(wire.FRAME_IDS),
  ...FORMATS.map((format, index) => [format, index] as const),
  ["awake", 1],
  ["asleep", 2],
]);

/** Names that users write as strings, and the tables hold as keys. */
export const ROW_NAMES = [wire.SETTING_ROWS, wire.METHOD_ROWS].flatMap(Object.keys);

export function staysInFlash(name: string): boolean {
  return !IN_RAM.includes(name);
}

function literal(name: TableName): string {
  if (name === "NUMBER_TYPES") {
    const used = FORMATS.filter((format) => format in wire.NUMBER_TYPES);
    return JSON.stringify(Object.fromEntries(used.map((f) => [CODES.get(f), wire[name][f]])));
  }
  if (name === "MAX_LENGTHS") {
    const count = Math.max(...Object.values(wire.FRAME_IDS)) + 1;
    return `new Uint16Array([${wire[name].slice(0, count)}])`;
  }
  return JSON.stringify(wire[name], (_, value: unknown) => CODES.get(value) ?? value);
}

export function declareTable(name: string): string {
  return `var ${name} = ${staysInFlash(name) ? "() => " : ""}(${literal(name as TableName)});`;
}
