import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { runServer } from "verdaccio";
import { SCOPE } from "./workspace.js";

export interface Registry {
  url: string;
  /** An `.npmrc` that sends our scope here. Outside dependencies come from the usual registry. */
  npmrc: string;
  tarball(id: string, version: string): string;
  close(): void;
}

/** A verdaccio on loopback with no uplink, so nothing that it is given or asked goes further. */
export async function startRegistry(storage: string): Promise<Registry> {
  const config = {
    self_path: join(storage, "config.yaml"),
    storage,
    uplinks: {},
    packages: { [`${SCOPE}/*`]: { access: "$all", publish: "$all" } },
    middlewares: { audit: { enabled: false } },
    web: { enable: false },
    log: { type: "stdout", format: "json", level: "fatal" },
  };
  const server = (await runServer(config as never)) as Server;
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const url = `http://${host}/`;
  return {
    url,
    npmrc: `${SCOPE}:registry=${url}\n//${host}/:_authToken=unused\n`,
    tarball: (id, version) => join(storage, SCOPE, id, `${id}-${version}.tgz`),
    close: () => server.close().closeAllConnections(),
  };
}
