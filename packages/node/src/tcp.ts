import { once } from "node:events";
import { Socket } from "node:net";
import { tcmError, type TcmError, type Transport } from "@tcm-compass/core";
import { ChannelTransport, within, type Channel, type ChannelEvents } from "./channel.js";

const CONNECT_MS = 5000;
const CLOSE_MS = 1000;
const KEEP_ALIVE_MS = 10_000;

interface Address {
  host: string;
  port: number;
}

/** A serial device server in raw TCP mode. The server sets the baud rate. */
export function tcpTransport(name: string): Transport {
  const address = parseAddress(name);
  return new ChannelTransport(name, (events) => openSocket(name, address, events));
}

function parseAddress(name: string): Address {
  const [, ipv6, host = ipv6, digits] =
    /^tcp:\/\/(?:\[([^\]\s]+)\]|([^\s:/@[\]]+)):(\d+)\/?$/i.exec(name) ?? [];
  const port = Number(digits);
  if (host && port >= 1 && port <= 65535) return { host, port };
  throw tcmError(
    "INVALID_VALUE",
    `${JSON.stringify(name)} is not a TCP address. Write tcp://host:port, with a port from 1 to 65535.`,
  );
}

async function openSocket(name: string, address: Address, events: ChannelEvents): Promise<Channel> {
  const socket = new Socket();
  const timer = setTimeout(() => socket.destroy(new Error("no answer")), CONNECT_MS);
  try {
    socket.connect(address);
    await once(socket, "connect", { signal: events.signal });
  } catch (cause) {
    socket.destroy();
    throw explain(name, address, cause as NodeJS.ErrnoException);
  } finally {
    clearTimeout(timer);
  }
  socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_MS);
  socket.on("data", events.data).on("error", events.failed);
  socket.on("end", () => {
    events.failed(new Error("the server hung up, as many do while they have another client"));
  });
  return {
    get unsent() {
      return socket.writableLength;
    },
    write: (bytes) => void socket.write(bytes),
    async close(flush) {
      // Waiting for the server's side to close lets a one-client server take us again at once.
      if (flush && !socket.destroyed) await within(CLOSE_MS, once(socket.end(), "close"));
      socket.destroy();
    },
  };
}

function explain(name: string, { host, port }: Address, cause: NodeJS.ErrnoException): TcmError {
  const fail = (code: TcmError["code"], text: string): TcmError =>
    tcmError(code, `Cannot reach ${name}: ${text}`, cause);
  switch (cause.code) {
    case "ECONNREFUSED":
      return fail(
        "PORT_NOT_FOUND",
        `the connection was refused. Check that the server listens on port ${port} in raw TCP mode, and has no other client.`,
      );
    case "ENOTFOUND":
    case "EAI_AGAIN":
      return fail(
        "PORT_NOT_FOUND",
        `the name ${host} is unknown. Check it, or give an IP address.`,
      );
    case "EACCES":
    case "EPERM":
      return fail("PORT_FORBIDDEN", "this system forbids the connection. Check its firewall.");
    default:
      return fail(
        "PORT_FAILED",
        `${cause.code ?? cause.message}. Check the address, and the server's power and network.`,
      );
  }
}
