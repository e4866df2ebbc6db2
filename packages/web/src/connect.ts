import { connect as connectTransport } from "@tcm-compass/core";
import type { Compass, ConnectOptions, Transport } from "@tcm-compass/core";
import { createTransport } from "./transport.js";

/**
 * Finds the module on a port. Streams are continuous unless you name another mode: a background
 * tab slows the timers that polling needs, but not arriving bytes.
 */
export async function connect(
  port: SerialPort | Transport,
  options: ConnectOptions = {},
): Promise<Compass> {
  const isTransport = typeof (port as Transport | undefined)?.write === "function";
  const transport = isTransport ? (port as Transport) : createTransport(port as SerialPort);
  return connectTransport(transport, { ...options, mode: options.mode ?? "continuous" });
}
