import { isTcmError, type Traffic, type Transport } from "@tcm-compass/core";
import type { WebSocket } from "ws";
import type { Notice } from "../../../studio/src/relay/protocol.js";
import { note, warn } from "../terminal/output.js";
import { PageLink, type Order } from "./page-link.js";

const LEFT_BEHIND =
  "The port is closed, and the relay has saved nothing. The module may be left with unsaved " +
  "settings or coefficients, Studio's component list, a calibration under way, or its stream " +
  "stopped or running. Switch the module off and on to undo all that.";

export interface Claim {
  /** Made up by the page, so that it is known again after a dropped link. */
  page: string;
  address: string;
  baudRate: number;
}

interface Holder extends Claim {
  link: PageLink;
  hasWritten: boolean;
}

function failure(error: unknown): Notice {
  const code = isTcmError(error) ? error.code : "PORT_FAILED";
  return { type: "failed", code, message: (error as Error).message };
}

/** Lends a port to one page at a time, and keeps it open for no longer than that. */
export class SharedPort {
  #holder?: Holder;
  /** All that is done to the port, by whichever page, is done in turn. */
  #idle: Promise<void> = Promise.resolve();
  #lastTold?: string;

  constructor(
    private readonly transport: Transport,
    private readonly tap: (traffic: Traffic) => void,
  ) {}

  lend(socket: WebSocket, claim: Claim): void {
    const link = new PageLink(socket, {
      order: (order) => this.#obey(holder, order),
      gone: (reason) => this.#abandon(holder, reason),
    });
    const holder: Holder = { ...claim, link, hasWritten: false };
    const earlier = this.#holder;
    if (earlier && earlier.page !== claim.page) {
      const message = `Another page, at ${earlier.address}, has ${this.transport.name}. Disconnect it there, and try again.`;
      return link.end({ type: "failed", code: "PORT_BUSY", message });
    }
    // A page may notice a dead link before the relay does.
    if (earlier) this.#release(earlier);
    this.#holder = holder;
    void this.#inTurn(() => this.#open(holder));
  }

  close(): Promise<void> {
    if (this.#holder) this.#abandon(this.#holder, "the relay was stopped");
    return this.#idle;
  }

  async #open(holder: Holder): Promise<void> {
    const { link, address, baudRate, page } = holder;
    const data = (bytes: Uint8Array): void => {
      this.tap({ time: Date.now(), direction: "received", bytes });
      link.send(bytes);
    };
    try {
      await this.transport.open({ data, lost: (error) => this.#lose(holder, error) }, baudRate);
      link.send({ type: "done" });
      this.#tell(note, `The page at ${address} has ${this.transport.name}.`, page);
    } catch (error) {
      link.send(failure(error));
      this.#tell(warn, (error as Error).message);
      this.#release(holder);
    }
  }

  #obey(holder: Holder, order: Order): Promise<void> {
    if (this.#holder !== holder) return Promise.resolve();
    if (order.type === "close") {
      this.#release(holder);
      return this.#idle;
    }
    holder.hasWritten ||= order.type === "bytes";
    return this.#inTurn(async () => {
      if (order.type === "bytes") {
        this.tap({ time: Date.now(), direction: "sent", bytes: order.bytes });
        return this.transport.write(order.bytes);
      }
      try {
        await this.transport.setBaudRate?.(order.baudRate);
        holder.link.send({ type: "done" });
      } catch (error) {
        holder.link.send(failure(error));
      }
    });
  }

  #lose(holder: Holder, { message }: Error): void {
    holder.link.end({ type: "lost", message });
    this.#tell(warn, message);
    this.#release(holder);
  }

  #abandon(holder: Holder, reason: string): void {
    if (this.#holder !== holder) return;
    this.#release(holder);
    if (!holder.hasWritten) return;
    const text = `The page at ${holder.address} went without closing: ${reason}. ${LEFT_BEHIND}`;
    void this.#idle.then(() => this.#tell(warn, text));
  }

  /** The page takes the end of its link to mean that the port is free. */
  #release(holder: Holder): void {
    if (this.#holder !== holder) return;
    this.#holder = undefined;
    void this.#inTurn(() => this.transport.close()).then(() => holder.link.end());
  }

  #inTurn(task: () => Promise<void>): Promise<void> {
    return (this.#idle = this.#idle.then(task).catch((error: Error) => warn(error.message)));
  }

  /** A page that has lost its module opens the port again and again, so repeats are not told. */
  #tell(say: (text: string) => void, text: string, page = ""): void {
    if (this.#lastTold !== page + text) say(text);
    this.#lastTold = page + text;
  }
}
