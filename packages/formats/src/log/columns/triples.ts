/** Which sets of three columns could be the X, Y and Z of the field. They are numbered from 1. */
import { isNumber } from "../../text/values.js";
import { parseFieldName, unitIn, type FieldName } from "./field-titles.js";

const BARE_AXIS = /^[yz]\s*([([].*)?$/i;

type Triple = FieldName & { at: number[] };

/** Each X, Y and Z whose titles are otherwise alike. */
export function titledTriples(names: readonly string[]): Triple[] {
  const triples: Triple[] = [];
  const groups = new Map<string, number[][]>();
  let before: FieldName | undefined;
  names.forEach((name, i) => {
    let parsed = parseFieldName(name);
    // In `Mag X, Y, Z` the first title also applies to the other two.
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

/** Bare X, Y and Z count only if no triple is named as the field, or each says raw or corrected. */
export function likelyTriples(names: readonly string[]): number[][] {
  const triples = titledTriples(names);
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

/** Every three numbers of a row that follow each other. */
export function numericTriples(values: readonly string[]): number[][] {
  const numeric = values.flatMap((value, i) => (isNumber(value) ? i + 1 : []));
  return numeric.slice(2).map((_, i) => numeric.slice(i, i + 3));
}
