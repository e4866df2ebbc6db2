import { exchange, pause, send, sendBytes } from "../driver/requests.js";
import { tcmError } from "../protocol/errors.js";
import type { Message } from "../tables/frames.js";
import type { Port } from "./port.js";
import type { RawLine } from "./types.js";

/** The most that one `listen` keeps: a minute and a half at the top baud rate. */
const MAX_HEARD = 1 << 20;

/** Gives `task` the line. It must be run as a command of the device, which has it to itself. */
export async function lendLine<T>(port: Port, task: (line: RawLine) => Promise<T>): Promise<T> {
  const { device } = port;
  let lent = true;
  let turn: Promise<unknown> = Promise.resolve();

  function check(): void {
    if (!lent) throw tcmError("CLOSED", "The raw line is used after its task has ended.");
    if (device.closing) throw device.closing;
  }

  /** The device can wait for only one thing at a time. */
  function inTurn<R>(wait: () => Promise<R>): Promise<R> {
    const result = turn.then(() => (check(), wait()));
    turn = result.catch(() => {});
    return result;
  }

  try {
    return await task({
      send(data) {
        check();
        if ("frame" in data) send(device, data);
        else sendBytes(device, data);
      },
      request: (message, replyId, timeoutMs) =>
        inTurn(() => {
          const extra = timeoutMs === undefined ? 0 : timeoutMs - device.replyTimeout;
          return exchange(device, message, extra, replyId);
        }),
      async listen(ms) {
        const bytes: number[] = [];
        const messages: Message[] = [];
        // Listening starts now, as the answer to a `send` just before may be quick.
        const stops = [
          port.on("traffic", (traffic) => {
            if (traffic.direction !== "received") return;
            for (const byte of traffic.bytes) if (bytes.length < MAX_HEARD) bytes.push(byte);
          }),
          port.on("message", (message) => {
            if (bytes.length < MAX_HEARD) messages.push(message);
          }),
        ];
        try {
          await inTurn(() => pause(device, ms));
        } finally {
          for (const stop of stops) stop();
        }
        return { bytes: new Uint8Array(bytes), messages };
      },
    });
  } finally {
    lent = false;
    await turn;
    device.power = undefined;
  }
}
