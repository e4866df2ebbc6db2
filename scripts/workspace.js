/**
 * What the root's scripts share. They run before anything is installed, so they are plain
 * JavaScript, in a form that lets even Node 12 get as far as being told that it is too old.
 */
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";
import { requireSupportedNode } from "./node-version.js";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** @param {string} folder */
function readManifest(folder) {
  return JSON.parse(fs.readFileSync(join(ROOT, folder, "package.json"), "utf8"));
}

const { packageManager } = readManifest(".");

/** npm passes its settings down to scripts, and these would misdirect an install of our own. */
const OUTER_SETTINGS = /^npm_config_(global|location|prefix|force|omit|include|package_lock)$/i;

/**
 * Runs the pinned pnpm, which need not be installed, and exits if it fails.
 * @param {string} command
 * @param {NodeJS.WriteStream} output
 */
export function pnpm(command, output = process.stderr) {
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_SETTINGS.test(name));
  const { status } = spawnSync(`npx --yes --prefer-offline ${packageManager} ${command}`, {
    cwd: ROOT,
    shell: true,
    stdio: ["ignore", output, "inherit"],
    env: {
      ...Object.fromEntries(inherited),
      npm_config_loglevel: "warn",
      TURBO_TELEMETRY_DISABLED: "1",
    },
  });
  if (status !== 0) process.exit(status || 1);
}

/**
 * Installs and builds the packages that `filter` selects, or all of them.
 * @param {string} [filter]
 */
export function setUp(filter) {
  requireSupportedNode();
  const modules = join(ROOT, "node_modules");
  const laidOutByPnpm = fs.existsSync(join(modules, ".modules.yaml"));
  if (!laidOutByPnpm) fs.rmSync(modules, { recursive: true, force: true });
  // Without a terminal, pnpm would refuse to replace what another version of itself left.
  pnpm("install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false");
  const only = filter ? `--filter=${filter}` : "";
  pnpm(`exec turbo run build --output-logs=errors-only ${only}`);
}

/** The packages that users install, each with its folder from the root. */
export function publicPackages() {
  return ["packages", "apps"]
    .flatMap((parent) => fs.readdirSync(join(ROOT, parent)).map((name) => `${parent}/${name}`))
    .filter((folder) => fs.existsSync(join(ROOT, folder, "package.json")))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))
    .filter(({ manifest }) => !manifest.private);
}
