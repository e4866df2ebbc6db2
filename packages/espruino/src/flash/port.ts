/** Opens the port of a board's console. EspruinoTools would open only one that it can list. */
import { once } from "node:events";
import { connect } from "node:net";
import { Duplex } from "node:stream";
import { isTcmError, tcmError } from "@tcm-compass/core";
import { createTransport } from "@tcm-compass/node";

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
  const transport = createTransport(path);
  const stream = new Duplex({
    read() {},
    write(bytes: Buffer, _, written) {
      transport.write(bytes);
      written();
    },
  });
  await transport.open(
    { data: (bytes) => stream.push(Buffer.from(bytes)), lost: () => stream.destroy() },
    baudRate,
  );
  return { stream, close: () => transport.close() };
}

export async function openPort(name: string, baudRate: number): Promise<Port> {
  try {
    return await (name.startsWith("tcp://") ? openTcp(name) : openSerial(name, baudRate));
  } catch (error) {
    if (isTcmError(error, "UNSUPPORTED")) throw error;
    // The transport's own advice is about compasses, so only the system's reason is kept.
    const { message } = ((isTcmError(error) && error.cause) || error) as Error;
    const reason = message.replace(/^Error:? /, "");
    const advice = isTcmError(error, "PORT_BUSY")
      ? "Close that program, or disconnect the Web IDE."
      : "Check the name and your access to it, and disconnect the Web IDE.";
    throw tcmError("PORT_FAILED", `Cannot open ${name} (${reason}). ${advice}`, error);
  }
}
