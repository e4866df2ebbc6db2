import { Device } from "../driver/device.js";
import { lineTime, type Line } from "../driver/line.js";
import type { Clock } from "../driver/types.js";
import type { TcmError } from "../protocol/errors.js";
import { Framer } from "../protocol/framer.js";
import type { Message } from "../tables/frames.js";
import { HOST_TUNING, pushAll } from "./decoder.js";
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
  readonly framer = new Framer((message) => this.#onMessage(message), HOST_TUNING);
  readonly line: Line;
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
    this.line = {
      clock: this.clock,
      write: (bytes) => this.#write(bytes),
      decoder: this.framer,
      baudRate: options.baudRate ?? options.likelyBaudRate ?? 38400,
      replyTimeout: options.replyTimeout ?? 300,
      wakeDelay: options.wakeDelay ?? 7,
      maxCalls: 4096,
      pollFlag: options.pollFlag,
      plausible,
    };
    this.device = new Device(this.line);
  }

  async open(baudRate: number): Promise<void> {
    const opening = (this.#opening = {});
    this.line.baudRate = baudRate;
    this.device.fail(undefined);
    await this.transport.open(
      {
        data: (bytes) => {
          if (this.#opening === opening) this.#onData(bytes);
        },
        lost: (error) => {
          if (this.#opening !== opening) return;
          this.device.fail(error);
          this.emit("lost", error);
        },
      },
      baudRate,
    );
  }

  async close(reason: TcmError): Promise<void> {
    this.#opening = undefined;
    this.device.fail(reason);
    this.#afterSilence(0);
    this.framer.flush();
    await this.transport.close();
  }

  #write(bytes: Uint8Array): void {
    if (this.device.requests.failure) return;
    this.counts.bytesSent += bytes.length;
    this.#tap("sent", bytes);
    this.transport.write(bytes);
  }

  #onData(bytes: Uint8Array): void {
    this.counts.bytesReceived += bytes.length;
    this.#tap("received", bytes);
    pushAll(this.framer, bytes);
    this.#afterSilence(LOOK_BEHIND_MS, () => {
      this.framer.scan(true);
      this.#afterSilence(GIVE_UP_MS, () => this.framer.flush());
    });
  }

  #afterSilence(ms: number, action?: () => void): void {
    if (this.#silence !== undefined) this.clock.clearTimeout(this.#silence);
    this.#silence =
      action && this.#opening && this.framer.pending()
        ? this.clock.setTimeout(action, ms + lineTime(this.line, 2))
        : undefined;
  }

  #onMessage(message: Message): void {
    this.counts.frames++;
    if (message.frame === "unknown" || message.frame === "malformed") this.counts.badFrames++;
    this.emit("message", message);
    this.device.receive(message);
  }

  #tap(direction: Traffic["direction"], bytes: Uint8Array): void {
    if (!this.has("traffic")) return;
    this.emit("traffic", { time: this.clock.now(), direction, bytes: new Uint8Array(bytes) });
  }
}
