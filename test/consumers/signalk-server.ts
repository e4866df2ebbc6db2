import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { scratchDirectory } from "../../apps/cli/test/cli.js";
import { eventually } from "../../apps/cli/test/serve.js";
import { freePort, start } from "./programs.js";

const CONVERTER = "signalk-to-nmea2000";
/** The newest server that runs on Node 20. */
const PACKAGES = ["signalk-server@2.23.0", `${CONVERTER}@2.24.0`];

/** They take 240 MB, so they stay out of the workspace's lockfile. */
const FOLDER = join(
  process.env.TCM_CHECK_CACHE ??
    fileURLToPath(new URL("../../node_modules/.cache", import.meta.url)),
  PACKAGES.join("+"),
);
const MODULES = join(FOLDER, "node_modules");

/** `appstore` asks a registry, `mfd_webapp` broadcasts, and `providers` can search the network. */
const UNWANTED = ["appstore", "mfd_webapp", "providers", "wasm", "webapps"];

function writeJson(path: string, value: object) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(value));
}

export function installServer() {
  // npm writes this last.
  if (existsSync(join(MODULES, ".package-lock.json"))) return;
  writeJson(join(FOLDER, "package.json"), { private: true });
  const quietly = ["--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
  execFileSync("npm", ["install", "--prefix", FOLDER, ...quietly, ...PACKAGES], { cwd: FOLDER });
}

/** As the server's Data Connections page stores one. */
function provider([type, subOptions]: [string, object], index: number) {
  const pipeElements = [{ type: "providers/simple", options: { type, subOptions } }];
  return { id: `connection${index}`, enabled: true, pipeElements };
}

/**
 * Runs the server on loopback until the end of the test, with the converter to NMEA 2000.
 * `nmeaPort` stands for 10110, where it serves NMEA 0183 itself.
 */
export async function startServer(nmeaPort: number, ...connections: [string, object][]) {
  const home = scratchDirectory();
  const [port, streamPort] = [await freePort(), await freePort()];
  writeJson(join(home, "settings.json"), {
    mdns: false,
    interfaces: Object.fromEntries(UNWANTED.map((name) => [name, false])),
    pipedProviders: connections.map(provider),
  });
  const enabled = { enabled: true };
  writeJson(join(home, "plugin-config-data/sk-to-nmea2000.json"), {
    enabled: true,
    configuration: { ATTITUDE: enabled, HEADINGv2: enabled, TRUE_HEADING: enabled },
  });
  mkdirSync(join(home, "node_modules"));
  symlinkSync(join(MODULES, CONVERTER), join(home, "node_modules", CONVERTER), "junction");

  const preload = new URL("loopback-only.js", import.meta.url).href;
  const main = join(MODULES, "signalk-server/bin/signalk-server");
  const { output } = start([process.execPath, "--import", preload, main, "-c", home], {
    cwd: home,
    env: {
      // These would win over -c, and lead to a real boat's settings. The misspelling is the server's.
      SIGNALK_NODE_CONFIG_DIR: undefined,
      SIGNALK_NODE_CONDFIG_DIR: undefined,
      SIGNALK_NODE_SETTINGS: undefined,
      PORT: `${port}`,
      TCPSTREAMPORT: `${streamPort}`,
      NMEA0183PORT: `${nmeaPort}`,
      SIGNALK_DISABLE_SERVER_UPDATES: "true",
    },
  });
  await eventually(() => expect(output.stdout).toContain("signalk-server running"));

  /** The values under `navigation`, through REST. */
  async function navigation() {
    const response = await fetch(`http://127.0.0.1:${port}/signalk/v1/api/vessels/self/navigation`);
    const paths = Object.entries<{ value: unknown }>(await response.json());
    return Object.fromEntries(paths.map(([name, { value }]) => [name, value]));
  }

  /** The next `count` values of a path, every one, through the server's stream of deltas. */
  async function stream(path: string, count: number) {
    const socket = connect(streamPort, "127.0.0.1");
    socket.write(`${JSON.stringify({ context: "vessels.self", subscribe: [{ path }] })}\r\n`);
    const values = [];
    for await (const line of createInterface(socket)) {
      const entries = JSON.parse(line).updates?.flatMap((update) => update.values ?? []) ?? [];
      values.push(...entries.filter((entry) => entry.path === path).map(({ value }) => value));
      if (values.length >= count) break;
    }
    socket.destroy();
    return values;
  }
  return { navigation, stream, output };
}
