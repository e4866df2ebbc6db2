import { tcmError, type TcmError } from "@tcm-compass/core";
import type { Notice, PageRequest } from "./protocol.js";

const MAX_MESSAGE_BYTES = 4096;
const MAX_UNSENT_BYTES = 64 * 1024;
/** The relay speaks every second. Ticks are counted, so that a page that was frozen can catch up. */
const TICK_MS = 1000;
const MAX_SILENT_TICKS = 5;

export const PAGE_LEFT = "The page was left, so it let go of the relay's port.";

interface SocketEvents {
  data(bytes: Uint8Array): void;
  /** Called once, however the socket ends. */
  ended(reason: TcmError): void;
}

/** One WebSocket to the relay, which is one opening of its port. */
export class RelaySocket {
  /** Settles when the relay has opened the port, or cannot. */
  readonly opened: Promise<void>;
  /** Whether the relay has taken this page at all. */
  reached = false;
  readonly #socket: WebSocket;
  readonly #watchdog = setInterval(() => this.#tick(), TICK_MS);
  /** The relay answers in order. */
  readonly #asked: { resolve(): void; reject(error: TcmError): void }[] = [];
  #silentTicks = 0;
  #ending?: TcmError;

  constructor(
    url: URL,
    key: string,
    private readonly name: string,
    private readonly events: SocketEvents,
  ) {
    this.opened = this.#answer();
    this.#socket = new WebSocket(url, key);
    this.#socket.binaryType = "arraybuffer";
    this.#socket.onmessage = ({ data }) => this.#receive(data);
    this.#socket.onclose = () => this.#drop("the link to the relay dropped");
  }

  write(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at += MAX_MESSAGE_BYTES) {
      this.#send(Uint8Array.from(bytes.subarray(at, at + MAX_MESSAGE_BYTES)));
    }
  }

  setBaudRate(baudRate: number): Promise<void> {
    this.#send(JSON.stringify({ type: "baud", baudRate } satisfies PageRequest));
    return this.#answer();
  }

  /** The relay answers by hanging up, once the port is free. */
  async close(): Promise<void> {
    if (this.#socket.readyState !== WebSocket.OPEN) return this.#drop("it was closed");
    this.#send(JSON.stringify({ type: "close" } satisfies PageRequest));
    await this.#answer().catch(() => {});
  }

  /** Closes at once, without asking the relay. */
  hangUp(): void {
    this.#end(PAGE_LEFT);
  }

  #answer(): Promise<void> {
    if (this.#ending) return Promise.reject(this.#ending);
    return new Promise((resolve, reject) => this.#asked.push({ resolve, reject }));
  }

  #send(message: string | Uint8Array<ArrayBuffer>): void {
    if (this.#socket.readyState !== WebSocket.OPEN) return;
    this.#socket.send(message);
    if (this.#socket.bufferedAmount > MAX_UNSENT_BYTES) this.#drop("the relay takes no bytes");
  }

  #receive(data: ArrayBuffer | string): void {
    if (this.#ending) return;
    this.reached = true;
    this.#silentTicks = 0;
    if (typeof data !== "string") return this.events.data(new Uint8Array(data));
    const notice = JSON.parse(data) as Notice;
    if (notice.type === "done") this.#asked.shift()?.resolve();
    if (notice.type === "failed")
      this.#asked.shift()?.reject(tcmError(notice.code, notice.message));
    if (notice.type === "lost") this.#end(notice.message);
  }

  #tick(): void {
    if (++this.#silentTicks > MAX_SILENT_TICKS) this.#drop("the relay has gone silent");
  }

  #drop(reason: string): void {
    this.#end(`Lost ${this.name}: ${reason}. Check the network, and that the command still runs.`);
  }

  #end(message: string): void {
    if (this.#ending) return;
    const error = (this.#ending = tcmError("DISCONNECTED", message));
    clearInterval(this.#watchdog);
    this.#socket.close();
    for (const { reject } of this.#asked.splice(0)) reject(error);
    this.events.ended(error);
  }
}
