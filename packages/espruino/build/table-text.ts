/** Table data as source text, and the code that finds one entry without making the rest. */

/** A step from a table towards a value: a known key, or the name of a parameter that holds one. */
export type Step = { key: string } | { parameter: string };

export interface Style {
  /** Whether the bundle can read this key. */
  keeps(key: string): boolean;
  /** The number that stands for a string, if one does. */
  codeOf(text: string): number | undefined;
  /** Gives code that makes the list with these items. */
  list(items: string[]): string;
}

type Data = Record<string, unknown>;

/** Values that one look-up may make and throw away, each of which takes two or three blocks. */
const MOST_VALUES = 20;

const isRecord = (value: unknown): value is Data =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function keyText(key: string, style: Style): string {
  return /^\d+$/.test(key) ? key : textOf(key, style);
}

export function textOf(value: unknown, style: Style): string {
  if (value instanceof Uint16Array) {
    const used = value.subarray(0, value.findLastIndex(Boolean) + 1);
    return `new Uint16Array([${used}])`;
  }
  if (Array.isArray(value)) return style.list(value.map((item) => textOf(item, style)));
  if (typeof value === "string") return JSON.stringify(style.codeOf(value) ?? value);
  if (!isRecord(value)) return String(value);
  const kept = Object.keys(value).filter(style.keeps);
  return `({${kept.map((key) => `${keyText(key, style)}:${textOf(value[key], style)}`)}})`;
}

/** `total` says that only the listed keys can come, so that the last needs no test. */
function chooseBy(parameter: string, entries: [string, string][], total: boolean): string {
  if (total && entries.every(([key, text]) => key === text)) return parameter;
  const keysByText = new Map<string, string[]>();
  for (const [key, text] of entries) keysByText.set(text, [...(keysByText.get(text) ?? []), key]);
  const groups = [...keysByText].sort((a, b) => a[1].length - b[1].length);
  const otherwise = total ? groups.pop()![0] : "undefined";
  const tests = groups
    .filter(([text]) => text !== otherwise)
    .map(([text, keys]) => `${keys.map((key) => `${parameter}==${key}`).join("||")}?${text}:`);
  const chain = `(${tests.join("")}${otherwise})`;

  const defined = entries.filter(([, text]) => text !== "undefined");
  const indexed = `({${defined.map((entry) => entry.join(":"))}})[${parameter}]`;
  const isSmall = indexed.split(/[:,]/).length <= 2 * MOST_VALUES && !/\w\(/.test(indexed);
  return isSmall && indexed.length < chain.length ? indexed : chain;
}

/** Code for `finish(value[step][step]…)`. */
export function lookUpText(
  value: unknown,
  [step, ...rest]: Step[],
  style: Style,
  finish: (found: unknown) => unknown,
): string {
  if (!step || value === undefined) return textOf(finish(value), style);
  if ("key" in step) return lookUpText((value as Data)[step.key], rest, style, finish);
  if (Array.isArray(value) && !rest.length) return `${textOf(value, style)}[${step.parameter}]`;
  const entries = Object.entries(value as Data).map(([key, row]): [string, string] => [
    keyText(key, style),
    lookUpText(row, rest, style, finish),
  ]);
  // With a step to follow, a missing key would have thrown.
  return chooseBy(step.parameter, entries, rest.length > 0);
}
