import { tcmError } from "@tcm-compass/core";
import { loadBinding } from "./binding.js";
import { listLinuxPorts } from "./linux-ports.js";

/** A serial port. All but `path` are known only for USB adapters, and not on every system. */
export interface PortInfo {
  /** The name to give `connect`. */
  path: string;
  /** A name that stays the same wherever and whenever the adapter is plugged in. Linux only. */
  stablePath?: string;
  manufacturer?: string;
  product?: string;
  serialNumber?: string;
  /** Four hex digits each, in lower case. */
  vendorId?: string;
  productId?: string;
}

async function listThroughBinding(): Promise<PortInfo[]> {
  const binding = await loadBinding();
  const ports = await binding.list().catch((cause: Error) => {
    const message = `Cannot list the serial ports: ${cause.message}. Name the port yourself.`;
    throw tcmError("PORT_FAILED", message, cause);
  });
  return ports.map(({ path, manufacturer, serialNumber, vendorId, productId }) => ({
    path,
    manufacturer,
    serialNumber,
    vendorId: vendorId?.toLowerCase(),
    productId: productId?.toLowerCase(),
  }));
}

/** Lists the serial ports of this machine, USB adapters first. Opens none of them. */
export async function listPorts(): Promise<PortInfo[]> {
  const ports = await (process.platform === "linux" ? listLinuxPorts("/") : listThroughBinding());
  return ports.sort(
    (a, b) =>
      Number(!a.vendorId) - Number(!b.vendorId) ||
      a.path.localeCompare(b.path, "en", { numeric: true }),
  );
}
