import { rouse } from "../driver/power.js";
import { pause, send, sendBytes } from "../driver/requests.js";
import { lineTime } from "../driver/state.js";
import { flush } from "../protocol/framer.js";
import { isTcmError, tcmError, type TcmError } from "../protocol/errors.js";
import { FRAMES, type Message } from "../tables/frames.js";
import { BAUD_RATES } from "../tables/settings.js";
import { WIRING_ADVICE } from "./advice.js";
import type { Port } from "./port.js";

const LIKELY_RATES = [38400, 9600, 115200];

/** A module wakes within 80 ms, and a USB adapter holds bytes for up to 16. */
const ANSWER_MS = 100;

/** A module's own parser may wait half a second for the rest of what it took for a frame, FFh too. */
const QUIET_MS = 550;

/** One call to the module, with or without the wake-up byte, and how long to wait after it. */
interface Call {
  nudge: boolean;
  wait: number;
}

export interface Attempt {
  baudRate: number;
  calls: readonly Call[];
  /** How long to keep quiet first. */
  quiet?: number;
}

const plain = (wait: number): Call => ({ nudge: false, wait });
const nudged = (wait: number): Call => ({ nudge: true, wait });

/** Every rate, the likely ones first and once more after a quiet spell. Silence takes about 8 s. */
export function searchAll(first: number): Attempt[] {
  const likely = [...new Set([first, ...LIKELY_RATES])];
  const others = BAUD_RATES.filter((rate) => !likely.includes(rate)).reverse();
  const usual = (baudRate: number): Attempt => {
    // On a slow line one call lasts long enough to wake the module.
    if (baudRate <= 1800) return { baudRate, calls: [nudged(ANSWER_MS)] };
    return { baudRate, calls: Array(baudRate === first ? 3 : 2).fill(nudged(ANSWER_MS)) };
  };
  const calls = [plain(ANSWER_MS)];
  const again = likely.slice(0, 3).map((baudRate) => ({ baudRate, calls, quiet: QUIET_MS }));
  return [...likely.map(usual), ...again, ...others.map(usual)];
}

/** One rate, for about a second. */
export function tryRate(baudRate: number): Attempt {
  return { baudRate, calls: [nudged(ANSWER_MS), nudged(QUIET_MS), plain(ANSWER_MS)] };
}

/** One rate, with growing patience for a network or a slow line in between. */
export function searchOne(baudRate: number): Attempt[] {
  const patient = baudRate > 1200 ? [nudged(1500), plain(3000)] : [];
  return [{ baudRate, calls: [...tryRate(baudRate).calls, ...patient] }];
}

function isFromModule(message: Message): boolean {
  return (
    message.frame !== "unknown" &&
    message.frame !== "malformed" &&
    FRAMES[message.frame].from === "module"
  );
}

/** Calls the module until it sends any frame, and leaves the line at that rate. */
export async function findModule(
  port: Port,
  attempts: readonly Attempt[],
  onSearch: (baudRate: number) => void,
): Promise<void> {
  const { device, counts, transport } = port;
  const before = { ...counts };
  const rates = new Set<number>();
  let found = false;

  /** Pauses in short steps, to go on as soon as the module is heard. */
  async function listen(ms: number): Promise<void> {
    for (let left = ms; left > 0 && !found; left -= 25) {
      await pause(device, Math.min(left, 25));
    }
  }

  const stopListening = port.on("message", (message) => {
    found ||= isFromModule(message);
  });
  try {
    for (const { baudRate, calls, quiet = 0 } of attempts) {
      onSearch(baudRate);
      if (baudRate !== device.baudRate) {
        try {
          await transport.setBaudRate?.(baudRate);
        } catch (error) {
          // Not every adapter has every rate.
          if (isTcmError(error, "PORT_FAILED")) continue;
          throw error;
        }
        device.baudRate = baudRate;
        flush(port.framer);
      }
      rates.add(baudRate);
      const received = counts.bytesReceived;
      // Two bytes complete a length, without which a parser may never start to time out.
      if (quiet) sendBytes(device, Uint8Array.of(0xff, 0xff));
      await listen(quiet);
      for (const { nudge, wait } of calls) {
        await rouse(device, nudge);
        send(device, { frame: "kGetModInfo" });
        await listen(wait + lineTime(device, 13));
        if (found) return;
      }
      // The answer may be queued behind a reading, which is long on a slow line.
      if (counts.bytesReceived > received) await listen(lineTime(device, 66));
      if (found) return;
    }
  } finally {
    stopListening();
  }
  throw notFound(
    port,
    rates,
    counts.bytesReceived - before.bytesReceived,
    counts.frames - before.frames,
  );
}

function notFound(port: Port, rates: Set<number>, bytes: number, frames: number): TcmError {
  const { name, setBaudRate } = port.transport;
  const one = setBaudRate ? ` at ${[...rates].join()} baud` : "";
  const where = `${name}${rates.size > 1 ? ` at any of ${rates.size} baud rates` : one}`;
  const heard = frames
    ? "The line echoes what is sent, so TX may be wired to RX. "
    : bytes
      ? `${bytes} bytes came but no frame: the baud rate or levels are wrong, or it is another device. `
      : "";
  return tcmError("NO_RESPONSE", `No TCM answers on ${where}. ${heard}${WIRING_ADVICE}`);
}
