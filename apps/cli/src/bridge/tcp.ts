import { once } from "node:events";
import { createServer, type AddressInfo, type Socket } from "node:net";
import { tcmError } from "@tcm-compass/core";
import { note, warn } from "../terminal/output.js";
import { throttledWarn } from "../terminal/throttle.js";
import { showAddress, type Address, type Target } from "./target.js";

const MOST_CLIENTS = 32;
const KEEP_ALIVE_MS = 10_000;

const CAUSES: Record<string, string> = {
  EADDRINUSE: "another program has that port.",
  EADDRNOTAVAIL: "that is no address of this computer. The bridge is the server.",
  EACCES: "permission is denied. Choose a port over 1023.",
};

/** Serves the lines to every client, and ignores whatever they send. */
export async function listenTcp(address: Address): Promise<Target> {
  const clients = new Set<Socket>();
  const tell = throttledWarn();
  const server = createServer(
    // A client with nothing to say may close its own half.
    { noDelay: true, allowHalfOpen: true, keepAlive: true, keepAliveInitialDelay: KEEP_ALIVE_MS },
    (client) => {
      clients.add(client);
      client.on("error", () => {}).on("close", () => clients.delete(client));
      client.resume();
    },
  );
  server.maxConnections = MOST_CLIENTS;
  server.on("drop", () => tell(`A client was turned away: the limit is ${MOST_CLIENTS}.`));
  await once(server.listen(address), "listening").catch((cause: NodeJS.ErrnoException) => {
    const reason = CAUSES[cause.code ?? ""] ?? cause.message;
    throw tcmError("PORT_FAILED", `Cannot listen on ${showAddress(address)}: ${reason}`, cause);
  });
  server.on("error", (error) => tell(`Cannot accept a client: ${error.message}`));
  const { address: host, port } = server.address() as AddressInfo;
  note(`Listening on tcp://${showAddress({ host, port })}`);

  return {
    send(lines) {
      const text = lines.join("");
      for (const client of clients) {
        if (!client.writableLength) client.write(text);
        else {
          warn(`The client at ${client.remoteAddress} fell behind, so it is dropped.`);
          clients.delete(client);
          // A reset also discards the old headings that the system still holds for it.
          client.resetAndDestroy();
        }
      }
    },
    async close() {
      for (const client of clients) client.destroy();
      await once(server.close(), "close");
    },
  };
}
