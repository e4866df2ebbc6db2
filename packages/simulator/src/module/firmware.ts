import type { Device } from "../line/line.js";
import { byteTime } from "../line/uart.js";
import type { AnyScene } from "../switches/scene.js";
import type { Operator } from "../world/operator.js";
import { Acquisition } from "./acquisition.js";
import type { Alarm } from "./alarms.js";
import type { Board } from "./board.js";
import { Calibration } from "./calibration.js";
import { Commands } from "./commands.js";
import { Receiver } from "./receiver.js";
import type { Datagram } from "./wire.js";

export type Power = "off" | "asleep" | "awake";

/** With one sample on top, these meet the data sheet's 210 ms and 80 ms to first data. */
const BOOT_MS = 150;
const SENSOR_WAKE_MS = 35;
const BROWN_OUT_MS = 200;
const MOST_WAITING_COMMANDS = 64;
const WAKE_BYTE = 0xff;
/** A sleeping transmitter looks like a break, which a UART reads as a zero. */
const JUNK_BYTE = 0x00;
/** What the quirk `junkAfterFirstWrite` sends. No source gives the bytes, so these are made up. */
const FIRST_WRITE_JUNK = Uint8Array.of(0xff, 0x00, 0xfe);
/** Milliseconds since 1970 are so large that a double holds them only to about this. */
const ROUNDING_MS = 0.002;

/** Power, sleep and the way from bytes to commands. */
export class Firmware implements Device {
  baudRate: number;
  readonly calibration: Calibration;
  #power: Power = "awake";
  /** Bytes that begin before this are lost. */
  #deafUntil = -Infinity;
  /** In sync mode, when the module dozes off. */
  #awakeUntil = -Infinity;
  #swallowNext = false;
  #wasWrittenTo = false;
  /** When the bytes that are being parsed ended. */
  #heardUntil = -Infinity;
  #inbox: Datagram[] = [];
  readonly #acquisition: Acquisition;
  readonly #commands: Commands;
  readonly #receiver: Receiver;
  readonly #powerBack: Alarm;
  readonly #announce: Alarm;
  readonly #nextBrownOut: Alarm;

  constructor(
    private readonly board: Board,
    operator: Operator,
  ) {
    const { alarms } = board;
    this.baudRate = board.flash.settings.baudRate;
    this.#nextBrownOut = alarms.create(() => {
      if (this.#power !== "off") this.brownOut();
      this.scheduleBrownOuts();
    });
    this.#powerBack = alarms.create((due) => this.powerOn(due));
    this.#announce = alarms.create(() => board.send("kPowerUpDone"));
    this.#acquisition = new Acquisition(board, () => this.#afterRead());
    this.calibration = new Calibration(board, this.#acquisition, operator);
    this.#commands = new Commands(board, this.#acquisition, this.calibration, () => {
      if (!board.quirks.silentPowerDown) board.send("kPowerDownDone");
      this.#halt("asleep");
    });
    this.#receiver = new Receiver(alarms, (datagram) => this.#onDatagram(datagram));
  }

  get power(): Power {
    return this.#power === "awake" && this.#dozes(this.board.clock.now()) ? "asleep" : this.#power;
  }

  /** Puts a module that has long been on into the state in which it is found. */
  begin(start: AnyScene["start"]): void {
    const { ram } = this.board;
    if (start === "streaming") ram.settings.acquisitionMode = "continuous";
    const { sleepsInAhrs, calibratesInAhrs } = this.board.quirks;
    if (start === "asleep" ? !sleepsInAhrs : start === "calibrating" && !calibratesInAhrs) {
      ram.settings.functionalMode = "compass";
    }
    if (start === "sync") ram.sync = true;
    this.#acquisition.setStreaming((ram.streaming || start === "streaming") && !ram.sync);
    if (start === "calibrating") this.calibration.start();
    if (start === "asleep" || start === "off") this.#halt(start);
    this.scheduleBrownOuts();
  }

  powerOff(): void {
    this.#powerBack.clear();
    this.board.transmitter.cutOff();
    this.#halt("off");
  }

  powerOn(at: number): void {
    if (this.#power !== "off") return;
    this.#powerBack.clear();
    this.#reload(at);
    this.#swallowNext = this.#wasWrittenTo = false;
    this.#deafUntil = at + BOOT_MS;
    this.#awakeUntil = -Infinity;
    this.#receiver.reset();
    this.#resume(this.#deafUntil);
    if (this.board.quirks.announcesColdStart) this.#announce.set(this.#deafUntil);
  }

  brownOut(ms = BROWN_OUT_MS): void {
    this.powerOff();
    this.#powerBack.set(this.board.clock.now() + ms);
  }

  scheduleBrownOuts(): void {
    const every = this.board.parts.faults.brownOutEvery;
    if (every) this.#nextBrownOut.set(this.board.clock.now() + every);
    else this.#nextBrownOut.clear();
  }

  attach(): Uint8Array | undefined {
    this.board.alarms.run(true);
    return this.#acquisition.frameUnderWay();
  }

  detach(): void {
    this.board.alarms.run(false);
  }

  receive(bytes: Uint8Array, start: number, end: number, slack: number): void {
    if (this.#power === "off" || !bytes.length) return;
    const { board } = this;
    const { quirks } = board;
    const each = (end - start) / bytes.length;
    if ((quirks.deafAfterFrame || quirks.deafAfterUnknown) && bytes.length > 1) {
      // A frame may end, and deafness begin, at any byte.
      return bytes.forEach((_, at) => {
        this.receive(bytes.subarray(at, at + 1), start + at * each, start + (at + 1) * each, slack);
      });
    }
    let first = this.#bytesBefore(this.#deafUntil - slack, start, each);
    if (first >= bytes.length) return;
    if (this.#power === "asleep" || this.#dozes(start)) {
      this.#receiver.reset();
      this.#wake(start + first * each);
      first = Math.max(first + 1, this.#bytesBefore(this.#deafUntil - slack, start, each));
    } else if (quirks.announcesWhenAwake && bytes.length === 1 && bytes[0] === WAKE_BYTE) {
      if (!this.#receiver.inDatagram) board.send("kPowerUpDone");
    }
    this.#awakeUntil = Math.max(end, this.#deafUntil) + quirks.syncAwakeTime;
    if (first >= bytes.length || (board.ram.sync && this.#acquisition.busy)) return;
    const heard = first ? bytes.subarray(first) : bytes;
    const now = board.clock.now();
    if (quirks.junkAfterFirstWrite && !this.#wasWrittenTo) board.transmitter.send(FIRST_WRITE_JUNK);
    this.#wasWrittenTo = true;
    this.#heardUntil = end;
    if (quirks.stallsOnFalseLength)
      this.#receiver.pushTrusting(heard, now, byteTime(this.baudRate));
    else this.#receiver.push(heard, now);
  }

  #bytesBefore(time: number, start: number, each: number): number {
    return Math.max(0, Math.ceil((time - start - ROUNDING_MS) / each));
  }

  #dozes(time: number): boolean {
    const working = this.#acquisition.busy || this.calibration.running;
    return this.board.ram.sync && !working && time > this.#awakeUntil;
  }

  #onDatagram(datagram: Datagram): void {
    const { board } = this;
    if (this.#power === "off") return;
    if (this.#power === "asleep") return this.#wake(board.clock.now());
    const { deafAfterFrame, deafAfterUnknown } = board.quirks;
    const deafFor = Math.max(
      deafAfterFrame,
      this.#commands.frameOf(datagram.id) ? 0 : deafAfterUnknown,
    );
    if (deafFor) this.#deafUntil = this.#heardUntil + deafFor;
    if (this.#swallowNext) {
      this.#swallowNext = false;
      return;
    }
    if (this.#inbox.length < MOST_WAITING_COMMANDS) this.#inbox.push(datagram);
    this.#obeyInbox();
  }

  #obeyInbox(): void {
    while (this.#inbox.length && !this.#acquisition.busy) this.#commands.obey(this.#inbox.shift()!);
  }

  #afterRead(): void {
    if (this.board.ram.sync) {
      this.#awakeUntil = -Infinity;
      this.#inbox = [];
    }
    this.#obeyInbox();
  }

  #halt(power: Power): void {
    this.#power = power;
    this.#inbox = [];
    this.#announce.clear();
    this.calibration.cancel();
    this.#acquisition.pause(true);
  }

  /** `at` is when the byte that wakes the module began. */
  #wake(at: number): void {
    const { quirks, transmitter } = this.board;
    const fromSleep = this.#power === "asleep";
    this.#deafUntil = at + quirks.wakeDelay;
    if (fromSleep) {
      if (quirks.sleepIsPowerCycle) this.#reload(at);
      this.#swallowNext = quirks.swallowsFirstCommand;
      this.#acquisition.wake();
      // PNI's SDK waits 1 s for such a stream to resume, which is too short to refill 32 taps.
      const keepsFilter = quirks.defersStreamChanges && !quirks.sleepIsPowerCycle;
      this.#resume(keepsFilter ? -Infinity : at + SENSOR_WAKE_MS);
    }
    if (quirks.junkOnWake) transmitter.send(Uint8Array.of(JUNK_BYTE));
    if (fromSleep || quirks.announcesSyncWake) this.#announce.set(this.#deafUntil);
  }

  #reload(at: number): void {
    this.board.ram = structuredClone(this.board.flash);
    this.board.deferredStreaming = undefined;
    this.baudRate = this.board.ram.settings.baudRate;
    this.board.ahrs.powerOn(at);
  }

  #resume(sensorsReadyAt: number): void {
    this.#power = "awake";
    this.#acquisition.emptyFilter(sensorsReadyAt);
    this.#acquisition.pause(false);
  }
}
