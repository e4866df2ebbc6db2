/** Reads the component list out of a reading, which is the only place that a module shows it. */
import { tcmError } from "../../protocol/errors.js";
import { VALUE_SIZES } from "../../protocol/wire.js";
import { ALL_COMPONENTS, type AnyComponent } from "../../tables/components.js";

/** Each unknown ID multiplies the ways to read the rest. */
const MOST_UNKNOWN = 8;

/** No flag or status is larger, so after a guessed size one that is shows the guess to be wrong. */
const LARGEST_FLAG = 3;

export function idsOf(list: readonly AnyComponent[]): number[] {
  return list.map((name) => ALL_COMPONENTS[name].id);
}

/** `before` and the IDs from `at` on, if they fill the payload with at most `guesses` unknown. */
function idsFrom(
  payload: Uint8Array,
  at: number,
  before: number[],
  guesses: number,
): number[] | undefined {
  const ids = before.slice();
  while (at < payload.length && payload[at]) {
    const id = payload[at++]!;
    const size = VALUE_SIZES[id];
    if (size === 1 && payload[at]! > LARGEST_FLAG && before.length) return undefined;
    ids.push(id);
    if (size) at += size;
    else return guesses ? guessSize(payload, at, ids, guesses - 1) : undefined;
  }
  return at === payload.length && ids.length === payload[0] ? ids : undefined;
}

/** Values have no length, so each size that some model uses is tried. A small byte is a flag. */
function guessSize(
  payload: Uint8Array,
  at: number,
  ids: number[],
  guesses: number,
): number[] | undefined {
  for (const size of payload[at]! <= LARGEST_FLAG ? [1, 4, 16] : [4, 1, 16]) {
    const all = idsFrom(payload, at + size, ids, guesses);
    if (all) return all;
  }
  return undefined;
}

/** The IDs in the payload of a kGetDataResp, read with as few unknown ones as will fit. */
export function componentIds(payload: Uint8Array): number[] {
  for (let guesses = 0; guesses <= MOST_UNKNOWN; guesses++) {
    const ids = idsFrom(payload, 1, [], guesses);
    if (ids) return ids;
  }
  throw tcmError("BAD_REPLY", "The components of a reading cannot be told apart");
}
