/** Which three columns of a log hold the field. */
import { tcmError } from "@tcm-compass/core";
import { quote } from "../../text/messages.js";
import { nameKey, parseDecimal } from "../../text/values.js";
import type { Warn } from "../cells.js";
import { parseColumn, type Column } from "./titles.js";
import {
  FIELD_UNITS,
  parseFieldName,
  unitIn,
  type FieldName,
  type FieldUnit,
} from "./field-titles.js";
import { motionColumn } from "./motion-titles.js";

/** What a log was found to hold. Columns are numbered from 1. */
export interface LogColumns {
  /** The title of each column, or its first value if the log has no header. */
  names: string[];
  /** The triples that could be the field. */
  candidates: number[][];
  /** The triple that is the field, if that is beyond doubt. */
  field?: number[];
  /** The unit that it is read in. Without one, the values are left as they are. */
  unit?: FieldUnit;
  /** Why there is no `field`, with the columns that were seen. */
  problem?: string;
}

export interface ReadLogOptions {
  /** The field's X, Y and Z, each by its title or its number from 1. Default: told from the titles. */
  columns?: readonly (string | number)[];
  /** The unit of the field, whatever the titles say. */
  unit?: FieldUnit;
  /** Reads only the field, and throws if the log has none or several. */
  fieldOnly?: boolean;
  /**
   * Also reads the time, heading, gyros and accelerometer under other programs' names, such as `yaw`,
   * and with `fieldOnly` too. The time may then count from any start, and the accelerometer be in any unit.
   */
  motion?: boolean;
  /** If the log does not say which columns are the field: given each row's numbers before that is thrown. */
  onNumbers?: (numbers: number[]) => void;
  /** Told of the columns before the first row under them. */
  onColumns?: (columns: LogColumns) => void;
}

const AXES = ["magX", "magY", "magZ"] as const;
const MOST_SHOWN = 40;
/** Such as (20), 20- and 16 384. */
const ODD_NUMBER = /^\(?\d[\d\s.,']*[)-]?$/;
const BARE_AXIS = /^[yz]\s*([([].*)?$/i;

type Triple = FieldName & { at: number[] };

function triplesIn(names: readonly string[]): Triple[] {
  const triples: Triple[] = [];
  const groups = new Map<string, number[][]>();
  let before: FieldName | undefined;
  names.forEach((name, i) => {
    let parsed = parseFieldName(name);
    // In `Mag X, Y, Z` the first title speaks for the other two.
    if (parsed && before?.axis === parsed.axis - 1 && BARE_AXIS.test(name)) {
      const hasOwnTriple = groups.get(parsed.group)?.[before.axis]?.length;
      if (!hasOwnTriple) parsed = { ...before, axis: parsed.axis };
    }
    before = parsed;
    if (!parsed) return;
    const waiting = groups.get(parsed.group) ?? [[], [], []];
    groups.set(parsed.group, waiting);
    waiting[parsed.axis]!.push(i + 1);
    if (waiting.every(({ length }) => length)) {
      triples.push({ ...parsed, at: waiting.map((axis) => axis.shift()!) });
    }
  });
  return triples;
}

/** Bare X, Y and Z give way to a named field, unless they may be its raw or corrected twin. */
function likelyIn(names: readonly string[]): number[][] {
  const triples = triplesIn(names);
  const named = triples.filter(({ claim }) => claim === "named");
  const claims = ["named", "staged", ...(named.every(({ staged }) => staged) ? ["vague"] : [])];
  const likely = triples.filter(({ claim }) => claims.includes(claim)).map(({ at }) => at);
  // Nothing else is measured in tesla, so three such columns need no name.
  const inTesla = names.flatMap((name, i) =>
    /[([]/.test(name) && unitIn(name)?.endsWith("T") ? i + 1 : [],
  );
  const unnamed = inTesla.length === 3 && !inTesla.some((at) => parseFieldName(names[at - 1]!));
  return unnamed && !likely.length ? [inTesla] : likely;
}

export function namesField(names: readonly string[]): boolean {
  return likelyIn(names).length > 0;
}

/** Every three numbers of a row that follow each other. */
function threesIn(values: readonly string[]): number[][] {
  const numeric = values.flatMap((value, i) => (Number.isNaN(parseDecimal(value)) ? [] : i + 1));
  return numeric.slice(2).map((_, i) => numeric.slice(i, i + 3));
}

function listed(items: readonly string[], separator: string): string {
  const more = items.length > MOST_SHOWN ? ` and ${items.length - MOST_SHOWN} more` : "";
  return items.slice(0, MOST_SHOWN).join(separator) + more;
}

type StatedUnit = ReturnType<typeof unitIn>;

/** A unit that is written once, as in `X, Y, Z (mG)`, holds for all three axes. */
function shared(units: readonly StatedUnit[]): StatedUnit[] {
  const [only, ...others] = new Set(units.filter(Boolean));
  if (units.includes("unknown")) return [...units];
  return units.map((unit) => unit ?? (others.length ? "unknown" : only));
}

export class FieldPicker {
  /** Why the last columns gave no field. */
  problem?: string;
  /** Whether the rows only go to `offer`, since no columns are known as the field. */
  undecided = false;

  constructor(
    readonly options: ReadLogOptions,
    private readonly warn: Warn,
  ) {}

  /** A column that is no part of the field, if it is known and wanted. */
  other(title: string): Column | undefined {
    const motion = this.options.motion && motionColumn(title);
    if (motion) return motion;
    const column = parseColumn(title);
    const wanted = !this.options.fieldOnly || /^(mag|logVersion)/.test(column?.field ?? "");
    return wanted ? column : undefined;
  }

  offer(cells: readonly (string | undefined)[]): undefined {
    this.options.onNumbers!(cells.map((cell = "") => parseDecimal(cell)));
  }

  /**
   * The field's columns by their index, or nothing if each column is to speak for itself. `titles`
   * is absent in a log without a header. `values` is a row.
   */
  pick(
    titles: string[] | undefined,
    values: string[],
    line: number,
  ): Map<number, Column> | undefined {
    const found = this.#find(titles, values.slice(0, titles?.length));
    const { field, candidates } = found;
    const units = shared(
      field?.map((at) => this.options.unit ?? unitIn(titles?.[at - 1] ?? "")) ?? [],
    );
    if (units.includes("unknown")) {
      const title = quote(titles![field![units.indexOf("unknown")]! - 1]!);
      found.problem = `The unit of ${title} is not known. Name the field's unit.`;
      delete found.field;
    } else if (field) found.unit = units[0] as FieldUnit | undefined;
    this.problem = found.problem;
    this.options.onColumns?.(found);

    if (found.field) {
      const scales = units.map((unit) => FIELD_UNITS[(unit ?? "uT") as FieldUnit]);
      return new Map(found.field.map((at, i) => [at - 1, { field: AXES[i]!, scale: scales[i]! }]));
    }
    const known = (titles ?? []).map(parseColumn);
    const useless = !known.some((column) => column && !Number.isNaN(column.scale));
    if (useless || this.options.columns || (this.options.fieldOnly && candidates.length)) {
      this.undecided =
        !!this.options.onNumbers && !this.options.columns && !field && candidates.length > 0;
      if (this.undecided) return new Map();
      throw tcmError("BAD_FILE", found.problem!);
    }
    if (candidates.length < 2 || !namesField(titles!)) return undefined;
    // A caller that wants the whole log gets the triple that is named as in our own logs.
    const isPlain = (at: number, i: number): boolean =>
      nameKey(titles![at - 1]!).replace(/ut$/, "") === nameKey(AXES[i]!);
    const plain = candidates.find((triple) => triple.every(isPlain)) ?? [];
    const outcome = plain.length ? `${plain.join()} is read` : "None is read";
    this.warn("field", line, `${found.problem} ${outcome}.`);
    return new Map(plain.map((at, i) => [at - 1, { field: AXES[i]!, scale: 1 }]));
  }

  #find(titles: string[] | undefined, values: string[]): LogColumns {
    const names = titles ?? values;
    const numbered = names.flatMap((name, i) => (name ? `${i + 1} ${quote(name)}` : []));
    const seen = `${titles ? "The columns are" : "Its columns begin with"} ${listed(numbered, ", ")}.`;
    const likely = titles ? likelyIn(titles) : [];
    const triples = triplesIn(titles ?? []);
    const open = triples.length
      ? triples.filter(({ claim }) => claim !== "other").map(({ at }) => at)
      : threesIn(values);
    const isKnown = (at: number): boolean => !!parseColumn(titles?.[at - 1] ?? "");
    const candidates = likely.length
      ? likely
      : open.filter((triple) => triples.length || !triple.some(isKnown));
    const found = { names, candidates };

    if (this.options.columns) {
      const field = this.options.columns.map((wanted) =>
        numberOf(wanted, titles ?? [], names.length),
      );
      const lost = this.options.columns[field.indexOf(0)];
      if (lost !== undefined)
        return { ...found, problem: `No single column is ${quote(String(lost))}. ${seen}` };
      if (field.length === 3 && new Set(field).size === 3) return { ...found, field };
      return { ...found, problem: `The field needs three different columns. ${seen}` };
    }
    const numbers = values.filter(
      (value) => !Number.isNaN(parseDecimal(value)) || ODD_NUMBER.test(value),
    ).length;
    const alone =
      numbers === 3 && (!titles || (titles.filter(Boolean).length === 3 && !titles.some(unitIn)));
    if (candidates.length === 1 && (likely.length || alone))
      return { ...found, field: candidates[0] };

    if (likely.length) {
      const choices = likely.map(
        (at) => `${at.join()} (${at.map((i) => quote(names[i - 1]!)).join(", ")})`,
      );
      return {
        ...found,
        problem: `Several triples of columns could be the field: ${listed(choices, " or ")}.`,
      };
    }
    const cause = titles
      ? "No three columns are named as the magnetic field."
      : "The log has no header to say which columns are the field.";
    return { ...found, problem: `${cause} ${seen}` };
  }
}

/** The number of the one column that is meant, or 0. */
function numberOf(wanted: string | number, titles: readonly string[], count: number): number {
  const text = String(wanted).trim();
  if (/^\d+$/.test(text)) return Number(text) <= count ? Number(text) : 0;
  const withoutUnit = (title: string): string => nameKey(title.replace(/[([].*/, ""));
  const matches = [
    (title: string) => title === text,
    (title: string) => nameKey(title) === nameKey(text),
    (title: string) => withoutUnit(title) === nameKey(text),
  ].map((fits) => titles.flatMap((title, i) => (fits(title) ? i + 1 : [])));
  const [only = 0, ...others] = matches.find(({ length }) => length) ?? [];
  return others.length ? 0 : only;
}
