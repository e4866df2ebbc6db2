import { tcmError } from "@tcm-compass/core";
import { loadBinding } from "./binding.js";
import { listLinuxPorts } from "./linux-ports.js";
import type { PortInfo } from "./port-info.js";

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
