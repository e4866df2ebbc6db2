import { Link, type Received } from "../driver/link/link.js";
import { Session } from "../driver/session/session.js";
import type { Clock } from "../driver/types.js";
import { tcmError, type TcmError } from "../protocol/errors.js";
import { createFramer, flush, scan, type Framer } from "../protocol/framer.js";
import { messageIn, pushAll } from "./decoder.js";
import { Emitter, notify } from "./events.js";
import { systemClock } from "./system-clock.js";
import type { ConnectOptions, Traffic, Transport } from "./types.js";
import { warningOf } from "./warnings.js";
import { watchedClock } from "./watched-clock.js";

/** Silence after which the decoder looks behind a partial frame, and after which it gives up. */
const LOOK_BEHIND_MS = 25;
const GIVE_UP_MS = 500;

export const DEFAULT_REPLY_TIMEOUT = 300;

interface PortEvents {
  traffic: Traffic;
  /** Each datagram with a good CRC. */
  datagram: Received;
  lost: TcmError;
}

/** Wires a transport to a session: bytes in and out, the timers for silence, and the counts. */
export class Port extends Emitter<PortEvents> {
  readonly clock: Clock;
  readonly framer = createFramer((id, framer, from, to) => this.#onDatagram(id, framer, from, to));
  readonly link: Link;
  readonly session: Session;
  readonly counts = { bytesSent: 0, bytesReceived: 0, frames: 0, badFrames: 0 };
  /** Why the line is gone, while it is. */
  failure?: TcmError;

  #silence: unknown;
  #hasParted = false;
  /** Identifies one opening, so that a late event from an earlier one is ignored. */
  #opening?: object;

  constructor(
    readonly transport: Transport,
    options: ConnectOptions,
  ) {
    super();
    this.clock = options.clock ?? transport.clock ?? systemClock;
    const line = {
      clock: watchedClock(this.clock, () => this.session.noteHeldUp()),
      write: (bytes: Uint8Array) => this.#write(bytes),
      flush: () => flush(this.framer),
    };
    const linkOptions = {
      baudRate: options.baudRate ?? options.likelyBaudRate ?? 38400,
      replyTimeout: options.replyTimeout ?? DEFAULT_REPLY_TIMEOUT,
    };
    this.link = new Link(line, linkOptions, (received) => this.session.hearUnasked(received));
    this.session = new Session(this.link, {
      wakeDelay: options.wakeDelay ?? 7,
      pollFlag: options.pollFlag,
      model: options.model,
      onWarning: (code) => notify(options.onWarning, warningOf(code, this.session.facts)),
    });
  }

  async open(baudRate: number): Promise<void> {
    const opening = (this.#opening = {});
    this.link.baudRate = baudRate;
    this.#failWith(undefined);
    await this.transport.open(
      {
        data: (bytes) => {
          if (this.#opening === opening) this.#onData(bytes);
        },
        lost: (error) => {
          if (this.#opening !== opening) return;
          this.#failWith(error);
          this.emit("lost", error);
        },
      },
      baudRate,
    );
  }

  async close(reason: TcmError): Promise<void> {
    this.#opening = undefined;
    this.#failWith(reason);
    this.#afterSilence(0);
    flush(this.framer);
    await this.transport.close();
  }

  /** Sends these in one write, even on a gentle link, and nothing after them. */
  part(bytes: Uint8Array): void {
    if (bytes.length) this.#write(bytes);
    this.#hasParted = true;
    this.session.failWith(tcmError("CLOSED", "The compass is closed"));
  }

  #failWith(error: TcmError | undefined): void {
    this.failure = error;
    this.session.failWith(error);
  }

  #write(bytes: Uint8Array): void {
    if (this.#hasParted) return;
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
        ? this.clock.setTimeout(action, ms + this.link.lineTime(2))
        : undefined;
  }

  #onDatagram(id: number, framer: Framer, from: number, to: number): void {
    const { facts } = this.session;
    const message = messageIn(id, framer, from, to, facts.bigEndian, facts.assumedModel());
    this.counts.frames++;
    if (message.frame === "unknown" || message.frame === "malformed") this.counts.badFrames++;
    const received = { id, payload: framer.bytes.slice(from, to), message };
    this.emit("datagram", received);
    this.link.receive(received);
  }

  #tap(direction: Traffic["direction"], bytes: Uint8Array): void {
    if (!this.has("traffic")) return;
    this.emit("traffic", { time: this.clock.now(), direction, bytes: new Uint8Array(bytes) });
  }
}
