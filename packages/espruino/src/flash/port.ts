/** Opens the port of a board's console. EspruinoTools would open only one that it can list. */
import { once } from "node:events";
import { connect } from "node:net";
import type { Duplex } from "node:stream";
import { promisify } from "node:util";
import { tcmError } from "@tcm-compass/core";

export interface Port {
  stream: Duplex;
  close(): Promise<void>;
}

const CONNECT_MS = 5000;

async function openTcp(address: string): Promise<Port> {
  const { hostname, port } = new URL(address);
  const socket = connect({ host: hostname.replace(/^\[|]$/g, ""), port: Number(port || 23) });
  try {
    await once(socket.setNoDelay(), "connect", { signal: AbortSignal.timeout(CONNECT_MS) });
  } catch (error) {
    socket.destroy();
    throw (error as Error).name === "AbortError" ? new Error("no answer") : error;
  }
  return { stream: socket, close: async () => void socket.destroy() };
}

async function openSerial(path: string, baudRate: number): Promise<Port> {
  const { SerialPort } = await import("serialport");
  const port = new SerialPort({ path, baudRate, autoOpen: false });
  await promisify(port.open.bind(port))();
  return { stream: port, close: () => new Promise((done) => port.close(() => done())) };
}

export async function openPort(name: string, baudRate: number): Promise<Port> {
  try {
    return await (name.startsWith("tcp://") ? openTcp(name) : openSerial(name, baudRate));
  } catch (error) {
    const reason = (error as Error).message.replace(/^Error:? /, "");
    const advice = "Check the name and your access to it, and disconnect the Web IDE.";
    throw tcmError("PORT_FAILED", `Cannot open ${name} (${reason}). ${advice}`, error);
  }
}
