import { readdir, readFile, realpath } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import type { PortInfo } from "./port-info.js";

/** Names that are serial ports even where sysfs is not there to say so. */
const ADAPTER = /^(ttyUSB|ttyACM|rfcomm)\d+$/;

/** The `type` of a UART that the kernel reserves and the machine does not have. */
const NO_UART = "0";

const absent = (): undefined => undefined;

function attribute(folder: string, name: string): Promise<string | undefined> {
  return readFile(join(folder, name), "utf8").then((text) => text.trim(), absent);
}

/** Describes the USB device that `device` is part of, which is at most two folders up. */
async function describeUsb(device: string): Promise<Partial<PortInfo>> {
  for (const folder of [dirname(device), dirname(dirname(device))]) {
    const [vendorId, productId, manufacturer, product, serialNumber] = await Promise.all(
      ["idVendor", "idProduct", "manufacturer", "product", "serial"].map((name) =>
        attribute(folder, name),
      ),
    );
    if (vendorId) return { manufacturer, product, serialNumber, vendorId, productId };
  }
  return {};
}

async function stablePaths(root: string): Promise<Map<string, string>> {
  const folder = join(root, "dev/serial/by-id");
  const paths = new Map<string, string>();
  for (const name of (await readdir(folder).catch(absent)) ?? []) {
    const target = await realpath(join(folder, name)).catch(absent);
    if (target) paths.set(basename(target), join(folder, name));
  }
  return paths;
}

/** Asks the kernel itself, since the binding needs udev, which containers and small systems lack. */
export async function listLinuxPorts(root: string): Promise<PortInfo[]> {
  const names = (await readdir(join(root, "dev")).catch(absent)) ?? [];
  const stable = await stablePaths(root);
  const ports: PortInfo[] = [];
  for (const name of names.filter((name) => /^(tty\D|rfcomm)/.test(name))) {
    const tty = join(root, "sys/class/tty", name);
    const device = await realpath(join(tty, "device")).catch(absent);
    if (device ? (await attribute(tty, "type")) === NO_UART : !ADAPTER.test(name)) continue;
    const usb = device ? await describeUsb(device) : {};
    ports.push({ path: join(root, "dev", name), stablePath: stable.get(name), ...usb });
  }
  return ports;
}
