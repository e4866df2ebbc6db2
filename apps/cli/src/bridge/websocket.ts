import { setTimeout as delay } from "node:timers/promises";
import { WebSocket } from "ws";
import { note } from "../terminal/output.js";
import { throttledWarn } from "../terminal/throttle.js";
import type { Target } from "./target.js";

const RETRY_MS = 1000;
/** How long the server has for the handshake, and to answer a ping. */
const PATIENCE_MS = 5000;
const CLOSING_MS = 1000;
/** A rosbridge server sends a publisher only short reports. */
const MOST_BYTES = 65_536;

/** The text of a rosbridge `status` that tells of a fault. */
function complaintIn(text: string): string | undefined {
  try {
    const { op, level, msg } = JSON.parse(text) as Record<string, unknown>;
    const isFault = op === "status" && (level === "error" || level === "warning");
    return isFault ? String(msg).slice(0, 300) : undefined;
  } catch {
    return undefined;
  }
}

/** A server that lost its power or its network closes nothing, so it is asked for signs of life. */
function watchPulse(socket: WebSocket, onSilence: () => void): void {
  let answered = true;
  const timer = setInterval(() => {
    if (!answered) return onSilence();
    answered = false;
    socket.ping();
  }, PATIENCE_MS);
  socket.on("pong", () => (answered = true)).on("close", () => clearInterval(timer));
}

/**
 * Sends each line as a message to a rosbridge server, after `greeting` on every connection. The
 * server may start later than the bridge, and may come and go.
 */
export async function openWebSocket(url: string, greeting: readonly string[]): Promise<Target> {
  const tellSlow = throttledWarn();
  const tellComplaint = throttledWarn();
  let tellLost = throttledWarn();
  let socket: WebSocket;
  let retry: NodeJS.Timeout | undefined;
  let closing = false;

  const write = (lines: readonly string[]): void =>
    lines.forEach((line) => socket.send(line.trimEnd()));

  /** Resolves when the attempt has worked or failed. */
  function connect(): Promise<unknown> {
    let cause = "it closed the connection";
    socket = new WebSocket(url, {
      handshakeTimeout: PATIENCE_MS,
      maxPayload: MOST_BYTES,
      perMessageDeflate: false,
    });
    socket.on("open", () => {
      note(`Sending to ${url}`);
      tellLost = throttledWarn();
      write(greeting);
      watchPulse(socket, () => {
        cause = "it stopped answering";
        socket.terminate();
      });
    });
    socket.on("message", (data) => {
      const complaint = complaintIn(String(data));
      if (complaint) tellComplaint(`${url} says: ${complaint}`);
    });
    socket.on("error", ({ code, message }: NodeJS.ErrnoException) => {
      cause = code === "ECONNREFUSED" ? "nothing listens there" : message || String(code);
    });
    socket.on("close", () => {
      if (closing) return;
      tellLost(`Cannot send to ${url}: ${cause}. Trying again every second.`);
      retry = setTimeout(() => void connect(), RETRY_MS);
    });
    return new Promise((resolve) => socket.once("open", resolve).once("close", resolve));
  }

  await connect();
  return {
    send(lines, withdrawal) {
      if (socket.readyState !== WebSocket.OPEN) return;
      if (withdrawal || !socket.bufferedAmount) write(lines);
      else tellSlow(`${url} is too slow, so readings are skipped.`);
    },
    async close() {
      closing = true;
      clearTimeout(retry);
      if (socket.readyState === WebSocket.CLOSED) return;
      const closed = new Promise((resolve) => socket.once("close", resolve));
      socket.close(1000);
      await Promise.race([closed, delay(CLOSING_MS, undefined, { ref: false })]);
      socket.terminate();
    },
  };
}
