import { ALL_FRAMES, type AnyFrameName, type AnyFrameSpec } from "@tcm-compass/core";
import type { Acquisition } from "./acquisition.js";
import type { Board } from "./board.js";
import type { Calibration } from "./calibration.js";
import { getAcquisition, getConfig, obeyOwnFrame } from "./configuration.js";
import { setAcquisition, setConfig } from "./configuration.js";
import { getFilter, setFilter } from "./filter-commands.js";
import { LAST_SET } from "./memory.js";
import type { Datagram } from "./wire.js";

const FRAME_NAMES = new Map<number, AnyFrameName>(
  Object.entries(ALL_FRAMES).map(([name, { id }]) => [id, name as AnyFrameName]),
);
/** The one in the TRAX2's manual. */
const SERIAL_NUMBER = 1_031_747;
const SYNC_MODE = { off: 0, on: 100 };

/** What an awake module does with each command. It does not answer one that it cannot parse. */
export class Commands {
  constructor(
    private readonly board: Board,
    private readonly acquisition: Acquisition,
    private readonly calibration: Calibration,
    private readonly powerDown: () => void,
  ) {}

  /** The name of a frame, if this firmware has it. */
  frameOf(id: number): AnyFrameName | undefined {
    const frame = FRAME_NAMES.get(id);
    return frame && this.board.variant.hasFrame(frame) ? frame : undefined;
  }

  obey({ id, payload }: Datagram): void {
    const frame = this.frameOf(id);
    if (!frame || !this.#heeds(frame)) return;
    const { fields }: AnyFrameSpec = ALL_FRAMES[frame];
    if (fields) this.#obeyWithPayload(frame, payload);
    else if (!payload.length) this.#obeyWithoutPayload(frame, payload);
  }

  #obeyWithoutPayload(frame: AnyFrameName, payload: Uint8Array): void {
    const { board, acquisition, calibration } = this;
    const { ram, quirks } = board;
    switch (frame) {
      case "kGetModInfo":
        return board.send("kGetModInfoResp", [quirks.type, quirks.revision].flatMap(this.#text));
      case "kSerialNumber":
        return board.send("kSerialNumberResp", board.pack("UInt32", SERIAL_NUMBER));
      case "kGetData":
        return calibration.running ? undefined : acquisition.poll();
      case "kSave":
        return board.send("kSaveDone", board.pack("UInt16", board.save() ? 0 : 1));
      case "kStopCal":
        return calibration.stop();
      case "kTakeUserCalSample":
        return calibration.requestPoint();
      case "kPowerDown":
        return board.inAhrsMode && !quirks.sleepsInAhrs ? undefined : this.powerDown();
      case "kStartContinuousMode":
      case "kStopContinuousMode":
        return acquisition.request(frame === "kStartContinuousMode" && !ram.sync);
      case "kGetAcqParams":
        return getAcquisition(board);
      case "kFactoryMagCoeff":
        delete ram.magSets[ram.settings.magCoeffSet];
        return board.send("kFactoryMagCoeffDone");
      case "kFactoryAccelCoeff":
        delete ram.accelSets[ram.settings.accelCoeffSet];
        return board.send("kFactoryAccelCoeffDone");
      case "kSyncRead":
        return ram.sync ? acquisition.syncRead() : undefined;
      case "kSetResetRef":
        return board.ahrs.reset();
      default:
        return obeyOwnFrame(board, frame, payload);
    }
  }

  #obeyWithPayload(frame: AnyFrameName, payload: Uint8Array): void {
    const { board, acquisition } = this;
    switch (frame) {
      case "kSetDataComponents":
        return this.#setList(payload);
      case "kSetConfig":
        return setConfig(board, payload);
      case "kGetConfig":
        return getConfig(board, payload);
      case "kStartCal":
        return this.calibration.request(payload);
      case "kSetFIRFilters":
        if (!setFilter(board, payload)) return;
        acquisition.emptyFilter(board.clock.now());
        return board.send("kSetFIRFiltersDone");
      case "kGetFIRFilters":
        return getFilter(board, payload);
      case "kSetAcqParams":
        if (!setAcquisition(board, payload)) return;
        if (!board.quirks.defersStreamChanges) acquisition.setStreaming(board.ram.streaming);
        return board.send("kSetAcqParamsDone");
      case "kSetSyncMode":
        return this.#setSync(board.unpack("UInt8", payload));
      case "kCopyCoeffSet":
        return this.#copySet(payload);
      default: {
        // The fusion must cover the time until now with the old mode and rates.
        board.ahrs.catchUp();
        const fromCompassMode = !board.inAhrsMode;
        obeyOwnFrame(board, frame, payload);
        if (fromCompassMode) board.ahrs.reset();
      }
    }
  }

  #heeds(frame: AnyFrameName): boolean {
    const { ram, quirks } = this.board;
    if (this.calibration.running) {
      return !quirks.deafWhileCalibrating || frame === "kStopCal" || frame === "kTakeUserCalSample";
    }
    if (ram.sync)
      return quirks.syncTakesCommands || frame === "kSyncRead" || frame === "kSetSyncMode";
    return !(ram.streaming && quirks.deafWhileStreaming) || frame === "kStopContinuousMode";
  }

  #text = (text: string): number[] => {
    const { quirks, ram } = this.board;
    const bytes = [...text].map((character) => character.charCodeAt(0));
    return quirks.reversedIds && !ram.settings.bigEndian ? bytes.reverse() : bytes;
  };

  #setList([count, ...ids]: Uint8Array): void {
    const { variant, ram } = this.board;
    if (count !== ids.length || !ids.every((id) => variant.hasComponent(id))) return;
    ram.componentIds = [...new Set(ids)];
  }

  #setSync(mode: number): void {
    const { board, acquisition } = this;
    const sync = mode === SYNC_MODE.on;
    if (!sync && mode !== SYNC_MODE.off) return;
    if (sync) {
      this.calibration.cancel();
      acquisition.setStreaming(false);
    } else if (board.ram.sync) acquisition.emptyFilter(board.clock.now());
    board.ram.sync = sync;
    board.send("kSetSyncModeResp", [mode]);
    if (sync) acquisition.readAtOnce();
  }

  #copySet(payload: Uint8Array): void {
    const { board } = this;
    const sets = [board.ram.magSets, board.ram.accelSets][payload[0]!];
    const [from, to] = [payload[1]! >> 4, payload[1]! & 15];
    if (!sets || payload.length !== 2 || Math.max(from, to) > LAST_SET) return;
    if (sets[from]) sets[to] = sets[from];
    else delete sets[to];
    board.send("kCopyCoeffSetDone");
  }
}
