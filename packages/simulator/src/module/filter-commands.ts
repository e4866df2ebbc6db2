/** kGetFIRFilters and kSetFIRFilters. */
import { ALL_SETTINGS } from "@tcm-compass/core";
import type { Board } from "./board.js";
import { filterOn, nameFilter, tapsOf } from "./filter.js";
import { packTaps, TAP_ORDER, unpackTaps } from "./wire.js";

/** The first byte of each of these payloads. */
const FIR = 3;

function tapOrder({ ram, quirks }: Board): number {
  if (ram.settings.bigEndian) return TAP_ORDER.big;
  return quirks.plainFloat64 ? TAP_ORDER.little : TAP_ORDER.littleHalves;
}

function hasFilter({ variant }: Board, [kind, axis]: Uint8Array): boolean {
  return kind === FIR && variant.filterAxes.includes(axis!) && !!variant.setting("firTaps");
}

export function getFilter(board: Board, payload: Uint8Array): void {
  if (payload.length !== 2 || !hasFilter(board, payload)) return;
  const taps = tapsOf(filterOn(board.ram, payload[1]!));
  board.send("kGetFIRFiltersResp", [...payload, taps.length, ...packTaps(taps, tapOrder(board))]);
}

/** Any finite taps are taken, so that a host which garbles them gets what it asked for. */
export function setFilter(board: Board, payload: Uint8Array): boolean {
  const [, axis, count] = payload;
  const isWhole = ALL_SETTINGS.firTaps.choices.some(
    (n) => n === count && payload.length === 3 + 8 * n,
  );
  if (!isWhole || !hasFilter(board, payload)) return false;
  const taps = unpackTaps(payload.subarray(3), tapOrder(board));
  if (!taps.every(Number.isFinite)) return false;
  if (axis === 1) board.ram.settings.firTaps = nameFilter(taps);
  else board.ram.otherFilters[axis!] = nameFilter(taps);
  return true;
}
