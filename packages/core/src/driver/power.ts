/** Sleep, waking and sync mode. */
import { tcmError } from "../protocol/errors.js";
import type { Frame, Message } from "../tables/frames.js";
import { ask, exchange, fence, pause, READING_ID, send, sendBytes } from "./requests.js";
import { remaining, type Device } from "./state.js";
import { after, ignore, orIfSilent, retry, sequence } from "./steps.js";

export interface PowerState {
  /** Absent while unknown. Only an awake module takes commands; `wake` gets there from any state. */
  power?: "awake" | "sync" | "asleep";
  /** Whether the module was last left asleep or in sync mode. */
  dormant?: boolean;
  identity: Frame<"kGetModInfoResp">;
  lastSyncRead: number;
}

function nudge(device: Device): Promise<unknown> {
  sendBytes(device, new Uint8Array([0xff]));
  return pause(device, device.wakeDelay);
}

/** Sends what ends sync mode, a stream and a calibration, whichever is going on. */
export function rouse(device: Device, withNudge: boolean): Promise<void> {
  return after(withNudge && nudge(device), () => {
    send(device, { frame: "kSetSyncMode", sync: false });
    send(device, { frame: "kStopContinuousMode" });
    send(device, { frame: "kStopCal" });
  });
}

/**
 * Brings the module to rest and has it name itself. Waking may swallow a try, and an awake module
 * may take FFh for a length and wait half a second for the rest. So tries go with and without it.
 */
export function wake(device: Device): Promise<void> {
  let withNudge = !device.dormant;
  const greet = (again?: boolean): Promise<Message> =>
    rouse(device, (withNudge = !withNudge)).then(() =>
      exchange(device, { frame: "kGetModInfo" }, again ? 250 : 0),
    );
  device.fenced = false;
  return orIfSilent(retry(4, greet), ignore).then((reply) => {
    if (!reply || "id" in reply) throw tcmError("NO_RESPONSE", "The module does not answer");
    device.identity = reply as Frame<"kGetModInfoResp">;
    device.power = "awake";
    device.dormant = false;
  });
}

export function powerDown(device: Device): Promise<void> {
  // The transmitter may turn off before kPowerDownDone is out.
  return after(fence(device), () =>
    orIfSilent(exchange(device, { frame: "kPowerDown" }), ignore),
  ).then(() => {
    device.power = "asleep";
    device.dormant = true;
  });
}

/** Takes a reading in sync mode. Entering the mode yields the first. */
export function askInSync(device: Device): Promise<Message> {
  // PNI's least time between reads, and a little for the jitter of the line.
  const least = 110 + 30 * device.tapCount;
  const measuring = least * 1.5;
  const mark = (result: unknown): unknown => {
    device.power = "sync";
    device.lastSyncRead = device.clock.now();
    return result;
  };
  if (device.power !== "sync") {
    device.borrowed = device.dormant = true;
    return ask(device, { frame: "kSetSyncMode", sync: true }, measuring, READING_ID).then(
      mark,
    ) as never;
  }
  return sequence([
    () => pause(device, remaining(device, device.lastSyncRead, least)),
    () => mark(nudge(device)),
    () => exchange(device, { frame: "kSyncRead" }, measuring),
  ]);
}
