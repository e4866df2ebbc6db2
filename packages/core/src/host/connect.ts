import { ignore } from "../driver/retry.js";
import { checkChoice, checkRange, checkSettings } from "../protocol/checks.js";
import { tcmError } from "../protocol/errors.js";
import { MODELS } from "../tables/models.js";
import { withAdvice } from "./advice.js";
import { HostCompass } from "./compass.js";
import { Connection } from "./connection.js";
import { Port } from "./port.js";
import type { Compass, ConnectOptions, Transport } from "./types.js";

function checkOptions(options: ConnectOptions): void {
  const { baudRate, likelyBaudRate, mode, model, pollFlag, replyTimeout, wakeDelay } = options;
  for (const rate of [baudRate, likelyBaudRate]) checkSettings({ baudRate: rate ?? 38400 });
  checkChoice("mode", mode ?? "poll", ["poll", "continuous", "sync"]);
  checkChoice("model", model ?? "unknown", Object.keys(MODELS));
  checkChoice("pollFlag", pollFlag ?? 1, [0, 1]);
  checkRange("replyTimeout", replyTimeout ?? 1, 1, 60_000);
  checkRange("wakeDelay", wakeDelay ?? 0, 0, 1000);
}

/** Opens a transport and finds the module on it, whatever state that was left in. */
export async function connect(
  transport: Transport,
  options: ConnectOptions = {},
): Promise<Compass> {
  checkOptions(options);
  const { signal, onTraffic } = options;
  const aborted = tcmError("ABORTED", `Connecting to ${transport.name} was aborted.`);
  if (signal?.aborted) throw aborted;

  const port = new Port(transport, options);
  const connection = new Connection(port, options);
  const abort = (): void => void connection.close(aborted).catch(ignore);
  if (onTraffic) port.on("traffic", onTraffic);
  signal?.addEventListener("abort", abort);
  try {
    await connection.open();
    if (signal?.aborted) throw aborted;
    return new HostCompass(port, connection, options);
  } catch (error) {
    await connection.close(aborted).catch(ignore);
    // An abort that came while the transport was opening has not freed it.
    await port.close(aborted).catch(ignore);
    throw signal?.aborted ? aborted : withAdvice(error);
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}
