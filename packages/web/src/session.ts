/** Line faults after which the port offers a fresh stream. A sleeping XB looks like a break. */
const RECOVERABLE = ["BreakError", "FramingError", "ParityError", "BufferOverrunError"];

/** The system's own errors pass too, but so many with no byte between mean that the port is dead. */
const MAX_UNKNOWN_ERRORS = 100;

/** Unsent bytes past which a line counts as stuck. The longest datagram has 4096. */
const MAX_UNSENT = 1 << 20;

const CLOSE_MS = 1000;
const LONGEST_COMMAND_BITS = 2640;

export interface SessionEvents {
  data(bytes: Uint8Array): void;
  /** Called at most once, and never after `close`. */
  failed(cause: Error): void;
}

/** Waits for `task` to settle, but no longer than `ms`. */
async function within(ms: number, task: Promise<unknown> | undefined): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise((resolve) => (timer = setTimeout(resolve, ms)));
  await Promise.race([task?.catch(() => {}), late]);
  clearTimeout(timer);
}

/** Holds the locks of an open port, from one `port.open()` to its `port.close()`. */
export class Session {
  #state: "open" | "failed" | "closed" = "open";
  #unsent = 0;
  #written?: Promise<unknown>;
  #reader?: ReadableStreamDefaultReader<Uint8Array>;
  readonly #writer?: WritableStreamDefaultWriter<Uint8Array>;
  readonly #reading: Promise<void>;
  readonly #onUnplug = (): void => this.#fail(new Error("it was unplugged"));

  constructor(
    private readonly port: SerialPort,
    readonly baudRate: number,
    private readonly events: SessionEvents,
  ) {
    port.addEventListener("disconnect", this.#onUnplug);
    this.#writer = port.writable?.getWriter();
    this.#reading = this.#readAll().then(this.#onUnplug, (cause: Error) => this.#fail(cause));
  }

  write(bytes: Uint8Array): void {
    if (this.#state !== "open") return;
    if (this.#unsent > MAX_UNSENT) return this.#fail(new Error("it has stopped taking bytes"));
    const copy = new Uint8Array(bytes);
    const { length } = copy;
    this.#unsent += length;
    this.#written = this.#writer?.write(copy).then(
      () => (this.#unsent -= length),
      (cause: Error) => this.#fail(cause),
    );
  }

  /** Sends what is waiting, releases both locks and closes the port. Never rejects. */
  async close(): Promise<void> {
    const healthy = this.#state === "open";
    this.#state = "closed";
    this.port.removeEventListener("disconnect", this.#onUnplug);
    if (healthy) {
      // Closing the port discards what has not left yet; closing the writer waits for it.
      const patience = CLOSE_MS + (1000 * LONGEST_COMMAND_BITS) / this.baudRate;
      await within(patience, this.#written);
      if (!this.#unsent) await within(patience, this.#writer?.close());
    }
    await within(CLOSE_MS, this.#writer?.abort());
    this.#writer?.releaseLock();
    await within(CLOSE_MS, this.#reader?.cancel());
    await this.#reading;
    // A port that is gone may refuse to close, and is free all the same.
    await within(CLOSE_MS, this.port.close());
  }

  async #readAll(): Promise<void> {
    let unknownErrors = 0;
    while (this.#state === "open" && this.port.readable) {
      const reader = (this.#reader = this.port.readable.getReader());
      try {
        for (;;) {
          const { value, done } = await reader.read();
          if (done) return;
          unknownErrors = 0;
          if (this.#state === "open") this.events.data(value);
        }
      } catch (error) {
        const { name } = error as Error;
        const passes = name === "UnknownError" && ++unknownErrors < MAX_UNKNOWN_ERRORS;
        if (!passes && !RECOVERABLE.includes(name)) throw error;
      } finally {
        reader.releaseLock();
        this.#reader = undefined;
      }
    }
  }

  #fail(cause: Error): void {
    if (this.#state !== "open") return;
    this.#state = "failed";
    this.events.failed(cause);
  }
}
