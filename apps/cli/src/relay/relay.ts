import { STATUS_CODES, type IncomingMessage, type ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import type { ConnectOptions, Traffic, Transport } from "@tcm-compass/core";
import { WebSocketServer } from "ws";
import type { RelayedPort } from "../../../studio/src/relay/protocol.js";
import { FAILURE_WINDOW_S, Gate } from "./gate.js";
import { isBaudRate, MAX_MESSAGE_BYTES } from "./page-link.js";
import { SharedPort, type Claim } from "./shared-port.js";
import type { Site } from "./site.js";

interface RelayOptions {
  site: Site;
  transport: Transport;
  /** For the page's driver, from the command line. */
  connect?: ConnectOptions;
  tap(traffic: Traffic): void;
}

export function isForRelay({ url = "" }: IncomingMessage): boolean {
  return url.split("?")[0] === "/port";
}

/** All that a page may say about the opening. The port is the command's choice alone. */
function claimOf({ url = "", socket }: IncomingMessage): Claim | undefined {
  const [, page, rate] = /^\/port\?page=(\w{1,64})&baud=(\d+)$/.exec(url) ?? [];
  const baudRate = Number(rate);
  if (!page || !isBaudRate(baudRate)) return undefined;
  return { page, baudRate, address: String(socket.remoteAddress) };
}

function refuse(socket: Duplex, status: number): void {
  const head = [`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, "Connection: close"];
  if (status === 429) head.push(`Retry-After: ${FAILURE_WINDOW_S}`);
  socket.on("error", () => {}).end(`${head.join("\r\n")}\r\n\r\n`, () => socket.destroy());
}

/** Answers at `/port`. */
export class Relay {
  readonly #gate: Gate;
  readonly #port: SharedPort;
  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });

  constructor(private readonly options: RelayOptions) {
    this.#gate = new Gate(options.site);
    this.#port = new SharedPort(options.transport, options.tap);
  }

  get key(): string {
    return this.#gate.key;
  }

  /**
   * Tells a page what the port is, without opening it, or why it is refused: a browser hides the
   * status of a failed upgrade. Pages ask by POST, which always carries their origin.
   */
  describe(request: IncomingMessage, response: ServerResponse): void {
    const status = this.#gate.refusal(request);
    if (status) return void response.writeHead(status).end();
    const { transport, connect } = this.options;
    const { name, setBaudRate } = transport;
    const port: RelayedPort = { name, setsBaudRate: !!setBaudRate, connect };
    response.writeHead(200, { "Content-Type": "application/json" }).end(JSON.stringify(port));
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const status = isForRelay(request) ? this.#gate.refusal(request) : 404;
    const claim = claimOf(request);
    if (status || !claim) return refuse(socket, status ?? 400);
    this.#sockets.handleUpgrade(request, socket, head, (page) => this.#port.lend(page, claim));
  }

  async close(): Promise<void> {
    this.#sockets.close();
    await this.#port.close();
    for (const socket of this.#sockets.clients) socket.terminate();
  }
}
