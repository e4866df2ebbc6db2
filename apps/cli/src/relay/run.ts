import type { RequestListener, Server } from "node:http";
import { connectOptions, trafficTap, transportFor } from "../connection/port.js";
import type { PortOptions } from "../options/port-options.js";
import { stopped } from "../process/stop.js";
import { note, paint, print, warn } from "../terminal/output.js";
import { isForRelay, Relay } from "./relay.js";
import type { Site } from "./site.js";

async function showQrCode(url: string): Promise<void> {
  const terminal = [process.stdout, process.stderr].find((stream) => stream.isTTY);
  if (!terminal) return;
  const { renderUnicodeCompact } = await import("uqr");
  // The blocks are the light squares, so a light theme would turn the code into its negative.
  for (const line of renderUnicodeCompact(url, { border: 2 }).split("\n")) {
    terminal.write(`${paint(["whiteBright", "bgBlack"], line, terminal)}\n`);
  }
}

async function invite(site: Site, key: string, portName: string): Promise<void> {
  const [url = "", ...others] = site.urls.map((url) => `${url}#key=${key}`);
  print(url);
  await showQrCode(url);
  for (const other of others) note(`Also at ${other}`);
  note(`Open this address in any browser to use ${portName}. Ctrl-C stops.`);
  if (site.isLoopback) note("Only this computer can reach it. For a phone, add --host 0.0.0.0.");
  else warn("This is plain HTTP, for a network that you trust. On any other, use an SSH tunnel.");
}

/** Serves Studio's files and relays the port, until the user stops the command. */
export async function relayUntilStopped(
  server: Server,
  site: Site,
  files: RequestListener,
  options: PortOptions,
): Promise<void> {
  const transport = await transportFor(options);
  const tap = await trafficTap(options);
  const relay = new Relay({ site, transport, tap, connect: connectOptions(options) });
  server.on("upgrade", (request, socket, head) => relay.upgrade(request, socket, head));
  server.removeAllListeners("request").on("request", (request, response) => {
    if (request.method === "POST" && isForRelay(request)) relay.describe(request, response);
    else files(request, response);
  });
  await invite(site, relay.key, transport.name);
  await stopped();
  await relay.close();
}
