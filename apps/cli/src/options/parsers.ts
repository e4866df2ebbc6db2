import { InvalidArgumentError } from "commander";

/** Turns the text of an option or argument into a value, or throws a usage error. */
export type Parser<T> = (text: string) => T;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The number that `text` spells in decimal, or NaN. `Number` would also take "" and "0x10". */
export function toNumber(text: string): number {
  const plain = text.trim().replace("−", "-");
  return DECIMAL.test(plain) ? Number(plain) : NaN;
}

export function numberIn(min: number, max: number): Parser<number> {
  return (text) => {
    const value = toNumber(text);
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Give a number from ${min} to ${max}.`);
  };
}

export function integerIn(min: number, max?: number): Parser<number> {
  return (text) => {
    const value = toNumber(text);
    if (Number.isSafeInteger(value) && value >= min && value <= (max ?? Infinity)) return value;
    const range = max === undefined ? `of at least ${min}` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

/** Only marks after a letter are dropped, so that a number keeps its sign. */
function spelling(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/(?<=[a-z])[\s_-]+/g, "");
}

/** One of `choices`, in any case and with any marks between its words, as in a setting's value. */
export function oneOf<const T extends string | number>(choices: readonly T[]): Parser<T> {
  return (text) => {
    const wanted = spelling(text);
    const choice = choices.find((candidate) => spelling(String(candidate)) === wanted);
    if (choice !== undefined) return choice;
    throw new InvalidArgumentError(`Give one of ${choices.join(", ")}.`);
  };
}

/** Some of `choices` with commas between, or `all`. */
export function listOf<const T extends string>(choices: readonly T[]): Parser<T[]> {
  const parse = oneOf<T | "all">([...choices, "all"]);
  return (text) => {
    const items = text.split(",").map(parse);
    return [...new Set(items.flatMap((item) => (item === "all" ? choices : [item as T])))];
  };
}

/** A number and one of `units`, from `least` to `most` of the smallest unit. */
export function quantity(
  units: Record<string, number>,
  [least, most]: [number, number],
  advice: string,
): Parser<number> {
  return (text) => {
    const [, number = "", unit = ""] = /^(.*?)([a-z]*)$/.exec(text.trim().toLowerCase()) ?? [];
    const value = Math.round(toNumber(number) * (units[unit] ?? NaN));
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(advice);
  };
}
