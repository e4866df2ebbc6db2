import { idOf } from "../protocol/checks.js";
import { encode } from "../protocol/encode.js";
import { tcmError, type TcmError } from "../protocol/errors.js";
import { CONFIG_NAMES, FRAME_NAMES, MAX_LENGTHS, REPLY_IDS } from "../protocol/wire.js";
import type { Frame, FrameName, Message } from "../tables/frames.js";
import { lineTime, type Line, type Values } from "./line.js";

interface Wait {
  _request?: Message;
  _replyId?: number;
  _timer: unknown;
  _resolve(reply?: Message): void;
  _reject(error: TcmError): void;
}

/**
 * One request in flight, and its reply or timeout.
 *
 * Replies carry no sequence number, but they keep their order. So after a timeout a fence goes
 * first: a question whose answer is unlike those still owed. Once that is back, nothing older is.
 */
export class Requests {
  timeouts = 0;
  /** Whether an old reply may yet arrive. */
  unfenced = true;
  /** Set while the line is gone. Every wait fails with it. */
  failure?: TcmError;
  /** Set while closing. Waits for readings, which may be long, fail with it. */
  closing?: TcmError;

  private _wait?: Wait;
  private _fences = 0;
  /** Bytes written since the last wait began, which delay the next reply. */
  private _backlog = 0;

  constructor(private readonly _line: Line) {}

  send(data: Message | Uint8Array): void {
    const bytes = "frame" in data ? encode(data, this._line.decoder) : data;
    this._backlog += bytes.length;
    this._line.write(bytes);
  }

  /** Sends a request behind a fence if one is due, and gives its well-formed reply. */
  ask<F extends FrameName>(request: Frame, extraMs?: number, replyId?: number): Promise<Frame<F>> {
    return this.fence()
      .then(() => this.exchange(request, extraMs, replyId))
      .then((reply) => {
        if (reply.frame === "malformed") throw tcmError("BAD_REPLY", reply.reason);
        return reply as Frame<F>;
      });
  }

  fence(): Promise<unknown> {
    if (!this.unfenced) return Promise.resolve();
    const settings = Object.values(CONFIG_NAMES);
    const setting = settings[this._fences++ % settings.length];
    return this.exchange({ frame: "kGetConfig", setting } as Frame).then(() => {
      this.unfenced = false;
    });
  }

  /** Sends a request at once, and waits for the frame that answers it. */
  exchange(request: Message, extraMs?: number, replyId?: number): Promise<Message> {
    const id = replyId ?? REPLY_IDS[idOf("frame", request.frame, FRAME_NAMES)]!;
    return this._begin(extraMs ?? 0, request, id) as Promise<Message>;
  }

  /** Waits until `ms` after the bytes written so far have left. */
  pause(ms: number): Promise<unknown> {
    return this._begin(ms);
  }

  /** Gives whether the message was the awaited reply. */
  receive(message: Message): boolean {
    const wait = this._wait;
    if (!wait?._request) return false;
    const reply = message as unknown as Values;
    const answers =
      reply.id === wait._replyId ||
      (reply.frame === FRAME_NAMES[wait._replyId!] &&
        (!reply.setting || reply.setting === (wait._request as unknown as Values).setting));
    if (answers) this._end(wait)._resolve(message);
    return answers;
  }

  /** Ends the present wait if `failure` or `closing` now forbids it. */
  check(): void {
    const wait = this._wait;
    const error = this.failure || (wait?._replyId === 5 && this.closing);
    if (wait && error) {
      this.unfenced = true;
      this._end(wait)._reject(error);
    }
  }

  private _begin(ms: number, request?: Message, replyId?: number): Promise<Message | undefined> {
    const line = this._line;
    return new Promise((resolve, reject) => {
      const bytes = request && encode(request, line.decoder);
      // The reply may have to queue behind a whole reading.
      const coming = bytes ? bytes.length + (MAX_LENGTHS[replyId!] ?? 264) + MAX_LENGTHS[5]! : 0;
      const limit = ms + lineTime(line, this._backlog + coming) + (bytes ? line.replyTimeout : 0);
      const expire = (): void => {
        // The reply may be stuck behind a false length.
        if (request) line.decoder.flush();
        if (this._wait !== wait) return;
        this._wait = undefined;
        if (!request) return resolve(undefined);
        this.timeouts++;
        this.unfenced = true;
        reject(tcmError("TIMEOUT", `No reply to ${request.frame} in ${Math.ceil(limit)} ms`));
      };
      const wait: Wait = {
        _request: request,
        _replyId: replyId,
        _timer: line.clock.setTimeout(expire, limit),
        _resolve: resolve,
        _reject: reject,
      };
      // Registered first, since a transport may answer from within `write`.
      this._wait = wait;
      this._backlog = 0;
      this.check();
      if (bytes && this._wait) line.write(bytes);
    });
  }

  private _end(wait: Wait): Wait {
    this._line.clock.clearTimeout(wait._timer);
    this._wait = undefined;
    return wait;
  }
}
