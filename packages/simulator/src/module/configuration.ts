/** The commands that read and write settings. A value out of range is met with silence. */
import { checkSettings, FRAMES, SETTINGS } from "@tcm-compass/core";
import type { ConfigName, Frame, MalformedFrame, SettingName, Settings } from "@tcm-compass/core";
import type { Board } from "./board.js";
import { nameFilter } from "./filter.js";
import { LAST_ACCEL_SET } from "./memory.js";
import { MILS_PER_DEGREE } from "./readings.js";

const STABLE_CHECK_ID = 11;
/** These share their frames, so firmware has all or none. */
const ACQUISITION = ["acquisitionMode", "flushFilter", "acquireDelay", "sampleDelay"] as const;

function change(board: Board, changes: Partial<Settings>, checked: object = changes): boolean {
  if (!Object.keys(changes).every((name) => board.hasSetting(name as SettingName))) return false;
  try {
    checkSettings(checked);
  } catch {
    return false;
  }
  Object.assign(board.ram.settings, changes);
  return true;
}

function declinationUnit({ quirks, ram }: Board): number {
  return quirks.declinationInMils && ram.settings.milOutput ? MILS_PER_DEGREE : 1;
}

function pollFlag({ quirks }: Board): number {
  return quirks.pollFlag === 0 ? 0 : 1;
}

export function getConfig(board: Board, setting: ConfigName): void {
  if (!board.hasSetting(setting)) return;
  const { settings } = board.ram;
  const value =
    setting === "declination" ? settings.declination * declinationUnit(board) : settings[setting];
  board.send({ frame: "kGetConfigResp", setting, value } as Frame);
}

export function setConfig(board: Board, message: Frame<"kSetConfig">): boolean {
  if (message.setting === "declination") {
    return change(board, { declination: message.value / declinationUnit(board) });
  }
  if (message.setting === "accelCoeffSet" && board.quirks.eightAccelSets) {
    return message.value <= LAST_ACCEL_SET && change(board, { accelCoeffSet: message.value }, {});
  }
  return change(board, { [message.setting]: message.value });
}

export function getFilter(board: Board, { axis }: Frame<"kGetFIRFilters">): void {
  if (axis !== 1 || !board.hasSetting("firTaps")) return;
  board.send({ frame: "kGetFIRFiltersResp", taps: board.taps });
}

/** Any finite taps are taken, so that a host which garbles them gets what it asked for. */
export function setFilter(board: Board, { axis, taps }: Frame<"kSetFIRFilters">): boolean {
  if (axis !== 1 || !taps.every(Number.isFinite)) return false;
  return change(board, { firTaps: nameFilter(taps) }, { firTaps: taps.length });
}

export function getAcquisition(board: Board): void {
  if (!ACQUISITION.every((name) => board.hasSetting(name))) return;
  const { acquisitionMode, flushFilter, acquireDelay, sampleDelay } = board.ram.settings;
  const modeFlag = acquisitionMode === "poll" ? pollFlag(board) : 1 - pollFlag(board);
  board.send({ frame: "kGetAcqParamsResp", modeFlag, flushFilter, acquireDelay, sampleDelay });
}

export function setAcquisition(board: Board, message: Frame<"kSetAcqParams">): boolean {
  const { modeFlag, flushFilter, acquireDelay, sampleDelay } = message;
  const acquisitionMode = SETTINGS.acquisitionMode.choices[modeFlag === pollFlag(board) ? 0 : 1];
  return modeFlag < 2 && change(board, { acquisitionMode, flushFilter, acquireDelay, sampleDelay });
}

/** Setting 11, which the core does not know. It is stored and has no effect. Gives its new value. */
export function stableCheck(board: Board, { id, payload }: MalformedFrame, value: number): number {
  if (!board.quirks.answersStableCheck || payload[0] !== STABLE_CHECK_ID) return value;
  if (id === FRAMES.kGetConfig.id && payload.length === 1) {
    const reply = Uint8Array.of(STABLE_CHECK_ID, value);
    board.send({ frame: "unknown", id: FRAMES.kGetConfigResp.id, payload: reply });
  } else if (id === FRAMES.kSetConfig.id && payload.length === 2 && payload[1]! < 2) {
    board.send({ frame: "kSetConfigDone" });
    return payload[1]!;
  }
  return value;
}
