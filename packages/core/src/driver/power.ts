import { isTcmError, tcmError } from "../protocol/errors.js";
import type { Frame, Message } from "../tables/frames.js";
import type { Line } from "./line.js";
import type { Requests } from "./requests.js";
import { retry } from "./steps.js";

/** Only an `"awake"` module takes ordinary commands. `wake` gets there from any other state. */
export type PowerState = "unknown" | "awake" | "sync" | "asleep";

/** Sleep, waking and sync mode. */
export class Power {
  state: PowerState = "unknown";
  identity?: Frame<"kGetModInfoResp">;

  private _lastSyncRead = 0;

  constructor(
    private readonly _line: Line,
    private readonly _requests: Requests,
  ) {}

  /** Sends what ends sleep, sync mode, a stream and a calibration, whichever is going on. */
  rouse(): Promise<void> {
    const requests = this._requests;
    return this._nudge().then(() => {
      requests.send({ frame: "kSetSyncMode", sync: false });
      requests.send({ frame: "kStopContinuousMode" });
      requests.send({ frame: "kStopCal" });
    });
  }

  /** Brings the module to rest and has it name itself. Waking may swallow the first try. */
  wake(): Promise<void> {
    const requests = this._requests;
    this.state = "unknown";
    requests.unfenced = true;
    return retry(4, () =>
      this.rouse().then(() => requests.exchange({ frame: "kGetModInfo" })),
    ).then(
      (reply) => {
        if (reply.frame === "malformed") throw tcmError("BAD_REPLY", reply.reason);
        this.identity = reply as Frame<"kGetModInfoResp">;
        this.state = "awake";
      },
      (error) => {
        throw isTcmError(error, "TIMEOUT")
          ? tcmError("NO_RESPONSE", "The module is silent")
          : error;
      },
    );
  }

  sleep(): Promise<void> {
    const requests = this._requests;
    // The transmitter may turn off before kPowerDownDone is out.
    const unanswered = (error: unknown): void => {
      if (!isTcmError(error, "TIMEOUT")) throw error;
    };
    return requests
      .fence()
      .then(() => requests.exchange({ frame: "kPowerDown" }).catch(unanswered))
      .then(() => {
        this.state = "asleep";
      });
  }

  /** Takes a reading in sync mode. Entering the mode yields the first. */
  syncRead(taps: number): Promise<Message> {
    const requests = this._requests;
    const clock = this._line.clock;
    // PNI's least time between reads, and a little for the jitter of the line.
    const least = 110 + 30 * taps;
    const measuring = least + 10 * taps;
    if (this.state !== "sync") {
      return requests.ask({ frame: "kSetSyncMode", sync: true }, measuring, 5).then((reply) => {
        this.state = "sync";
        this._lastSyncRead = clock.now();
        return reply;
      });
    }
    return requests
      .pause(Math.max(0, Math.min(least, this._lastSyncRead + least - clock.now())))
      .then(() => {
        this._lastSyncRead = clock.now();
        return this._nudge();
      })
      .then(() => requests.exchange({ frame: "kSyncRead" }, measuring));
  }

  private _nudge(): Promise<unknown> {
    this._requests.send(new Uint8Array([0xff]));
    return this._requests.pause(this._line.wakeDelay);
  }
}
