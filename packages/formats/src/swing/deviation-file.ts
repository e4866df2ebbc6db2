/** The file that carries a swing's correction to the commands that apply it. */
import { tcmError } from "@tcm-compass/core";
import { LARGEST_JSON, memberOf, parseObject, type Member } from "../text/json.js";
import { badLine, checkVersion, quote } from "../text/messages.js";
import { nameKey, parseDecimal } from "../text/values.js";

const FORMAT = "tcm-deviation";
const VERSION = 1;
const FOREIGN_FILE = "The file is no correction. Make one with `tcm swing --out`.";
const TERMS = ["A", "B", "C", "D", "E"] as const;
/** Degrees. No swing gives a larger term. */
const LARGEST_TERM = 30;

/** A correction holds only while these stay the same. Each has its words for a message. */
const CONDITIONS = {
  type: "type of module",
  serialNumber: "serial number",
  mountingRef: "mounting",
  magCoeffSet: "coefficient set",
} as const;

export interface Deviation {
  /** Degrees. At compass heading h, add A + B sin h + C cos h + D sin 2h + E cos 2h. */
  coefficients: Record<"A" | "B" | "C" | "D" | "E", number>;
  /** Degrees: the swing's bound on the remaining error, and the declination that it assumed. */
  bound?: number;
  declination?: number;
  /** The module that was swung, as far as it is known. */
  module?: { type?: string; serialNumber?: number; mountingRef?: string; magCoeffSet?: number };
}

export function writeDeviation({ coefficients, bound, declination, module }: Deviation): string {
  const file = { format: FORMAT, version: VERSION, coefficients, bound, declination, module };
  return `${JSON.stringify(file, undefined, 2)}\n`;
}

/** A member that is `null` counts as absent. */
function find(members: Member[] | undefined, key: string): Member | undefined {
  const member = memberOf(members, key);
  return member?.text === "null" ? undefined : member;
}

function numberIn(
  members: Member[] | undefined,
  key: string,
  limit = Infinity,
): number | undefined {
  const member = find(members, key);
  const value = member && parseDecimal(member.text ?? "");
  if (!member || Math.abs(value!) <= limit) return value;
  const range = limit < Infinity ? ` from -${limit} to ${limit}` : "";
  throw badLine(member.line, `${key} is ${quote(member.text ?? "{…}")}, not a number${range}.`);
}

/** Reads what `tcm swing --out` writes. Throws `BAD_FILE` for anything else. */
export function readDeviation(file: string | Uint8Array): Deviation {
  if (file.length > LARGEST_JSON) throw tcmError("BAD_FILE", FOREIGN_FILE);
  const root = parseObject(file);
  const [format, version, terms, module] = ["format", "version", "coefficients", "module"].map(
    (key) => find(root, key),
  );
  if (!format || !terms || nameKey(format.text ?? "") !== nameKey(FORMAT))
    throw tcmError("BAD_FILE", FOREIGN_FILE);
  checkVersion("correction", version?.text, VERSION, (version ?? format).line);
  const coefficients = { A: 0, B: 0, C: 0, D: 0, E: 0 };
  for (const term of TERMS) {
    const value = numberIn(terms.members, term, LARGEST_TERM);
    if (value === undefined) throw badLine(terms.line, `the coefficient ${term} is missing.`);
    coefficients[term] = value;
  }
  return {
    coefficients,
    bound: numberIn(root, "bound"),
    declination: numberIn(root, "declination", 180),
    module: module && {
      type: find(module.members, "type")?.text,
      serialNumber: numberIn(module.members, "serialNumber"),
      mountingRef: find(module.members, "mountingRef")?.text,
      magCoeffSet: numberIn(module.members, "magCoeffSet"),
    },
  };
}

/** Throws `BAD_FILE` if the correction records another unit, mounting or coefficient set. */
export function checkDeviation(
  deviation: Deviation,
  module: NonNullable<Deviation["module"]>,
): void {
  for (const [name, words] of Object.entries(CONDITIONS) as [keyof typeof CONDITIONS, string][]) {
    const [swung, now] = [deviation.module?.[name], module[name]];
    if (swung === undefined || nameKey(String(swung)) === nameKey(String(now))) continue;
    const actual = now === undefined ? "is not known" : `is ${quote(String(now))}`;
    const cause = `The correction is for the ${words} ${quote(String(swung))}, but this module's ${actual}.`;
    throw tcmError("BAD_FILE", `${cause} Swing the compass again.`);
  }
}
