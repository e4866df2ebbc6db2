import { command } from "../driver/calls.js";
import { readValues } from "../driver/registers.js";
import { isTcmError, tcmError, type TcmError } from "../protocol/errors.js";
import { withAdvice } from "./advice.js";
import { Emitter, notify } from "./events.js";
import type { Port } from "./port.js";
import { findModule, searchAll, searchOne, tryRate, type Attempt } from "./search.js";
import type { ConnectOptions } from "./types.js";

const RETRY_MS = 250;

/** How long a call waits for a reconnection before it fails. */
const CALL_PATIENCE_MS = 3000;

/** The module nearly always returns at its old rate, so the long search is the rare attempt. */
const SEARCH_EVERY = 20;

/** Opens the port and finds the module, at first and again after a loss. */
export class Connection extends Emitter<{ down: TcmError; up: undefined }> {
  reconnects = 0;
  /** Why the module is out of reach, while it is. */
  outage?: TcmError;

  #closed?: TcmError;
  #recovery: Promise<void> = Promise.resolve();
  #baudRate: number;
  /** Ends each of the waits in progress. */
  readonly #waits = new Set<() => void>();

  constructor(
    private readonly port: Port,
    private readonly options: ConnectOptions,
  ) {
    super();
    this.#baudRate = port.device.baudRate;
  }

  async open(): Promise<void> {
    await this.#establish(this.#searches() ? searchAll(this.#baudRate) : searchOne(this.#baudRate));
    this.port.on("lost", (error) => this.lose(error));
  }

  /** Takes note of a lost line or module, and starts reconnecting if that is on. */
  lose(error: TcmError): void {
    if (this.outage || this.#closed) return;
    this.outage = withAdvice(error);
    this.emit("down", error);
    if (this.options.reconnect) this.#recovery = this.#recover(error);
  }

  /** Waits a little for a reconnection in progress. */
  async ready(): Promise<void> {
    if (this.options.reconnect && !this.#closed) await this.#wait(CALL_PATIENCE_MS);
    const error = this.#closed ?? this.outage;
    if (error) throw error;
  }

  async close(reason: TcmError): Promise<void> {
    this.#closed = reason;
    for (const end of this.#waits) end();
    // Closing first ends an `open` in progress, and closing again frees one that got through.
    await this.port.close(reason);
    if (this.outage) await this.#recovery.then(() => this.port.close(reason));
  }

  #searches(): boolean {
    return this.options.baudRate === undefined && this.port.transport.setBaudRate !== undefined;
  }

  async #establish(attempts: readonly Attempt[]): Promise<void> {
    const search = (): Promise<void> =>
      findModule(this.port, attempts, (baudRate) => notify(this.options.onSearch, baudRate));
    await this.port.open(attempts[0]!.baudRate);
    if (this.#closed) throw this.#closed;
    await search();
    try {
      await this.#greet();
    } catch (error) {
      if (attempts.length === 1 || !isTcmError(error, "NO_RESPONSE")) throw error;
      // The frame that ended the search may have sat in a buffer since an earlier rate.
      await search();
      await this.#greet();
    }
  }

  async #greet(): Promise<void> {
    const { port } = this;
    const { device } = port;
    const rateUnknown = !port.transport.setBaudRate && this.options.baudRate === undefined;
    // Behind a server the line may be as slow as any, until the module tells its rate.
    if (rateUnknown) device.baudRate = 300;
    await command(device, async () => {
      if (!rateUnknown) return;
      const { baudRate } = await readValues(device, ["baudRate"]);
      device.baudRate = Math.min(baudRate as number, 38400);
    });
    this.#baudRate = device.baudRate;
    if (device.failure) throw device.failure;
  }

  async #recover(cause: TcmError): Promise<void> {
    const { port } = this;
    const lost = isTcmError(cause, "DISCONNECTED")
      ? cause
      : tcmError("DISCONNECTED", `Lost the module on ${port.transport.name}`, cause);
    for (let attempt = 1; !this.#closed; attempt++) {
      try {
        // Reopening also cures a port that has hung up without saying so.
        await port.close(lost);
        await this.#wait(RETRY_MS);
        if (this.#closed) return;
        await this.#establish(this.#attemptsFor(attempt));
      } catch {
        continue;
      }
      this.outage = undefined;
      this.reconnects++;
      for (const end of this.#waits) end();
      return this.emit("up", undefined);
    }
  }

  #attemptsFor(attempt: number): Attempt[] {
    if (!this.port.transport.setBaudRate) return searchOne(this.#baudRate);
    if (this.#searches() && attempt % SEARCH_EVERY === 0) return searchAll(this.#baudRate);
    // A rate that this connection set and saved takes effect at the power cycle.
    const configured = this.port.device.wanted.baudRate as number | undefined;
    const rates = new Set([this.#baudRate, configured ?? this.#baudRate]);
    return [...rates].map(tryRate);
  }

  #wait(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const end = (): void => {
        this.port.clock.clearTimeout(timer);
        this.#waits.delete(end);
        resolve();
      };
      const timer = this.port.clock.setTimeout(end, ms);
      this.#waits.add(end);
    });
  }
}
