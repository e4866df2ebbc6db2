import type { Message } from "../deprecated.js";
import type { Received } from "../driver/link/link.js";
import { decodePayload } from "../protocol/decode.js";
import { encode } from "../protocol/encode.js";
import { tcmError } from "../protocol/errors.js";
import type { Port } from "./port.js";
import type { RawWaiters } from "./raw-waiters.js";
import type { RawLine } from "./types.js";

/** The most that one `listen` keeps: a minute and a half at the top baud rate. */
const MAX_HEARD = 1 << 20;

/** Gives `task` the line. It must be run as a command of the session, which has it to itself. */
export async function lendLine<T>(
  port: Port,
  waiters: RawWaiters,
  task: (line: RawLine) => Promise<T>,
): Promise<T> {
  const { link, session } = port;
  const { facts } = session;
  let lent = true;
  let turn: Promise<unknown> = Promise.resolve();

  function check(): void {
    if (!lent) throw tcmError("CLOSED", "The raw line is used after its task has ended.");
    if (session.calls.closing) throw session.calls.closing;
  }

  /** The link can wait for only one thing at a time. */
  function inTurn<R>(wait: () => Promise<R>): Promise<R> {
    const result = waiters.during(turn.then(() => (check(), wait())));
    turn = result.catch(() => {});
    return result;
  }

  /** Without a model, the decoder names only a TCM XB's frames. */
  function decode({ id, payload }: Received): Message {
    return decodePayload(id, payload, facts.bigEndian) as Message;
  }

  function send(data: Message | Uint8Array): void {
    check();
    waiters.noteUse();
    link.sendBytes("frame" in data ? encode(data, { bigEndian: facts.bigEndian }) : data);
  }

  async function request(message: Message, replyId: number, timeoutMs?: number): Promise<Message> {
    const bytes = encode(message, { bigEndian: facts.bigEndian });
    const question = { id: bytes[2]!, reply: replyId, payload: bytes.subarray(3, -2) };
    const reply = await link.exchange(question, link.allowance(replyId, timeoutMs));
    if (!reply) throw link.countTimeout(question);
    return decode(reply);
  }

  async function listen(ms: number): Promise<{ bytes: Uint8Array; messages: Message[] }> {
    const bytes: number[] = [];
    const messages: Message[] = [];
    // Listening starts now, as the answer to a `send` just before may be quick.
    const stops = [
      port.on("traffic", (traffic) => {
        if (traffic.direction !== "received") return;
        for (const byte of traffic.bytes) if (bytes.length < MAX_HEARD) bytes.push(byte);
      }),
      port.on("datagram", (received) => {
        if (bytes.length < MAX_HEARD) messages.push(decode(received));
      }),
    ];
    try {
      await inTurn(() => link.pause(ms));
    } finally {
      for (const stop of stops) stop();
    }
    return { bytes: new Uint8Array(bytes), messages };
  }

  // The task may change anything, the owner's list and stream too.
  await session.handover.takeOver();
  check();
  try {
    const line: RawLine = { send, listen, request: (...args) => inTurn(() => request(...args)) };
    return await waiters.run(() => task(line));
  } finally {
    lent = false;
    await turn;
    session.enter({ name: "unknown" });
    waiters.end();
  }
}
