import { tcmError, type Transport, type TransportListener } from "@tcm-compass/core";

/** Unsent bytes past which a line counts as stuck. The longest datagram has 4096. */
const MAX_UNSENT = 1 << 20;

/** One opening of a port. */
export interface Channel {
  /** How many bytes the system has yet to take. */
  readonly unsent: number;
  /** May keep `bytes`. */
  write(bytes: Buffer): void;
  /** Frees the port, after a bounded wait for unsent bytes if `flush` is set. Never rejects. */
  close(flush: boolean): Promise<void>;
}

/** What a channel reports, as often and as late as it likes. */
export interface ChannelEvents {
  data(bytes: Uint8Array): void;
  failed(cause: Error): void;
  /** Aborts once the channel is no longer wanted. */
  signal: AbortSignal;
}

interface Opening<C> {
  channel?: C;
  events: ChannelEvents;
  stop: AbortController;
}

/**
 * Turns a way of opening channels into a transport that keeps the rules of `Transport`. The
 * methods are fields, so that `{ ...transport, write }` makes a working wrapper.
 */
export class ChannelTransport<C extends Channel> implements Transport {
  protected current?: Opening<C>;
  /** Settles when the latest opening or closing is over. */
  #idle: Promise<unknown> = Promise.resolve();

  constructor(
    readonly name: string,
    private readonly openChannel: (events: ChannelEvents, baudRate: number) => Promise<C>,
  ) {}

  readonly open = async (listener: TransportListener, baudRate: number): Promise<void> => {
    if (this.current) {
      throw tcmError("PORT_BUSY", `${this.name} is already open here. Close it first.`);
    }
    const stop = new AbortController();
    const { signal } = stop;
    const events: ChannelEvents = {
      signal,
      data: (bytes) => {
        if (!signal.aborted) listener.data(bytes);
      },
      failed: (cause) => {
        if (signal.aborted) return;
        // Freed at once, an adapter that is plugged in again gets its old name back.
        void this.#release(false);
        const message = `Lost ${this.name}: ${cause.message}. Check the cable and the adapter.`;
        listener.lost(tcmError("DISCONNECTED", message, cause));
      },
    };
    const opening: Opening<C> = (this.current = { events, stop });
    const opened = this.#idle.then(async () => {
      signal.throwIfAborted();
      opening.channel = await this.openChannel(events, baudRate);
    });
    this.#idle = opened.catch(() => {
      if (this.current === opening) this.current = undefined;
    });
    await this.#idle;
    if (signal.aborted) throw tcmError("CLOSED", `${this.name} was closed while it was opening.`);
    return opened;
  };

  readonly write = (bytes: Uint8Array): void => {
    const { channel, events } = this.current ?? {};
    if (!channel || !events) return;
    if (channel.unsent > MAX_UNSENT) events.failed(new Error("it has stopped taking bytes"));
    else channel.write(Buffer.from(bytes));
  };

  readonly close = (): Promise<void> => {
    return this.#release(true);
  };

  async #release(flush: boolean): Promise<void> {
    const opening = this.current;
    this.current = undefined;
    opening?.stop.abort();
    await (this.#idle = this.#idle.then(() => opening?.channel?.close(flush)));
  }
}

/** Waits for `task` to settle, but no longer than `ms`. Tells whether it succeeded in time. */
export function within(ms: number, task: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    void task
      .then(
        () => resolve(true),
        () => resolve(false),
      )
      .finally(() => clearTimeout(timer));
  });
}
