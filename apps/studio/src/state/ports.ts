import { createTransport, requestPort } from "@tcm-compass/web";
import { prefer, preferences } from "./preferences.js";
import { connectWith, link } from "./session.js";

/** A browser tells a page nothing of a port but its USB vendor and product. */
export function portName(port: SerialPort): string {
  return createTransport(port).name;
}

/** The ports that the user has allowed this page to open. */
export async function allowedPorts(): Promise<SerialPort[]> {
  return "serial" in navigator ? navigator.serial.getPorts().catch(() => []) : [];
}

export async function connectPort(port: SerialPort): Promise<void> {
  const { baudRate } = preferences.value;
  const options = baudRate === "search" ? {} : { baudRate };
  await connectWith(() => ({ transport: createTransport(port), options }));
  if (link.value.state === "connected") prefer({ lastPort: portName(port) });
}

export async function choosePort(): Promise<void> {
  const port = await requestPort();
  if (port) await connectPort(port);
}

/** Opens the last port again if the user wants that, and only if no other port looks like it. */
export async function connectRememberedPort(): Promise<void> {
  const { autoConnect, lastPort } = preferences.value;
  if (!autoConnect) return;
  const [port, twin] = (await allowedPorts()).filter((port) => portName(port) === lastPort);
  if (port && !twin) await connectPort(port);
}
