import { tcmError, type Transport, type TransportListener } from "@tcm-compass/core";
import { describePort, type RelayAccess } from "./describe.js";
import type { RelayedPort } from "./protocol.js";
import { PAGE_LEFT, RelaySocket } from "./socket.js";

interface Opening {
  socket?: RelaySocket;
  isOpen: boolean;
}

/** The methods are fields, so that `{ ...transport, write }` makes a working wrapper. */
export class RelayTransport implements Transport {
  readonly name: string;
  declare readonly setBaudRate?: (baudRate: number) => Promise<void>;
  /** Lets the relay tell this page, back after a dropped link, from a second one. */
  readonly #page = crypto.getRandomValues(new Uint32Array(4)).join("_");
  #current?: Opening;
  #closed: Promise<unknown> = Promise.resolve();
  #hungUp = false;

  constructor(
    private readonly access: RelayAccess,
    port: RelayedPort,
  ) {
    this.name = port.name;
    if (port.setsBaudRate) {
      this.setBaudRate = async (baudRate) => this.#current?.socket?.setBaudRate(baudRate);
    }
  }

  readonly open = async (listener: TransportListener, baudRate: number): Promise<void> => {
    if (this.#current) {
      throw tcmError("PORT_BUSY", `${this.name} is already open here. Close it first.`);
    }
    const opening: Opening = (this.#current = { isOpen: false });
    try {
      await this.#closed;
      if (this.#current === opening) await this.#dial(opening, listener, baudRate);
    } catch (error) {
      if (this.#current === opening) {
        await this.close();
        throw error;
      }
    }
    if (!opening.isOpen) throw tcmError("CLOSED", `${this.name} was closed while it was opening.`);
  };

  readonly write = (bytes: Uint8Array): void => {
    if (this.#current?.isOpen) this.#current.socket?.write(bytes);
  };

  readonly close = async (): Promise<void> => {
    const socket = this.#current?.socket;
    this.#current = undefined;
    await (this.#closed = socket?.close() ?? this.#closed);
  };

  /** Frees the port at once and for good, though the driver may try to reconnect. */
  hangUp(): void {
    this.#hungUp = true;
    this.#current?.socket?.hangUp();
  }

  async #dial(opening: Opening, listener: TransportListener, baudRate: number): Promise<void> {
    if (this.#hungUp) throw tcmError("DISCONNECTED", PAGE_LEFT);
    const url = new URL(`?page=${this.#page}&baud=${baudRate}`, this.access.url);
    url.protocol = url.protocol.replace("http", "ws");
    const socket = (opening.socket = new RelaySocket(url, this.access.key, this.name, {
      data: (bytes) => {
        if (this.#current === opening) listener.data(bytes);
      },
      ended: (error) => {
        if (this.#current !== opening || !opening.isOpen) return;
        this.#current = undefined;
        listener.lost(error);
      },
    }));
    try {
      await socket.opened;
    } catch (error) {
      // A browser does not say why an upgrade failed, but it does for a plain request.
      if (!socket.reached && this.#current === opening) await describePort(this.access);
      throw error;
    }
    opening.isOpen = this.#current === opening;
  }
}
