import { tcmError, type Compass, type ConnectOptions } from "@tcm-compass/core";
import type { PortOptions } from "./port-options.js";

export function openCompass(options: PortOptions, _connect: ConnectOptions): Promise<Compass> {
  return Promise.reject(tcmError("UNSUPPORTED", `No transport for ${options.port}.`));
}
