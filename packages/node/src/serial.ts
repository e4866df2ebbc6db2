import { tcmError, type Transport } from "@tcm-compass/core";
import { isPosix, loadBinding, type BindingPort } from "./binding.js";
import { ChannelTransport, within, type Channel, type ChannelEvents } from "./channel.js";
import { otherHolders } from "./port-holders.js";
import { explainOpenFailure, heldByOthers } from "./serial-errors.js";
import { readAll, writeAll } from "./serial-io.js";
import { wakeAfterPromises } from "./wake-up.js";

/** Enough for the longest command at 300 baud, and a second more. */
const MAX_DRAIN_MS = 10_000;
const DRAIN_MARGIN_MS = 1000;
const LONGEST_COMMAND_BITS = 2640;

export interface TransportOptions {
  /** Opens a serial port although another program has it open. A lock on it is still respected. */
  sharePort?: boolean;
}

class SerialChannel implements Channel {
  unsent = 0;
  #written: Promise<void> = Promise.resolve();
  readonly #stopWaking?: () => void;

  constructor(
    private readonly port: BindingPort,
    private readonly events: ChannelEvents,
    private baudRate: number,
  ) {
    if (!isPosix(port)) this.#stopWaking = wakeAfterPromises();
    void readAll(port, events);
  }

  write(bytes: Buffer): void {
    this.unsent += bytes.length;
    this.#written = this.#written
      .then(() => writeAll(this.port, bytes))
      .then(() => void (this.unsent -= bytes.length), this.events.failed);
  }

  async setBaudRate(baudRate: number): Promise<void> {
    // The binding throws away what has not left yet.
    await this.#drain();
    await this.port.update({ baudRate });
    this.baudRate = baudRate;
  }

  async close(flush: boolean): Promise<void> {
    const drained = flush && (await this.#drain());
    // Linux holds a closing port for 30 s if bytes are stuck in it.
    if (!drained) await within(DRAIN_MARGIN_MS, this.port.flush());
    await this.port.close().catch(() => {});
    this.#stopWaking?.();
  }

  #drain(): Promise<boolean> {
    const lineTime = (1000 * (10 * this.unsent + LONGEST_COMMAND_BITS)) / this.baudRate;
    const drained = this.#written.then(() => this.port.drain());
    return within(Math.min(lineTime + DRAIN_MARGIN_MS, MAX_DRAIN_MS), drained);
  }
}

class SerialTransport extends ChannelTransport<SerialChannel> {
  readonly setBaudRate = async (baudRate: number): Promise<void> => {
    const opening = this.current;
    try {
      await opening?.channel?.setBaudRate(baudRate);
    } catch (cause) {
      const { name } = this;
      throw opening?.stop.signal.aborted
        ? tcmError("DISCONNECTED", `Lost ${name}. Check the cable and the adapter.`, cause)
        : tcmError(
            "PORT_FAILED",
            `${name} cannot run at ${baudRate} baud. Try another adapter.`,
            cause,
          );
    }
  };
}

/** A serial port of this machine: 8 data bits, no parity, 1 stop bit, and locked while open. */
export function serialTransport(path: string, { sharePort }: TransportOptions): Transport {
  return new SerialTransport(path, async (events, baudRate) => {
    const binding = await loadBinding();
    // Opening alone would change the line's settings, and empty its buffers.
    const holders = sharePort ? [] : otherHolders(path);
    if (holders.length) throw heldByOthers(path, holders);
    const port = await binding.open({ path, baudRate }).catch((cause: Error) => {
      throw explainOpenFailure(path, cause);
    });
    return new SerialChannel(port, events, baudRate);
  });
}
