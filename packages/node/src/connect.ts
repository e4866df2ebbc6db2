import { connect as connectTransport, tcmError } from "@tcm-compass/core";
import type { Compass, ConnectOptions, Transport } from "@tcm-compass/core";
import { serialTransport, type TransportOptions } from "./serial.js";
import { tcpTransport } from "./tcp.js";

const EXAMPLES = "Give a device such as /dev/ttyUSB0 or COM3, or tcp://host:port.";

/** Gives the transport for a device name or for `tcp://host:port`, without opening it. */
export function createTransport(port: string, options?: TransportOptions): Transport {
  const name = typeof port === "string" ? port.trim() : "";
  if (!name) throw tcmError("INVALID_VALUE", `No port was named. ${EXAMPLES}`);
  if (/^tcp:/i.test(name)) return tcpTransport(name);
  if (name.includes("://") || name.includes("\0")) {
    throw tcmError("INVALID_VALUE", `${JSON.stringify(name)} is not a port. ${EXAMPLES}`);
  }
  return serialTransport(name, options ?? {});
}

/** Finds the module on a device such as `/dev/ttyUSB0` or `COM3`, or on `tcp://host:port`. */
export async function connect(
  port: string | Transport,
  options?: ConnectOptions & TransportOptions,
): Promise<Compass> {
  const isTransport = typeof (port as Transport | undefined)?.write === "function";
  return connectTransport(
    isTransport ? (port as Transport) : createTransport(port as string, options),
    options,
  );
}
