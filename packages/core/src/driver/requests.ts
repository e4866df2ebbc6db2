/**
 * One request in flight, and its reply or timeout.
 *
 * Replies carry no sequence number, but they keep their order. So after a timeout a fence goes
 * first: a question whose answer is unlike those still owed. Once that is back, nothing older is.
 */
import { encode } from "../protocol/encode.js";
import { tcmError, type TcmError } from "../protocol/errors.js";
import { flush } from "../protocol/framer.js";
import { ON_HOST } from "../protocol/platform.js";
import { MAX_LENGTHS } from "../protocol/wire.js";
import { frameId, REPLY_IDS, SETTING_ROWS } from "./rows.js";
import type { Frame, FrameName, MalformedFrame, Message } from "../tables/frames.js";
import { lineTime, type Device, type Values } from "./state.js";
import { after } from "./steps.js";

/** The ID of kGetDataResp, which also answers some frames that have no reply of their own. */
export const READING_ID = 5;

/** The rows that kGetConfig carries come first in the table. */
const CONFIG_COUNT = 11;

/** A board keeps no `backlog`, and allows every request the bytes of the longest. */
const LONGEST_EXCHANGE = 360;

export interface RequestState {
  timeouts: number;
  /** Whether no old reply can still arrive. */
  fenced?: boolean;
  fences: number;
  /** Bytes written since the last wait began, which delay the next reply. */
  backlog: number;
  wait?: { replyId?: number; setting?: unknown; settle(reply?: Message, error?: TcmError): void };
  /** Set while the line is gone. Every wait fails with it. */
  failure?: TcmError;
  /** Set on closing. Waits for readings, which may be long, fail with it. */
  closing?: TcmError;
}

export function sendBytes(device: Device, bytes: Uint8Array): void {
  if (ON_HOST) device.backlog += bytes.length;
  device.write(bytes);
}

/** Sends a frame that has no reply. */
export function send(device: Device, message: Message): void {
  if (ON_HOST) sendBytes(device, encode(message, device.framer));
  else device.write(encode(message, device.framer));
}

/** Sends a request behind a fence if one is due, and gives its well-formed reply. */
export function ask<F extends FrameName>(
  device: Device,
  request: Frame,
  extraMs?: number,
  replyId?: number,
): Promise<Frame<F>> {
  const go = (): Promise<Message> => exchange(device, request, extraMs, replyId);
  // Each promise that waits for another takes some forty blocks of a board's memory.
  return (ON_HOST || !device.fenced ? after(fence(device), go) : go()).then((reply) => {
    if ("id" in reply) throw tcmError("BAD_REPLY", (reply as MalformedFrame).reason);
    return reply as Frame<F>;
  });
}

export function fence(device: Device): unknown {
  if (device.fenced) return;
  const setting = Object.keys(SETTING_ROWS)[device.fences++ % CONFIG_COUNT];
  return exchange(device, { frame: "kGetConfig", setting } as Frame).then(
    () => (device.fenced = true),
  );
}

/** Sends a request at once, and waits for the frame that answers it. */
export function exchange(
  device: Device,
  request: Message,
  extraMs?: number,
  replyId?: number,
): Promise<Message> {
  const bytes = encode(request, device.framer);
  const id = replyId ?? REPLY_IDS[frameId(request.frame)]!;
  // The reply may have to queue behind a whole reading.
  if (ON_HOST) device.backlog += bytes.length + MAX_LENGTHS[id]! + MAX_LENGTHS[READING_ID]!;
  // The wait begins first, since a transport may answer from within `write`.
  const reply = pause(device, device.replyTimeout + (extraMs ?? 0), id, request);
  if (device.wait) device.write(bytes);
  return reply as Promise<Message>;
}

/** Waits until `ms` after the bytes written so far have left, or for the frame `replyId`. */
export function pause(
  device: Device,
  ms: number,
  replyId?: number,
  request?: Message,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const limit = ms + lineTime(device, ON_HOST ? device.backlog : request ? LONGEST_EXCHANGE : 1);
    const timer = device.clock.setTimeout(() => {
      if (!request) return settle();
      // The reply may be stuck behind a false length.
      flush(device.framer);
      if (!device.wait) return;
      device.timeouts++;
      settle(
        undefined,
        tcmError("TIMEOUT", `No reply to ${request.frame} in ${Math.ceil(limit)} ms`),
      );
    }, limit);

    function settle(reply?: Message, error?: TcmError): void {
      device.clock.clearTimeout(timer);
      device.wait = undefined;
      if (!error) return resolve(reply);
      device.fenced = false;
      reject(error);
    }

    device.wait = { replyId, setting: request && (request as unknown as Values).setting, settle };
    if (ON_HOST) device.backlog = 0;
    checkWait(device);
  });
}

/** Throws unless the count of timeouts still stands at `timeouts`. */
export function requireNoSilence(device: Device, timeouts: number): void {
  if (timeouts !== device.timeouts) throw tcmError("TIMEOUT", "Replies are being lost");
}

/** Ends the present wait if `failure` or `closing` forbids it. */
export function checkWait(device: Device): void {
  const wait = device.wait;
  const error =
    wait && ((ON_HOST && device.failure) || (wait.replyId === READING_ID && device.closing));
  if (error) wait.settle(undefined, error);
}

/** Gives whether the message was the awaited reply. */
export function takeReply(device: Device, message: Message): boolean {
  const wait = device.wait!;
  const answers =
    ((message as MalformedFrame).id ?? frameId(message.frame)) === wait.replyId &&
    ((message as Values).setting ?? wait.setting) === wait.setting;
  if (answers) wait.settle(message);
  return answers;
}
