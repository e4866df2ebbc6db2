import { createSocket } from "node:dgram";
import { lookup } from "node:dns/promises";
import { once } from "node:events";
import { tcmError } from "@tcm-compass/core";
import { note } from "../terminal/output.js";
import { throttledWarn } from "../terminal/throttle.js";
import { showAddress, type Address, type Target } from "./target.js";

/** Sends each line as a datagram, to one host or to a broadcast address. */
export async function openUdp({ host, port }: Address): Promise<Target> {
  // Receivers of navigation data mostly listen on IPv4 alone.
  const { address, family } = await lookup(host, { verbatim: false }).catch((cause: unknown) => {
    throw tcmError("PORT_NOT_FOUND", `Cannot find the host ${host}. Check its name.`, cause);
  });
  const name = `udp://${showAddress({ host: address, port })}`;
  const warn = throttledWarn();
  const tell = (cause: string): void => warn(`Cannot send to ${name}: ${cause}`);
  const socket = createSocket(family === 6 ? "udp6" : "udp4");
  const local = address === "::1" ? address : address.startsWith("127.") ? "127.0.0.1" : undefined;
  await once(socket.bind(0, local), "listening");
  socket.on("error", (error) => tell(error.message)).setBroadcast(true);
  note(`Sending to ${name}`);

  const sendLine = (line: string): Promise<void> =>
    new Promise((resolve) =>
      socket.send(line, port, address, (error) => resolve(error ? tell(error.message) : undefined)),
    );
  let sending: Promise<unknown> | undefined;
  return {
    send(lines, withdrawal) {
      if (withdrawal || !socket.getSendQueueCount()) sending = Promise.all(lines.map(sendLine));
    },
    async close() {
      if (!socket.getSendQueueCount()) await sending;
      socket.close();
    },
  };
}
