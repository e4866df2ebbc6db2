import { FRAMES, type Message } from "@tcm-compass/core";
import type { Acquisition } from "./acquisition.js";
import type { Board } from "./board.js";
import type { Calibration } from "./calibration.js";
import { idsOf } from "./components.js";
import { getAcquisition, getConfig, setAcquisition, setConfig } from "./configuration.js";
import { getFilter, setFilter, stableCheck } from "./configuration.js";

/** Frames 52 and 53 of the TRAX2, with the serial number from its manual. */
const SERIAL_NUMBER = { request: 52, reply: 53, bigEndian: [0x00, 0x0f, 0xbe, 0x43] };

/** What an awake module does with each command. */
export class Commands {
  #stableCheck = 1;

  constructor(
    private readonly board: Board,
    private readonly acquisition: Acquisition,
    private readonly calibration: Calibration,
    private readonly powerDown: () => void,
  ) {}

  obey(message: Message): void {
    if (!this.#heeds(message)) return;
    const { board, acquisition, calibration } = this;
    const { ram, quirks } = board;
    switch (message.frame) {
      case "kGetModInfo":
        return board.send({
          frame: "kGetModInfoResp",
          type: quirks.type,
          revision: quirks.revision,
        });
      case "kSetDataComponents":
        return this.#setList(idsOf(message.components));
      case "kGetData":
        return calibration.running ? undefined : acquisition.poll();
      case "kSetConfig":
        return setConfig(board, message) ? board.send({ frame: "kSetConfigDone" }) : undefined;
      case "kGetConfig":
        return getConfig(board, message.setting);
      case "kSave":
        return board.send({ frame: "kSaveDone", errorCode: board.save() ? 0 : 1 });
      case "kStartCal":
        return calibration.start(message.method);
      case "kStopCal":
        return calibration.stop();
      case "kTakeUserCalSample":
        return calibration.requestPoint();
      case "kSetFIRFilters":
        if (!setFilter(board, message)) return;
        acquisition.emptyFilter(board.clock.now());
        return board.send({ frame: "kSetFIRFiltersDone" });
      case "kGetFIRFilters":
        return getFilter(board, message);
      case "kPowerDown":
        return this.powerDown();
      case "kStartContinuousMode":
      case "kStopContinuousMode":
        return acquisition.setStreaming(message.frame === "kStartContinuousMode" && !ram.sync);
      case "kSetAcqParams":
        if (!setAcquisition(board, message)) return;
        acquisition.setStreaming(ram.streaming);
        return board.send({ frame: "kSetAcqParamsDone" });
      case "kGetAcqParams":
        return getAcquisition(board);
      case "kFactoryMagCoeff":
        delete ram.magSets[ram.settings.magCoeffSet];
        return board.send({ frame: "kFactoryMagCoeffDone" });
      case "kFactoryAccelCoeff":
        delete ram.accelSets[ram.settings.accelCoeffSet];
        return board.send({ frame: "kFactoryAccelCoeffDone" });
      case "kSetSyncMode":
        return this.#setSync(message.sync);
      case "kSyncRead":
        return ram.sync ? acquisition.syncRead() : undefined;
      case "malformed":
        if (message.id === FRAMES.kStartCal.id && message.payload.length < 4) calibration.start();
        if (message.id === FRAMES.kSetDataComponents.id) {
          const [count, ...ids] = message.payload;
          if (count === ids.length) this.#setList(ids);
        }
        this.#stableCheck = stableCheck(board, message, this.#stableCheck);
        return;
      case "unknown":
        if (message.id === SERIAL_NUMBER.request && quirks.answersSerialNumber) this.#sendSerial();
    }
  }

  #heeds({ frame }: Message): boolean {
    const { ram, quirks } = this.board;
    if (this.calibration.running) {
      return !quirks.deafWhileCalibrating || frame === "kStopCal" || frame === "kTakeUserCalSample";
    }
    if (ram.sync)
      return quirks.syncTakesCommands || frame === "kSyncRead" || frame === "kSetSyncMode";
    return !(ram.streaming && quirks.deafWhileStreaming) || frame === "kStopContinuousMode";
  }

  #setList(ids: readonly number[]): void {
    const { board } = this;
    if (ids.every((id) => board.hasComponent(id))) board.ram.componentIds = [...new Set(ids)];
  }

  #setSync(sync: boolean): void {
    const { board, acquisition } = this;
    if (sync) {
      this.calibration.cancel();
      acquisition.setStreaming(false);
    } else if (board.ram.sync) acquisition.emptyFilter(board.clock.now());
    board.ram.sync = sync;
    board.send({ frame: "kSetSyncModeResp", sync });
    if (sync) acquisition.readAtOnce();
  }

  #sendSerial(): void {
    const payload = Uint8Array.from(SERIAL_NUMBER.bigEndian);
    if (!this.board.ram.settings.bigEndian) payload.reverse();
    this.board.send({ frame: "unknown", id: SERIAL_NUMBER.reply, payload });
  }
}
