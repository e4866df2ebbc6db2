import { BAUD_RATES } from "@tcm-compass/core";
import type { WebSocket } from "ws";
import type { Notice, PageRequest } from "../../../studio/src/relay/protocol.js";

/** The longest datagram. Studio splits a longer write. */
export const MAX_MESSAGE_BYTES = 4096;
/** Towards the page: 23 s of the fastest line. */
const MAX_UNSENT_BYTES = 256 * 1024;
/** Towards the port: how far a page may run ahead of the fastest line. */
const MAX_BACKLOG_BYTES = 64 * 1024;
const LINE_BYTES_PER_MS = 11.52;
const MAX_WAITING_MESSAGES = 1024;

const BEAT_MS = 1000;
const MAX_SILENT_BEATS = 10;

/** What a page can ask of the port. */
export type Order = PageRequest | { type: "bytes"; bytes: Buffer };

interface PageEvents {
  /** Settles once the order has been carried out. */
  order(order: Order): Promise<void>;
  /** Called at most once, and never after `end`. */
  gone(reason: string): void;
}

export function isBaudRate(value: unknown): value is number {
  return BAUD_RATES.some((rate) => rate === value);
}

function parseOrder(text: string): Order | undefined {
  try {
    const { type, baudRate } = JSON.parse(text);
    if (type === "close") return { type };
    return type === "baud" && isBaudRate(baudRate) ? { type, baudRate } : undefined;
  } catch {
    return undefined;
  }
}

/** One page's WebSocket: its messages, its limits, and whether anyone is still there. */
export class PageLink {
  readonly #heart = setInterval(() => this.#beat(), BEAT_MS);
  #over = false;
  #silentBeats = 0;
  #waiting = 0;
  /** When the fastest line would be through with all that the page has written. */
  #lineFreeAt = 0;

  constructor(
    private readonly socket: WebSocket,
    private readonly events: PageEvents,
  ) {
    socket.on("message", (data, isBinary) => this.#receive(data as Buffer, isBinary));
    socket.on("pong", () => (this.#silentBeats = 0));
    socket.on("error", (error) => this.#drop(`its link failed: ${error.message}`));
    socket.on("close", () => {
      clearInterval(this.#heart);
      this.#drop("it hung up");
    });
  }

  send(message: Uint8Array | Notice): void {
    if (this.socket.readyState !== this.socket.OPEN) return;
    // The bytes may be a view that is about to be reused.
    this.socket.send(
      message instanceof Uint8Array ? Buffer.from(message) : JSON.stringify(message),
    );
    if (this.socket.bufferedAmount > MAX_UNSENT_BYTES) this.#drop("it stopped taking bytes");
  }

  end(last?: Notice): void {
    this.#over = true;
    if (last) this.send(last);
    this.socket.close();
  }

  #receive(data: Buffer, isBinary: boolean): void {
    if (this.#over) return;
    const order = isBinary ? { type: "bytes" as const, bytes: data } : parseOrder(String(data));
    if (!order) return this.#drop("it sent a message that the relay does not know");
    const now = performance.now();
    this.#lineFreeAt = Math.max(now, this.#lineFreeAt) + data.length / LINE_BYTES_PER_MS;
    const backlog = (this.#lineFreeAt - now) * LINE_BYTES_PER_MS;
    if (backlog > MAX_BACKLOG_BYTES || ++this.#waiting > MAX_WAITING_MESSAGES) {
      return this.#drop("it sent more than the line can carry");
    }
    void this.events.order(order).then(() => this.#waiting--);
  }

  /** A browser answers pings by itself but hides them from the page, which gets `alive` instead. */
  #beat(): void {
    if (++this.#silentBeats > MAX_SILENT_BEATS) {
      this.#drop(`it was silent for ${(MAX_SILENT_BEATS * BEAT_MS) / 1000} s`);
      return this.socket.terminate();
    }
    this.socket.ping();
    this.send({ type: "alive" });
  }

  #drop(reason: string): void {
    if (this.#over) return;
    this.end({ type: "lost", message: `The relay dropped this page, since ${reason}.` });
    this.events.gone(reason);
  }
}
