import { tcmError } from "@tcm-compass/core";

/** What any row of `QUIRKS`, `FAULTS` or `ANY_SCENE` may hold. */
export interface SwitchSpec {
  readonly default: boolean | number | string;
  readonly choices?: readonly (number | string)[];
  /** The range of a number. `min` is 0 unless given. */
  readonly min?: number;
  readonly max?: number;
  readonly unit?: string;
  readonly help: string;
}

export type SwitchValues<Table extends Record<string, SwitchSpec>> = {
  -readonly [N in keyof Table]: Table[N] extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Table[N]["default"] extends boolean
      ? boolean
      : Table[N]["default"] extends number
        ? number
        : string;
};

/** A value for each row. Rows named in `Added` may be left out, as older programs do. */
export type SwitchLiteral<
  Table extends Record<string, SwitchSpec>,
  Added extends keyof Table,
> = Omit<SwitchValues<Table>, Added> & Partial<SwitchValues<Table>>;

/** Describes the values that `spec` allows, or gives false if `value` is one of them. */
function unmetRequirement(spec: SwitchSpec, value: unknown): string | false {
  const { choices, min = 0, max } = spec;
  if (choices) return !choices.includes(value as string) && `one of ${choices.join(", ")}`;
  if (typeof spec.default === "boolean") return typeof value !== "boolean" && "true or false";
  if (max !== undefined) {
    const fits = typeof value === "number" && value >= min && value <= max;
    return !fits && `a number from ${min} to ${max}`;
  }
  return !(typeof value === "string" && /^[^\u0100-\uffff]{4}$/.test(value)) && "4 characters";
}

export function checkSwitch(name: string, spec: SwitchSpec, value: unknown): void {
  const wanted = unmetRequirement(spec, value);
  if (!wanted) return;
  const shown = typeof value === "number" ? value : JSON.stringify(value);
  throw tcmError("INVALID_VALUE", `${name} must be ${wanted}, not ${shown}`);
}

export function checkOneOf(name: string, choices: SwitchSpec["choices"], value: unknown): void {
  checkSwitch(name, { default: "", choices, help: "" }, value);
}

export function checkNumber(name: string, value: unknown, min: number, max: number): void {
  checkSwitch(name, { default: 0, min, max, help: "" }, value);
}

/** Gives a value for every row of `table`. Throws `INVALID_VALUE` if a change does not fit. */
export function withDefaults<Table extends Record<string, SwitchSpec>>(
  table: Table,
  changes: Partial<SwitchValues<Table>> = {},
): SwitchValues<Table> {
  const names = Object.keys(table);
  const values = Object.fromEntries(names.map((name) => [name, table[name]!.default]));
  for (const [name, value] of Object.entries(changes)) {
    checkOneOf("A switch", names, name);
    if (value === undefined) continue;
    checkSwitch(name, table[name]!, value);
    values[name] = value;
  }
  return values as SwitchValues<Table>;
}
