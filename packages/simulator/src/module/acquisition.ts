import type { Alarm } from "./alarms.js";
import type { Board } from "./board.js";
import { ANGLES } from "./components.js";
import { dataPayload } from "./readings.js";

/** A sync read takes this long, which is inside PNI's least interval of 100 ms and 30 ms a tap. */
const SYNC_READ_MS = { fixed: 60, perTap: 30 };

/** When readings go out: polled, streamed, or on a sync read. */
export class Acquisition {
  /** When the filter began to fill, and when it last gave a reading. */
  #fillingSince = -Infinity;
  #lastOutput = -Infinity;
  #paused = false;
  readonly #read: Alarm;
  readonly #stream: Alarm;

  /** `onRead` follows each reading that a host had to wait for. */
  constructor(
    private readonly board: Board,
    onRead: () => void,
  ) {
    this.#read = board.alarms.create((due) => {
      this.#sendReading(due);
      onRead();
    });
    this.#stream = board.alarms.create((due) => this.#streamNext(due));
  }

  /** Whether a host waits for a reading. Commands behind it wait too. */
  get busy(): boolean {
    return this.#read.at !== undefined;
  }

  /** When the filter is full. */
  get readyAt(): number {
    return this.#fillingSince + this.#fillTime;
  }

  get #fillTime(): number {
    return Math.max(1, this.board.tapCount) * this.board.samplePeriod;
  }

  get #flushes(): boolean {
    return this.board.ram.settings.flushFilter && !this.board.inAhrsMode;
  }

  get #acquisitionTime(): number {
    return this.#flushes ? this.#fillTime : this.board.samplePeriod;
  }

  emptyFilter(at: number): void {
    this.#fillingSince = at;
    this.#scheduleStream();
  }

  poll(): void {
    const { ram, quirks, clock } = this.board;
    const lenient = quirks.pollsInContinuous || quirks.pollFlag === "ignored";
    if (ram.settings.acquisitionMode !== "poll" && !lenient) return;
    const now = clock.now();
    const from = this.#flushes ? now : this.#lastOutput;
    const at = Math.max(this.readyAt, from + this.#acquisitionTime);
    if (at > now) this.#read.set(at);
    else this.#sendReading(now);
  }

  /** The frame that follows entering sync mode. */
  readAtOnce(): void {
    this.#read.set(Math.max(this.readyAt, this.board.clock.now()));
  }

  syncRead(): void {
    const duration = SYNC_READ_MS.fixed + SYNC_READ_MS.perTap * this.board.tapCount;
    this.#read.set(this.board.clock.now() + duration);
  }

  /** Obeys a command to start or stop the stream. */
  request(wanted: boolean): void {
    if (this.board.quirks.defersStreamChanges) this.board.deferredStreaming = wanted;
    else this.setStreaming(wanted);
  }

  /** Takes up a change of the stream that was deferred. */
  wake(): void {
    const { board } = this;
    if (board.deferredStreaming !== undefined) this.setStreaming(board.deferredStreaming);
    board.deferredStreaming = undefined;
  }

  /** Starts or stops the stream. It runs only in continuous mode. */
  setStreaming(wanted: boolean): void {
    const { ram, quirks, clock } = this.board;
    // A full filter stays full when a stream's acquire delay slows the samples.
    if (this.readyAt <= clock.now()) this.#fillingSince = -Infinity;
    const allowed = ram.settings.acquisitionMode === "continuous" || quirks.pollFlag === "ignored";
    ram.streaming = wanted && allowed;
    this.#scheduleStream();
  }

  /** Holds back all output, during sleep or a calibration. */
  pause(paused: boolean): void {
    this.#paused = paused;
    this.#read.clear();
    this.#scheduleStream();
  }

  /** The end of the frame that a stream is sending when a host begins to listen. */
  frameUnderWay(): Uint8Array | undefined {
    const { board } = this;
    if (this.#stream.at === undefined || this.readyAt > board.clock.now()) return;
    const frame = board.datagram("kGetDataResp", dataPayload(board, board.ram.componentIds));
    return frame.subarray(frame.length >> 1);
  }

  #scheduleStream(): void {
    if (!this.board.ram.streaming || this.#paused) return this.#stream.clear();
    this.#stream.set(Math.max(this.readyAt, this.board.clock.now() + this.#acquisitionTime));
  }

  #streamNext(due: number): void {
    const { clock, ram, transmitter } = this.board;
    const began = this.#sendReading(due);
    if (!ram.streaming || this.#paused) return;
    const free = Math.max(began + this.#acquisitionTime, transmitter.freeAt, clock.now() + 1);
    this.#stream.set(free + 1000 * ram.settings.sampleDelay);
  }

  /** Sends a reading, and gives its time. That is `due` unless long past, so late timers keep the rate. */
  #sendReading(due: number): number {
    const { board } = this;
    const now = board.clock.now();
    const anglesOnly = board.ram.sync && board.quirks.syncReply === "angles";
    this.#lastOutput = now - due < board.samplePeriod ? due : now;
    board.send("kGetDataResp", dataPayload(board, anglesOnly ? ANGLES : board.ram.componentIds));
    return this.#lastOutput;
  }
}
