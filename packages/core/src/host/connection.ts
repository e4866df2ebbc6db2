import { LONGEST_ROUND_TRIP } from "../driver/link/link.js";
import { close } from "../driver/procedures/close.js";
import { COMMAND_TRIES } from "../driver/retry.js";
import { isTcmError, tcmError, type TcmError } from "../protocol/errors.js";
import { BAUD_RATES } from "../tables/settings.js";
import { withAdvice } from "./advice.js";
import { Emitter, notify } from "./events.js";
import type { Port } from "./port.js";
import { searchAgain, searchAll, searchOne, type Attempt } from "./search-plan.js";
import { Search } from "./search.js";
import type { ConnectOptions } from "./types.js";

const RETRY_MS = 250;

/** How long a call waits for a reconnection before it fails. */
const CALL_PATIENCE_MS = 3000;

/** The module nearly always returns at its old rate, so the long search is the rare attempt. */
const SEARCH_EVERY = 8;

/** Opens the port and finds the module, at first and again after a loss. */
export class Connection extends Emitter<{ down: TcmError; up: undefined }> {
  reconnects = 0;
  /** Why the module is out of reach, while it is. */
  outage?: TcmError;

  #closed?: TcmError;
  #closing?: Promise<void>;
  /** Whether the module has answered, and so may have had its stream stopped. */
  #found = false;
  #recovery: Promise<void> = Promise.resolve();
  #baudRate: number;
  /** Whether the module could be learnt at that rate last time. */
  #isRateProven = false;
  /** The longest round trip that a search allows for. */
  readonly #patience: number;
  /** Ends each of the waits in progress. */
  readonly #waits = new Set<() => void>();

  constructor(
    private readonly port: Port,
    private readonly options: ConnectOptions,
  ) {
    super();
    this.#baudRate = port.link.baudRate;
    this.#patience = Math.max(LONGEST_ROUND_TRIP, options.replyTimeout ?? 0);
  }

  async open(): Promise<void> {
    const plan = this.#searches() ? searchAll : searchOne;
    await this.#establish(plan(this.#baudRate, this.#patience));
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

  /** Hands the module back, if it is within reach, and frees the port. */
  close(reason?: TcmError): Promise<void> {
    return (this.#closing ??= this.#close(reason));
  }

  async #close(given?: TcmError): Promise<void> {
    const { session } = this.port;
    const handedBack = close(session);
    const reason = (this.#closed = given ?? session.calls.closing!);
    for (const end of this.#waits) end();
    // In an outage too, as long as the port is open: the module may be just about to answer again.
    if (!this.#found) session.handover.withdraw();
    else if (!this.port.failure) await handedBack;
    // Closing first ends an `open` in progress, and closing again frees one that got through.
    await this.port.close(reason);
    if (this.outage) await this.#recovery.then(() => this.port.close(reason));
  }

  #searches(): boolean {
    return this.options.baudRate === undefined && this.port.transport.setBaudRate !== undefined;
  }

  async #establish(attempts: readonly Attempt[]): Promise<void> {
    await this.port.open(attempts[0]!.baudRate);
    if (this.#closed) throw this.#closed;
    await this.#search(attempts);
    try {
      await this.#learn();
    } catch (error) {
      if (attempts.length === 1 || !isTcmError(error, "NO_RESPONSE")) throw error;
      // The answer that ended the search may have sat in a buffer since an earlier rate.
      await this.#search(attempts);
      await this.#learn();
    }
  }

  async #search(attempts: readonly Attempt[]): Promise<void> {
    const onRate = (baudRate: number): void => notify(this.options.onSearch, baudRate);
    const search = new Search(this.port, this.#patience, onRate);
    await this.port.session.calls.inTurn(() => search.run(attempts));
    this.#found = true;
  }

  /** Restores and reads the settings of a module that has just answered. */
  async #learn(): Promise<void> {
    const { link, session, transport } = this.port;
    const rateUnknown = !transport.setBaudRate && this.options.baudRate === undefined;
    // A serial server hides the baud rate, so timeouts allow for the slowest until it is read.
    if (rateUnknown && !this.#isRateProven) link.baudRate = 300;
    this.#isRateProven = false;
    await session.command(COMMAND_TRIES, async () => {
      if (!rateUnknown || !(await session.readRegister("baudRate"))) return;
      link.baudRate = Math.min(Number(session.facts.lastValue("baudRate")), 38400);
    });
    this.#baudRate = link.baudRate;
    this.#isRateProven = true;
    if (this.port.failure) throw this.port.failure;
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
    if (!this.port.transport.setBaudRate) return searchOne(this.#baudRate, this.#patience);
    if (this.#searches() && attempt % SEARCH_EVERY === 0) {
      return searchAll(this.#baudRate, this.#patience);
    }
    // A rate that this connection set and saved takes effect at the power cycle.
    const { link, session } = this.port;
    const configured = session.ownContents("baudRate");
    const rates = new Set([this.#baudRate]);
    if (configured) rates.add(BAUD_RATES[configured[0]!] ?? this.#baudRate);
    return searchAgain([...rates], 1.5 * link.roundTrip);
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
