/** Which three columns of a log hold the field. */
import { tcmError } from "@tcm-compass/core";
import { quote } from "../../text/messages.js";
import { isNumber, nameKey, parseDecimal } from "../../text/values.js";
import type { Warn } from "../cells.js";
import { parseColumn, type Column } from "./titles.js";
import { FIELD_UNITS, unitIn, type FieldUnit } from "./field-titles.js";
import { motionColumn } from "./motion-titles.js";
import { likelyTriples, numericTriples, titledTriples } from "./triples.js";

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

export const AXES = ["magX", "magY", "magZ"] as const;
const MOST_SHOWN = 40;
/** Such as (20), 20- and 16 384. */
const ODD_NUMBER = /^\(?\d[\d\s.,']*[)-]?$/;

function listed(items: readonly string[], separator: string): string {
  const more = items.length > MOST_SHOWN ? ` and ${items.length - MOST_SHOWN} more` : "";
  return items.slice(0, MOST_SHOWN).join(separator) + more;
}

type StatedUnit = ReturnType<typeof unitIn>;

/** A unit that is written once, as in `X, Y, Z (mG)`, holds for all three axes. */
function sharedUnits(units: readonly StatedUnit[]): StatedUnit[] {
  const [only, ...others] = new Set(units.filter(Boolean));
  if (units.includes("unknown")) return [...units];
  return units.map((unit) => unit ?? (others.length ? "unknown" : only));
}

export class FieldPicker {
  /** Why the last columns gave no field. */
  problem?: string;
  /** Whether the rows only go to `passNumbers`, since no columns are known as the field. */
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
    const wanted = !this.options.fieldOnly || /^(mag|logVersion)/.test(column?.quantity ?? "");
    return wanted ? column : undefined;
  }

  /** Hands a row to the caller, who may tell the field from its values. */
  passNumbers(cells: readonly (string | undefined)[]): undefined {
    this.options.onNumbers!(cells.map((cell = "") => parseDecimal(cell)));
  }

  /** The column, unless its unit is not known, of which it warns. */
  ifReadable(column: Column | undefined, line: number): Column | undefined {
    if (!column || column.optional || !Number.isNaN(column.scale)) return column;
    this.warn(column.quantity, line, `${column.quantity} has an unknown unit, so it is left out.`);
  }

  /**
   * The field's columns by their index, or nothing if each column's own title decides. `titles`
   * is absent in a log without a header. `values` is a row.
   */
  pick(
    titles: string[] | undefined,
    values: string[],
    line: number,
  ): Map<number, Column> | undefined {
    const found = this.#find(titles, values.slice(0, titles?.length));
    const { field, candidates } = found;
    const units = sharedUnits(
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
      return new Map(
        found.field.map((at, i) => [at - 1, { quantity: AXES[i]!, scale: scales[i]! }]),
      );
    }
    const known = (titles ?? []).map(parseColumn);
    const useless = !known.some((column) => column && !Number.isNaN(column.scale));
    if (useless || this.options.columns || (this.options.fieldOnly && candidates.length)) {
      this.undecided =
        !!this.options.onNumbers && !this.options.columns && !field && candidates.length > 0;
      if (this.undecided) return new Map();
      throw tcmError("BAD_FILE", found.problem!);
    }
    if (candidates.length < 2 || !likelyTriples(titles!).length) return undefined;
    // A caller that wants the whole log gets the triple that is named as in our own logs.
    const isPlain = (at: number, i: number): boolean =>
      nameKey(titles![at - 1]!).replace(/ut$/, "") === nameKey(AXES[i]!);
    const plain = candidates.find((triple) => triple.every(isPlain)) ?? [];
    const outcome = plain.length ? `${plain.join()} is read` : "None is read";
    this.warn("field", line, `${found.problem} ${outcome}.`);
    const scale = FIELD_UNITS[this.options.unit ?? "uT"];
    return new Map(plain.map((at, i) => [at - 1, { quantity: AXES[i]!, scale }]));
  }

  /** The same by title, for a layout in which each value comes with its own. */
  pickByTitle(cells: Map<string, string>, line: number): Map<string, Column> | undefined {
    const titles = [...cells.keys()];
    const field = this.pick(titles, [...cells.values()], line);
    return field && new Map([...field].map(([at, column]) => [titles[at]!, column]));
  }

  #find(titles: string[] | undefined, values: string[]): LogColumns {
    const names = titles ?? values;
    const numbered = names.flatMap((name, i) => (name ? `${i + 1} ${quote(name)}` : []));
    const seen = `${titles ? "The columns are" : "Its columns begin with"} ${listed(numbered, ", ")}.`;
    const likely = likelyTriples(titles ?? []);
    const triples = titledTriples(titles ?? []);
    const open = triples.length
      ? triples.filter(({ claim }) => claim !== "other").map(({ at }) => at)
      : numericTriples(values);
    const isKnown = (at: number): boolean => !!parseColumn(titles?.[at - 1] ?? "");
    const candidates = likely.length
      ? likely
      : open.filter((triple) => triples.length || !triple.some(isKnown));
    const found = { names, candidates };

    if (this.options.columns) {
      const field = this.options.columns.map((wanted) =>
        columnNumber(wanted, titles ?? [], names.length),
      );
      const notFound = this.options.columns[field.indexOf(0)];
      if (notFound !== undefined)
        return { ...found, problem: `No single column is ${quote(String(notFound))}. ${seen}` };
      if (field.length === 3 && new Set(field).size === 3) return { ...found, field };
      return { ...found, problem: `The field needs three different columns. ${seen}` };
    }
    const numbers = values.filter((value) => isNumber(value) || ODD_NUMBER.test(value)).length;
    const onlyThree =
      numbers === 3 && (!titles || (titles.filter(Boolean).length === 3 && !titles.some(unitIn)));
    if (candidates.length === 1 && (likely.length || onlyThree))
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
function columnNumber(wanted: string | number, titles: readonly string[], count: number): number {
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
