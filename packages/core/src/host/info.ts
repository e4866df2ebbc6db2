/** What a `Compass` tells of its module without asking, from what the driver last read. */
import { floatsIn } from "../driver/module/contents.js";
import type { ModuleFacts } from "../driver/module/facts.js";
import { filterDelay, isSoundFilter } from "../protocol/filter-rules.js";
import { MODELS } from "../tables/models.js";
import type { Compass } from "./types.js";

/** A Float32 as the decimal that a person meant: 13.1, not 13.100000381469727. */
export function asDecimal(value: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const decimal = Number(value.toPrecision(digits));
    if (Math.fround(decimal) === value) return decimal;
  }
  return value;
}

function backwards(text: string): string {
  return [...text].reverse().join("");
}

export function identityOf(
  facts: ModuleFacts,
): Pick<Compass["info"], "type" | "revision" | "model" | "serialNumber"> {
  const { type, revision, serialNumber } = facts;
  // Whether little-endian mode reverses the two is unknown, but a known type gives it away.
  const reversed = Object.values(MODELS).some(({ types }) => types.includes(backwards(type)));
  const readable = (text: string): string =>
    (reversed ? backwards(text) : text).replace(/[^ -~]/g, "?");
  return {
    type: readable(type),
    revision: readable(revision),
    model: facts.assumedModel(),
    ...(serialNumber !== undefined && { serialNumber }),
  };
}

export function appliedDeclinationOf(facts: ModuleFacts): number {
  return facts.lastValue("trueNorth") ? asDecimal(Number(facts.lastValue("declination"))) : 0;
}

export function filterDelayOf(facts: ModuleFacts): number {
  const contents = facts.lastRead("firTaps");
  if (!contents || !facts.isFiltering()) return 0;
  // Taps that make no sense, as they may in little-endian mode, are taken to be symmetric.
  const taps = floatsIn(contents, 8);
  const value = facts.lastValue("firTaps");
  return filterDelay(typeof value === "object" && isSoundFilter(taps) ? taps : taps.length);
}
