import { once } from "node:events";
import { createServer } from "node:http";
import { connect, createServer as createTcpServer } from "node:net";
import { vi } from "vitest";
import { WebSocket } from "ws";
import { describePort } from "../../studio/src/relay/describe.js";
import { RelayTransport } from "../../studio/src/relay/transport.js";
import { Relay } from "../src/relay/relay.js";
import { Site } from "../src/relay/site.js";

/** Gives Studio's code the two things that it takes from a browser, each with the page's origin. */
export function standInForBrowser() {
  const realFetch = fetch;
  vi.stubGlobal("fetch", (url, init) =>
    realFetch(url, { ...init, headers: { ...init.headers, origin: url.origin } }),
  );
  vi.stubGlobal(
    "WebSocket",
    class extends WebSocket {
      constructor(url, key) {
        super(url, key, { origin: `http://${url.host}` });
        this.on("error", () => {});
      }
    },
  );
}

/** A relay for `transport` in this process, with what it has said on stderr. */
export async function startRelay(transport) {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  const site = new Site("127.0.0.1", server.address());
  const relay = new Relay({ site, transport, tap() {} });
  server.on("request", (request, response) => relay.describe(request, response));
  server.on("upgrade", (request, socket, head) => relay.upgrade(request, socket, head));
  let said = "";
  const stderr = vi.spyOn(process.stderr, "write").mockImplementation((text) => !!(said += text));
  return {
    port,
    key: relay.key,
    said: () => said,
    /** Studio's transport, as a new page has it. */
    async page(through = port) {
      const access = { url: new URL(`http://127.0.0.1:${through}/port`), key: relay.key };
      return new RelayTransport(access, await describePort(access));
    },
    async stop() {
      await relay.close();
      server.close().closeAllConnections();
      stderr.mockRestore();
    },
  };
}

/** A network on loopback in front of `target`, with `delay` milliseconds each way. */
export async function startNetwork(target: number, delay = 0) {
  const links = new Set();
  let isDown = false;
  const server = createTcpServer({ noDelay: true, allowHalfOpen: true }, (near) => {
    if (isDown) return near.destroy();
    const far = connect({ port: target, host: "127.0.0.1", noDelay: true, allowHalfOpen: true });
    const link = { near, far, isDead: false };
    links.add(link);
    const later = (action) => setTimeout(() => link.isDead || action(), delay);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on("data", (bytes) => later(() => to.write(bytes)));
      from.on("end", () => later(() => to.end()));
      from.on("error", () => later(() => to.destroy()));
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    port: server.address().port,
    /** Nothing more passes on the links that there are, and neither end is told. */
    goSilent: () => links.forEach((link) => (link.isDead = true)),
    /** As a phone out of range: the page is told at once, and the relay is not. */
    cut() {
      isDown = true;
      for (const link of links) Object.assign(link, { isDead: true }).near.destroy();
    },
    mend: () => void (isDown = false),
    stop() {
      for (const { near, far } of links) [near, far].forEach((socket) => socket.destroy());
      server.close();
    },
  };
}
