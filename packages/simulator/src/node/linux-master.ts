import { closeSync, constants, openSync, readSync, writeSync } from "node:fs";
import { Readable } from "node:stream";
import { setImmediate, setTimeout } from "node:timers";
import type { LinuxPortBinding } from "@serialport/bindings-cpp";

const CHUNK = 4096;
const RETRY_MS = 100;

/**
 * The master of a Linux pty, as a line that loses what is sent while no client has it open. A pty
 * by itself would keep those bytes for the next client.
 *
 * The only sign of there being no client is that reading the master fails with EIO. It then never
 * stops being readable, so the client's end is held meanwhile, and let go for each read.
 */
export class LinuxMaster extends Readable {
  readonly #buffer = Buffer.alloc(CHUNK);
  #held?: number;
  #waiting = false;

  constructor(
    private readonly port: LinuxPortBinding,
    private readonly clientPath: string,
  ) {
    super();
  }

  /** Drops what no client is there for, and what does not fit. */
  send(bytes: Uint8Array): void {
    if (this.destroyed) return;
    if (this.#held !== undefined) {
      this.#letGo();
      const found = this.#tryRead();
      if (found === "no client") return void this.#hold();
      if (found !== "nothing") process.nextTick(() => this.push(found));
    }
    try {
      writeSync(this.port.fd!, bytes);
    } catch {
      // The client's buffer is full.
    }
  }

  override _read(): void {
    if (this.#waiting) return;
    this.#waiting = true;
    // From Node 26.4 on, promises that are settled in the poller's own callback are left waiting.
    this.port.poller.once("readable", () => setImmediate(() => this.#onReadable()));
  }

  override _destroy(_: Error | null, done: () => void): void {
    this.#letGo();
    this.port.close().then(done, () => done());
  }

  #onReadable(): void {
    if (this.destroyed) return;
    const found = this.#tryRead();
    if (found === "no client" && !this.#hold()) {
      setTimeout(() => this.#onReadable(), RETRY_MS);
      return;
    }
    this.#waiting = false;
    if (typeof found === "string") this._read();
    else this.push(found);
  }

  #tryRead(): Buffer | "nothing" | "no client" {
    try {
      const count = readSync(this.port.fd!, this.#buffer);
      return count ? Buffer.from(this.#buffer.subarray(0, count)) : "no client";
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === "EIO" ? "no client" : "nothing";
    }
  }

  /** Holds the client's end and empties it. That fails if a client has made it exclusive. */
  #hold(): boolean {
    const { O_RDWR, O_NOCTTY, O_NONBLOCK } = constants;
    try {
      this.#held ??= openSync(this.clientPath, O_RDWR | O_NOCTTY | O_NONBLOCK);
      while (readSync(this.#held, this.#buffer));
    } catch {
      // Reading ends with EAGAIN.
    }
    return this.#held !== undefined;
  }

  #letGo(): void {
    if (this.#held !== undefined) closeSync(this.#held);
    this.#held = undefined;
  }
}
