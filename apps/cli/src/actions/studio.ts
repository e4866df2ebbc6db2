import { once } from "node:events";
import { statSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { createServer, type RequestListener, type Server } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { dirname, extname, join, sep } from "node:path";
import { tcmError } from "@tcm-compass/core";
import type { PortOptions } from "../options/port-options.js";
import { usageError } from "../process/failure.js";
import { stopped, untilStopped } from "../process/stop.js";
import { LOOPBACK, Site } from "../relay/site.js";
import { note, print, warn } from "../terminal/output.js";

interface StudioOptions extends PortOptions {
  listen?: number;
  host?: string;
}

/** A browser keeps logs, settings and port permissions by origin, so the port should not vary. */
const USUAL_PORT = 8260;

const OPEN_HERE =
  "Open this address in Chrome, Edge or another browser with Web Serial. Ctrl-C stops.";
const NO_RELAY =
  "Over plain HTTP a page has only the simulator. Add --port to relay a port to it. Ctrl-C stops.";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".md": "text/plain; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

/** The built files by URL path. They are read at the start, so no request ever reaches the disk. */
async function readBuiltFiles(): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  try {
    const root = dirname(createRequire(import.meta.url).resolve("@tcm-compass/studio/index.html"));
    for (const name of await readdir(root, { recursive: true })) {
      const path = join(root, name);
      if (statSync(path).isFile()) files.set(`/${name.replaceAll(sep, "/")}`, await readFile(path));
    }
  } catch (error) {
    const advice = "Install the command again or, in a checkout, run `npm run build`.";
    throw tcmError("BAD_FILE", `Studio's built files are missing. ${advice}`, error);
  }
  return files;
}

function serve(files: Map<string, Buffer>): RequestListener {
  return ({ method, url = "/" }, response) => {
    const path = url.replace(/\?.*/, "").replace(/^\/$/, "/index.html");
    const body = files.get(path);
    if (method !== "GET" && method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
    } else if (!body) {
      response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
    } else {
      response.writeHead(200, {
        "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
        "Content-Length": body.length,
        "Cache-Control": "no-cache",
        "Content-Security-Policy": "frame-ancestors 'none'",
        "X-Content-Type-Options": "nosniff",
      });
      response.end(body);
    }
  };
}

async function listen(server: Server, host: string, chosen: number | undefined): Promise<void> {
  const port = chosen ?? USUAL_PORT;
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall === "getaddrinfo" || code === "EADDRNOTAVAIL" || code === "EAFNOSUPPORT") {
      throw usageError(
        `${host} is no name or address of this computer (${code}). Give --host one, or 0.0.0.0 for all.`,
      );
    }
    const problem = `Port ${port} ${code === "EADDRINUSE" ? "is in use" : `cannot be used (${code})`}.`;
    if (chosen !== undefined) {
      throw tcmError("PORT_BUSY", `${problem} Choose another with --listen.`, error);
    }
    warn(`${problem} Logs and settings that the browser keeps for it will not show on another.`);
    await listen(server, host, 0);
  }
}

export function studio(options: StudioOptions): Promise<void> {
  return untilStopped(async () => {
    const host = options.host ?? LOOPBACK;
    const files = serve(await readBuiltFiles());
    const server = createServer(files);
    try {
      await listen(server, host, options.listen);
      const site = new Site(host, server.address() as AddressInfo);
      if (options.port === undefined) {
        print(site.urls[0]!);
        note(site.isLoopback ? OPEN_HERE : NO_RELAY);
        await stopped();
      } else {
        const { relayUntilStopped } = await import("../relay/run.js");
        await relayUntilStopped(server, site, files, options);
      }
    } finally {
      server.close();
      server.closeAllConnections();
    }
  });
}
