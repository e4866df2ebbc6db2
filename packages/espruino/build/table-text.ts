/** Table data as source text, and the code that finds one entry without making the rest. */

/** A step from a table towards a value: a known key, or a parameter that holds one. */
export type Step = { key: string } | { parameter: string; isIncludes?: boolean };

type Data = Record<string, unknown>;
type Entry = [key: string, text: string];

/** A list with more text than this gets a function, which its uses share. */
export const LONGEST_INLINE = 30;

const isRecord = (value: unknown): value is Data =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const shortest = (texts: string[]): string => texts.sort((a, b) => a.length - b.length)[0]!;

function listsIn(value: unknown): unknown[][] {
  if (Array.isArray(value)) return [value];
  return isRecord(value) ? Object.values(value).flatMap(listsIn) : [];
}

export class TableWriter {
  /** The name of each function that the texts call, by its parameters and body. */
  readonly functions = new Map<string, string>();

  /** Each table's keys, by whose places the look-ups go. The longest lists come first. */
  private readonly keyLists: string[][];
  private readonly lists: string[][];

  constructor(
    tables: unknown[],
    private readonly isRead: (field: string) => boolean,
    private readonly codeOf: (text: string) => number | undefined,
  ) {
    const byLength = (a: unknown[], b: unknown[]): number => b.length - a.length;
    this.keyLists = tables.filter(isRecord).map(Object.keys).sort(byLength);
    this.lists = [...this.keyLists, ...tables.flatMap(listsIn)]
      .filter((list) => list.every((item) => typeof item !== "object"))
      .map((list) => list.map((item) => this.text(item)))
      .sort(byLength);
  }

  share(parameters: string[], text: string): string {
    const key = `(${parameters}) { return ${text}; }`;
    if (!this.functions.has(key)) this.functions.set(key, `table$${this.functions.size}`);
    return this.functions.get(key)!;
  }

  text(value: unknown): string {
    if (value instanceof Uint16Array) {
      return `new Uint16Array([${value.subarray(0, value.findLastIndex(Boolean) + 1)}])`;
    }
    if (Array.isArray(value)) return this.list(value.map((item) => this.text(item)));
    if (typeof value === "string") return JSON.stringify(this.codeOf(value) ?? value);
    if (!isRecord(value)) return String(value);
    const keys = Object.keys(value);
    const kept = this.keyListWith(keys) ? keys : keys.filter(this.isRead);
    return `({${kept.map((key) => `${this.keyText(key)}:${this.text(value[key])}`)}})`;
  }

  /** Code for `finish(value[step][step]…)`. */
  lookUp(value: unknown, [step, ...rest]: Step[], finish: (found: unknown) => unknown): string {
    if (!step || value === undefined) return this.text(finish(value));
    if ("key" in step) return this.lookUp((value as Data)[step.key], rest, finish);
    const { parameter } = step;
    if (step.isIncludes) {
      const items = value as string[];
      const listed = `[${items.map((item) => this.text(item))}].includes(${parameter})`;
      const entries = items.map((item): Entry => [item, "true"]);
      const isNames = items.length && items.every((item) => typeof item === "string");
      return isNames ? shortest([listed, this.choose(parameter, entries, "false")]) : listed;
    }
    if (Array.isArray(value) && !rest.length) return `${this.text(value)}[${parameter}]`;
    const entries = Object.entries(value as Data).map(([key, row]): Entry => [
      key,
      this.lookUp(row, rest, finish),
    ]);
    // With a step to follow, a missing key would have thrown, so any answer will do for it.
    return this.choose(parameter, entries, rest.length ? undefined : "undefined");
  }

  private keyText(key: string): string {
    return /^\d+$/.test(key) ? key : this.text(key);
  }

  private keyListWith(keys: string[]): string[] | undefined {
    return this.keyLists.find((list) => keys.every((key) => list.includes(key)));
  }

  private list(items: string[]): string {
    if (`${items}`.length <= LONGEST_INLINE) return `[${items}]`;
    const whole = this.lists.find((list) => `,${list},`.includes(`,${items},`)) ?? items;
    const from = whole.findIndex((_, at) => `${whole.slice(at, at + items.length)}` === `${items}`);
    const part = whole.length > items.length ? `.slice(${from},${from + items.length})` : "";
    return `${this.share([], `[${whole}]`)}()${part}`;
  }

  private choose(parameter: string, given: Entry[], missing: string | undefined): string {
    const keys = given.map(([key]) => key);
    const isNumbered = keys.every((key) => /^\d+$/.test(this.keyText(key)));
    // A frame's row holds its own ID, and mostly the next as its reply.
    const entries = given.map(([key, text]): Entry => {
      if (!isNumbered) return [key, text];
      const id = +this.keyText(key);
      const relative = text.replace(
        new RegExp(`(?<=^|:)(${id}|${id + 1})(?=$|[,}])`, "g"),
        (found) => (+found === id ? parameter : `${parameter}+1`),
      );
      return [key, relative];
    });
    const keysByText = new Map<string, string[]>();
    for (const [key, text] of entries) keysByText.set(text, [...(keysByText.get(text) ?? []), key]);
    const groups = [...keysByText].sort((a, b) => a[1].length - b[1].length);
    const isClosed = missing !== "false" && isNumbered && keys.some((key) => this.codeOf(key));
    const otherwise = missing === undefined || isClosed ? groups.pop()![0] : missing;
    const chain = (test: (keys: string[]) => string): string => {
      const choices = groups.filter(([text]) => text !== otherwise);
      return choices.map(([text, keys]) => `${test(keys)}?${text}:`).join("") + otherwise;
    };
    if (!groups.length) return otherwise;

    const byKey = chain((keys) =>
      keys.map((key) => `${parameter}==${this.keyText(key)}`).join("||"),
    );
    const forms = [`(${byKey})`];
    const texts = entries.map(([, text]) => text);
    const isPlain = missing !== "false" && texts.every((text) => !/[({[]/.test(text));
    const all = isNumbered ? undefined : this.keyListWith(keys);
    const names = this.lists.find((list) => `${[...list].sort()}` === `${[...texts].sort()}`);
    if (isNumbered && missing === "undefined" && names) {
      const ids = names.map((name) => keys[texts.indexOf(name)]);
      return `${this.list(names)}[[${ids}].indexOf(${parameter})]`;
    }
    if (all && all.length > 4 && all.length < 31) {
      const place = `${this.text(all)}.indexOf(${parameter})`;
      const byPlace = chain((keys) => {
        const places = keys.map((key) => all.indexOf(key));
        const mask = places.reduce((bits, at) => bits | (1 << at), 0);
        return places.length > 1 ? `${mask}>>${parameter}&1` : `${parameter}==${places}`;
      });
      forms.push(`(${parameter}=${place},${byPlace})`);
      if (isPlain && keys.length === all.length && `${keys}` === `${all}`)
        forms.push(`[${texts}][${place}]`);
    }
    // The call of a look-up takes time, but its long name here takes no room in the end.
    const sizeOf = (text: string): number => text.replace(/key\$\d|table\$\d+/g, "x").length;
    return forms.sort((a, b) => sizeOf(a) - sizeOf(b))[0]!;
  }
}
