import { listPorts, type PortInfo } from "@tcm-compass/node";
import { note, print, printJson } from "../terminal/output.js";
import { table } from "../terminal/text.js";

function row(port: PortInfo): string[] {
  const { path, manufacturer, product, vendorId, productId, serialNumber, stablePath } = port;
  return [
    path,
    [manufacturer, product].filter(Boolean).join(" "),
    vendorId ? `${vendorId}:${productId ?? ""}` : "",
    serialNumber ?? "",
    stablePath ?? "",
  ];
}

export async function ports(options: { json?: boolean }): Promise<void> {
  const found = await listPorts();
  if (options.json) return printJson(found);
  if (found.length) print(table(found.map(row)));
  if (found.some((port) => port.vendorId)) return;
  note(
    `No ${found.length ? "USB serial adapter" : "serial port"} was found. ` +
      "To try tcm without a module, give --port sim.",
  );
}
