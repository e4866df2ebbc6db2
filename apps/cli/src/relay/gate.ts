import { randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { warn } from "../terminal/output.js";
import type { Site } from "./site.js";

const KEY_BYTES = 16;
const MAX_FAILURES = 10;
export const FAILURE_WINDOW_S = 60;
/** Past this many, further addresses share one count. */
const MAX_ADDRESSES = 1000;

/** Decides who may use the relay. */
export class Gate {
  readonly key = randomBytes(KEY_BYTES).toString("hex");
  readonly #failures = new Map<string, number>();
  #countingSince = -Infinity;

  constructor(private readonly site: Site) {}

  /** The HTTP status with which to refuse a request, or nothing if it may pass. */
  refusal(request: IncomingMessage): 401 | 403 | 429 | undefined {
    const address = request.socket.remoteAddress;
    const foreign = !this.#isFromOwnPage(request);
    // Counted apart, so that another site in the owner's browser cannot lock the owner out.
    const counter = this.#counterFor(`${address} ${foreign}`);
    const failures = this.#failures.get(counter) ?? 0;
    if (failures >= MAX_FAILURES) return 429;
    if (!foreign && this.#hasKey(request)) return undefined;

    this.#failures.set(counter, failures + 1);
    if (failures === 0) {
      const reason = foreign ? "it came from another origin or host name" : "its key is wrong";
      warn(`Refused a request from ${address}: ${reason}.`);
    }
    return foreign ? 403 : 401;
  }

  #counterFor(client: string): string {
    if (performance.now() - this.#countingSince >= FAILURE_WINDOW_S * 1000) this.#failures.clear();
    if (this.#failures.size === 0) this.#countingSince = performance.now();
    return this.#failures.has(client) || this.#failures.size < MAX_ADDRESSES ? client : "others";
  }

  /** The TCP port is not compared with ours, since a tunnel may have another. */
  #isFromOwnPage({ headers: { host, origin } }: IncomingMessage): boolean {
    if (origin !== `http://${host}` || !URL.canParse(origin)) return false;
    return this.site.isCalled(new URL(origin).hostname);
  }

  /** A subprotocol is the one header that a page can set on a WebSocket. URLs end up in logs. */
  #hasKey({ headers }: IncomingMessage): boolean {
    const offered = headers["sec-websocket-protocol"] ?? headers.authorization ?? "";
    const [given, key] = [Buffer.from(offered.replace(/^Bearer /, "")), Buffer.from(this.key)];
    return given.length === key.length && timingSafeEqual(given, key);
  }
}
