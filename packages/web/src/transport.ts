import { tcmError, type TcmError, type Transport, type TransportListener } from "@tcm-compass/core";
import { Adapter } from "./adapter.js";
import { Session } from "./session.js";

/** The default of 255 bytes overruns if the page is busy for a moment. */
const BUFFER_SIZE = 16_384;

/** A system may hold a port for a moment after it was closed or plugged in. */
const OPEN_RETRIES_MS = [50, 200];

function explainOpenFailure(name: string, port: SerialPort, cause: Error): TcmError {
  const fail = (code: TcmError["code"], text: string): TcmError =>
    tcmError(code, `Cannot open the ${name}: ${text}`, cause);
  if (port.connected === false) return fail("PORT_NOT_FOUND", "it is unplugged. Plug it in again.");
  if (cause.name === "InvalidStateError") {
    return fail("PORT_BUSY", "this page has it open already. Close it first.");
  }
  if (cause.name !== "NetworkError") return fail("PORT_FAILED", cause.message);
  // The browser gives one error for every cause.
  return fail(
    "PORT_FAILED",
    "it is in use or forbidden. Close any other program or tab that has it. On Linux, join the " +
      "dialout group and log in again; Chromium as a snap needs `snap connect chromium:raw-usb`.",
  );
}

/** The public methods are fields, so that `{ ...transport, write }` makes a working wrapper. */
class WebSerialTransport implements Transport {
  readonly name: string;
  readonly #adapter: Adapter;
  #session?: Session;
  /** Opening, closing and changing the rate run one at a time. */
  #idle: Promise<unknown> = Promise.resolve();
  /** Set from a call of `open` until `close` or a loss. */
  #opening?: { listener: TransportListener };

  constructor(port: SerialPort) {
    this.#adapter = new Adapter(port);
    this.name = this.#adapter.name;
  }

  readonly open = async (listener: TransportListener, baudRate: number): Promise<void> => {
    if (this.#opening) {
      throw tcmError("PORT_BUSY", `The ${this.name} is already open here. Close it first.`);
    }
    const opening = (this.#opening = { listener });
    try {
      await this.#inTurn(() => this.#start(opening, baudRate));
    } catch (error) {
      if (this.#opening === opening) this.#opening = undefined;
      throw error;
    }
  };

  readonly write = (bytes: Uint8Array): void => {
    if (this.#opening) this.#session?.write(bytes);
  };

  /** Web Serial sets the rate only on opening. */
  readonly setBaudRate = (baudRate: number): Promise<void> => {
    const opening = this.#opening;
    return this.#inTurn(async () => {
      const before = this.#session?.baudRate;
      if (!opening || !before) return;
      await this.#stop();
      try {
        await this.#start(opening, baudRate);
      } catch (cause) {
        await this.#start(opening, before).catch((error: Error) => {
          throw this.#lose(opening, new Error("it did not open again", { cause: error }));
        });
        const message = `The ${this.name} cannot run at ${baudRate} baud. Try another adapter.`;
        throw tcmError("PORT_FAILED", message, cause);
      }
    });
  };

  readonly close = (): Promise<void> => {
    this.#opening = undefined;
    return this.#inTurn(() => this.#stop());
  };

  #inTurn(task: () => Promise<void>): Promise<void> {
    const done = this.#idle.then(task);
    this.#idle = done.catch(() => {});
    return done;
  }

  async #start(opening: { listener: TransportListener }, baudRate: number): Promise<void> {
    const port = await this.#adapter.find();
    for (const pause of [...OPEN_RETRIES_MS, undefined]) {
      if (this.#opening !== opening) return;
      try {
        await port.open({ baudRate, bufferSize: BUFFER_SIZE });
        break;
      } catch (cause) {
        const error = explainOpenFailure(this.name, port, cause as Error);
        if (!pause || error.code !== "PORT_FAILED") throw error;
        await new Promise((resolve) => setTimeout(resolve, pause));
      }
    }
    this.#session = new Session(port, baudRate, {
      data: (bytes) => {
        if (this.#opening === opening) opening.listener.data(bytes);
      },
      failed: (cause) => this.#lose(opening, cause),
    });
  }

  async #stop(): Promise<void> {
    const session = this.#session;
    this.#session = undefined;
    await session?.close();
  }

  #lose(opening: { listener: TransportListener }, cause: Error): TcmError {
    const reason = cause.message.replace(/^./, (first) => first.toLowerCase()).replace(/\.$/, "");
    const message = `Lost the ${this.name}: ${reason}. Check the cable and the adapter.`;
    const error = tcmError("DISCONNECTED", message, cause);
    if (this.#opening === opening) {
      void this.#inTurn(() => this.#adapter.noteTwins());
      void this.close();
      opening.listener.lost(error);
    }
    return error;
  }
}

/** Gives the transport for a Web Serial port, without opening it. */
export function createTransport(port: SerialPort): Transport {
  if (typeof port?.getInfo !== "function") {
    throw tcmError("INVALID_VALUE", "That is not a serial port. Get one from requestPort().");
  }
  return new WebSerialTransport(port);
}
