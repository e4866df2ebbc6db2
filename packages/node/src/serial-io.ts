import { readSync, writeSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { isPosix, type BindingPort, type PosixPort } from "./binding.js";
import type { ChannelEvents } from "./channel.js";
import { readable } from "./wake-up.js";

const CHUNK = 4096;
const RETRY_WRITE_MS = 5;

/** Gives the count of a read or write on a non-blocking descriptor, or nothing if it must wait. */
function attempt(transfer: () => number): number | undefined {
  try {
    return transfer();
  } catch (error) {
    if (/^(EAGAIN|EINTR)$/.test((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

/**
 * Reads the descriptor itself. A read of zero bytes means that the line has hung up, and the
 * binding's own `read` would retry it for ever, using a whole core and reporting nothing.
 */
async function readPosix(port: PosixPort, buffer: Buffer): Promise<number> {
  for (;;) {
    const failure = await readable(port);
    const { fd } = port;
    const count = failure || fd === null ? 0 : attempt(() => readSync(fd, buffer));
    if (count === 0) throw new Error("the line hung up", { cause: failure });
    if (count) return count;
  }
}

/** Passes on what arrives, until the port is closed or fails. */
export async function readAll(port: BindingPort, events: ChannelEvents): Promise<void> {
  const buffer = Buffer.alloc(CHUNK);
  while (port.isOpen) {
    let count: number;
    try {
      count = isPosix(port)
        ? await readPosix(port, buffer)
        : (await port.read(buffer, 0, CHUNK)).bytesRead;
    } catch (cause) {
      return events.failed(cause as Error);
    }
    if (count) events.data(buffer.subarray(0, count));
  }
}

/**
 * Hands all of `bytes` to the system. The binding's poller watches for one event at a time, so a
 * write that waited on it would starve, or be starved by, the read that always does.
 */
export async function writeAll(port: BindingPort, bytes: Buffer): Promise<void> {
  if (!isPosix(port)) return port.write(bytes);
  for (let at = 0; at < bytes.length;) {
    const { fd } = port;
    if (fd === null) return;
    const count = attempt(() => writeSync(fd, bytes, at));
    if (count) at += count;
    else await delay(RETRY_WRITE_MS);
  }
}
