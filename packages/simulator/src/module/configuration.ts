/** The commands that read and write settings. A value out of range is met with silence. */
import { ALL_SETTINGS } from "@tcm-compass/core";
import type { AnyFrameName, AnySettingName, AnySettingSpec } from "@tcm-compass/core";
import type { Board } from "./board.js";
import { MILS_PER_DEGREE } from "./readings.js";
import { NO_CHOICE } from "./variant.js";

type Row = [AnySettingName, AnySettingSpec];

const ROWS = Object.entries(ALL_SETTINGS) as Row[];
const CONFIG_NAMES = new Map(ROWS.flatMap(([name, { id }]) => (id ? [[id, name] as const] : [])));
/** These share their frames, so firmware that is silent about one is silent about all. */
const ACQUISITION = ["acquisitionMode", "flushFilter", "acquireDelay", "sampleDelay"] as const;

/** What a number on the wire stands for, if the setting takes it. */
function valueOf(spec: AnySettingSpec, number: number): unknown {
  if (spec.format === "Boolean") return [false, true][number];
  if (spec.choices) {
    const choice = spec.choices[number - spec.firstIndex!];
    return choice === NO_CHOICE ? undefined : choice;
  }
  return number >= Math.fround(spec.min!) && number <= spec.max! ? number : undefined;
}

function unitOf({ quirks, ram }: Board, name: AnySettingName): number {
  const inMils = name === "declination" && quirks.declinationInMils && ram.settings.milOutput;
  return inMils ? MILS_PER_DEGREE : 1;
}

function read(board: Board, name: AnySettingName | undefined): number[] | undefined {
  const spec = name && board.variant.setting(name);
  if (!spec) return undefined;
  const value = board.ram.settings[name] as number;
  const number = spec.choices ? spec.firstIndex! + spec.choices.indexOf(value) : +value;
  return board.pack(spec.format, number * unitOf(board, name));
}

function write(board: Board, name: AnySettingName | undefined, bytes: Uint8Array): boolean {
  const spec = name && board.variant.setting(name);
  const value = spec && valueOf(spec, board.unpack(spec.format, bytes) / unitOf(board, name));
  if (value !== undefined) Object.assign(board.ram.settings, { [name!]: value });
  return value !== undefined;
}

export function getConfig(board: Board, payload: Uint8Array): void {
  const value = payload.length === 1 && read(board, CONFIG_NAMES.get(payload[0]!));
  if (value) board.send("kGetConfigResp", [payload[0]!, ...value]);
}

export function setConfig(board: Board, payload: Uint8Array): void {
  if (write(board, CONFIG_NAMES.get(payload[0]!), payload.subarray(1)))
    board.send("kSetConfigDone");
}

/** Obeys `frame` if it is the getter or setter of a setting with frames of its own. */
export function obeyOwnFrame(board: Board, frame: AnyFrameName, payload: Uint8Array): void {
  for (const [name, { frames, selector }] of ROWS) {
    const prefix = selector === undefined ? [] : [selector];
    if (frame === frames?.set && prefix.every((byte) => byte === payload[0])) {
      write(board, name, payload.subarray(prefix.length));
    } else if (frame === frames?.get) {
      const query = board.quirks.bareMergeQuery ? [] : prefix;
      const value = payload.join() === query.join() && read(board, name);
      const reply = `${frame}Resp` as AnyFrameName;
      if (value) board.send(reply, [...prefix, ...value]);
    }
  }
}

function pollFlag({ quirks }: Board): number {
  return quirks.pollFlag === 0 ? 0 : 1;
}

function hasAcquisition({ variant }: Board): boolean {
  return !ACQUISITION.some((name) => variant.silentSettings.includes(name));
}

export function getAcquisition(board: Board): void {
  if (!hasAcquisition(board)) return;
  const { acquisitionMode, flushFilter, acquireDelay, sampleDelay } = board.ram.settings;
  const modeFlag = acquisitionMode === "poll" ? pollFlag(board) : 1 - pollFlag(board);
  const delays = [acquireDelay, sampleDelay].flatMap((delay) => board.pack("Float32", delay));
  board.send("kGetAcqParamsResp", [modeFlag, +flushFilter, ...delays]);
}

export function setAcquisition(board: Board, payload: Uint8Array): boolean {
  const delay = (bytes: Uint8Array): unknown =>
    valueOf(ALL_SETTINGS.sampleDelay, board.unpack("Float32", bytes));
  const changes = {
    acquisitionMode: (pollFlag(board) ? ["continuous", "poll"] : ["poll", "continuous"])[
      payload[0]!
    ],
    flushFilter: valueOf(ALL_SETTINGS.flushFilter, payload[1]!),
    // Where the model lacks this delay, its bytes are reserved.
    acquireDelay: board.variant.setting("acquireDelay") ? delay(payload.subarray(2, 6)) : 0,
    sampleDelay: delay(payload.subarray(6)),
  };
  if (!hasAcquisition(board) || Object.values(changes).includes(undefined)) return false;
  Object.assign(board.ram.settings, changes);
  return true;
}
