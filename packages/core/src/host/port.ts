import { doubt, receive } from "../driver/calls.js";
import { checkWait } from "../driver/requests.js";
import { createDevice, lineTime, type Device } from "../driver/state.js";
import type { Clock } from "../driver/types.js";
import type { TcmError } from "../protocol/errors.js";
import { createFramer, flush, scan } from "../protocol/framer.js";
import type { Message } from "../tables/frames.js";
import { messageIn, pushAll } from "./decoder.js";
import { Emitter } from "./events.js";
import { plausible } from "./readings.js";
import { systemClock } from "./system-clock.js";
import type { ConnectOptions, Traffic, Transport } from "./types.js";

/** Silence after which the decoder looks behind a partial frame, and after which it gives up. */
const LOOK_BEHIND_MS = 25;
const GIVE_UP_MS = 500;

interface PortEvents {
  traffic: Traffic;
  message: Message;
  lost: TcmError;
}

/** Wires a transport to a device: bytes in and out, the timers for silence, and the counts. */
export class Port extends Emitter<PortEvents> {
  readonly clock: Clock;
  readonly framer: Device["framer"] = Object.assign(
    createFramer((id, framer, from, to) =>
      this.#onMessage(messageIn(id, framer, from, to, this.framer.bigEndian) as Message),
    ),
    { bigEndian: true },
  );
  readonly device: Device;
  readonly counts = { bytesSent: 0, bytesReceived: 0, frames: 0, badFrames: 0 };

  #silence: unknown;
  /** Identifies one opening, so that a late event from an earlier one is ignored. */
  #opening?: object;

  constructor(
    readonly transport: Transport,
    options: ConnectOptions,
  ) {
    super();
    this.clock = options.clock ?? transport.clock ?? systemClock;
    this.device = createDevice({
      clock: this.clock,
      write: (bytes) => this.#write(bytes),
      framer: this.framer,
      baudRate: options.baudRate ?? options.likelyBaudRate ?? 38400,
      replyTimeout: options.replyTimeout ?? 300,
      wakeDelay: options.wakeDelay ?? 7,
      pollFlag: options.pollFlag,
    });
    this.device.plausible = plausible;
  }

  async open(baudRate: number): Promise<void> {
    const opening = (this.#opening = {});
    this.device.baudRate = baudRate;
    this.fail(undefined);
    await this.transport.open(
      {
        data: (bytes) => {
          if (this.#opening === opening) this.#onData(bytes);
        },
        lost: (error) => {
          if (this.#opening !== opening) return;
          this.fail(error);
          this.emit("lost", error);
        },
      },
      baudRate,
    );
  }

  async close(reason: TcmError): Promise<void> {
    this.#opening = undefined;
    this.fail(reason);
    this.#afterSilence(0);
    flush(this.framer);
    await this.transport.close();
  }

  /** Ends every wait with `error`, until called without one when the line is back. */
  fail(error: TcmError | undefined): void {
    this.device.failure = error;
    doubt(this.device);
    checkWait(this.device);
    if (error) this.device.calibration?.finish?.(error);
  }

  #write(bytes: Uint8Array): void {
    if (this.device.failure) return;
    this.counts.bytesSent += bytes.length;
    this.#tap("sent", bytes);
    this.transport.write(bytes);
  }

  #onData(bytes: Uint8Array): void {
    this.counts.bytesReceived += bytes.length;
    this.#tap("received", bytes);
    pushAll(this.framer, bytes);
    this.#afterSilence(LOOK_BEHIND_MS, () => {
      scan(this.framer, true);
      this.#afterSilence(GIVE_UP_MS, () => flush(this.framer));
    });
  }

  #afterSilence(ms: number, action?: () => void): void {
    if (this.#silence !== undefined) this.clock.clearTimeout(this.#silence);
    this.#silence =
      action && this.#opening && this.framer.end > this.framer.counted
        ? this.clock.setTimeout(action, ms + lineTime(this.device, 2))
        : undefined;
  }

  #onMessage(message: Message): void {
    this.counts.frames++;
    if (message.frame === "unknown" || message.frame === "malformed") this.counts.badFrames++;
    this.emit("message", message);
    receive(this.device, message);
  }

  #tap(direction: Traffic["direction"], bytes: Uint8Array): void {
    if (!this.has("traffic")) return;
    this.emit("traffic", { time: this.clock.now(), direction, bytes: new Uint8Array(bytes) });
  }
}
