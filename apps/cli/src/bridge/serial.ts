import { setTimeout as delay } from "node:timers/promises";
import type { TransportListener } from "@tcm-compass/core";
import { createTransport } from "@tcm-compass/node";
import { warningWhenTaken } from "../connection/port.js";
import { note, warn } from "../terminal/output.js";
import type { Target } from "./target.js";

const BITS_PER_BYTE = 10;
const RETRY_MS = 1000;

/** Writes to a serial port no faster than its line runs, and reopens it after an unplug. */
export async function openSerial(
  device: string,
  baudRate: number,
  sharePort?: boolean,
): Promise<Target> {
  const transport = warningWhenTaken(createTransport(device, { sharePort }));
  const closing = new AbortController();
  let busyUntil = 0;
  let skipped = false;

  async function reopen(): Promise<void> {
    while (await delay(RETRY_MS, true, { signal: closing.signal }).catch(() => false)) {
      const opened = await transport.open(listener, baudRate).then(
        () => true,
        () => false,
      );
      if (opened) return note(`${device} is back.`);
    }
  }
  const listener: TransportListener = {
    data: () => {},
    lost(error) {
      warn(error.message);
      void reopen();
    },
  };
  await transport.open(listener, baudRate);
  note(`Sending to ${device} at ${baudRate} baud`);

  return {
    send(lines, withdrawal) {
      const now = performance.now();
      if (now < busyUntil && !withdrawal) {
        if (!skipped)
          note(`${device} cannot carry every reading at ${baudRate} baud, so it gets fewer.`);
        skipped = true;
        return;
      }
      const bytes = Buffer.from(lines.join(""));
      busyUntil = Math.max(now, busyUntil) + (1000 * BITS_PER_BYTE * bytes.length) / baudRate;
      transport.write(bytes);
    },
    close() {
      closing.abort();
      return transport.close();
    },
  };
}
