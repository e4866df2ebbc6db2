import { once } from "node:events";
import { createServer, type AddressInfo, type Socket } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import { tcmError, type ErrorCode } from "@tcm-compass/core";
import type { Simulator } from "../simulator.js";
import { checkNumber } from "../switches/spec.js";
import { serve, SLACK_MS, type SimulatorServer } from "./server.js";

export interface TcpOptions {
  /** Default: any free port. */
  port?: number;
}

const LOOPBACK = "127.0.0.1";
/** A client that reconnects at once can be seen before its old connection's end. */
const HANDOVER_MS = 200;
/** Beyond this, bytes for a client that does not read are dropped. */
const MOST_UNSENT_BYTES = 65_536;

/** Serves the module on loopback as a serial device server would, to one client at a time. */
export async function serveTcp(
  simulator: Simulator,
  { port = 0 }: TcpOptions = {},
): Promise<SimulatorServer> {
  checkNumber("The port", port, 0, 65_535);
  return serve(
    async (onLost) => {
      simulator.plug();
      const sockets = new Set<Socket>();
      const server = createServer({ noDelay: true }, (socket) => {
        sockets.add(socket);
        socket.on("close", () => sockets.delete(socket)).on("error", () => socket.destroy());
        serveClient(simulator, socket, onLost).catch(() => socket.destroy());
      });
      try {
        await once(server.listen(port, LOOPBACK), "listening");
      } catch (error) {
        throw listenError(error, port);
      }
      ({ port } = server.address() as AddressInfo);
      return async () => {
        const ended = [...sockets].map((socket) => once(socket.destroy(), "close"));
        await Promise.allSettled([...ended, once(server.close(), "close")]);
      };
    },
    () => `tcp://${LOOPBACK}:${port}`,
  );
}

async function serveClient(simulator: Simulator, socket: Socket, lost: () => void): Promise<void> {
  const transport = simulator.transport({ fixedRate: true, slack: SLACK_MS });
  const data = (bytes: Uint8Array): void => {
    if (socket.writable && socket.writableLength < MOST_UNSENT_BYTES) socket.write(bytes.slice());
  };
  const open = (): Promise<void> => transport.open({ data, lost }, 0);
  await open().catch(() => delay(HANDOVER_MS).then(open));
  if (socket.destroyed) return transport.close();
  socket.on("data", (bytes) => transport.write(bytes));
  socket.on("end", () => void transport.close()).on("close", () => void transport.close());
}

function listenError(error: unknown, port: number): Error {
  const { code, message } = error as NodeJS.ErrnoException;
  const known: Record<string, [ErrorCode, string]> = {
    EADDRINUSE: ["PORT_BUSY", `TCP port ${port} is in use. Choose another, or 0 for any.`],
    EACCES: ["PORT_FORBIDDEN", `TCP port ${port} is reserved. Choose one above 1023.`],
  };
  const other = `Cannot listen on TCP port ${port}: ${message}`;
  const [errorCode, text] = known[code ?? ""] ?? ["PORT_FAILED", other];
  return tcmError(errorCode, text, error);
}
