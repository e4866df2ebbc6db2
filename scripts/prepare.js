/**
 * npm runs this when it installs the repository from a git URL, and then packs `standalone`: the
 * command with all that it needs, at the versions of the lockfile.
 */
import { cpSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import process from "node:process";
import { pnpm, ROOT, setUp } from "./workspace.js";

const CLI = "@tcm-compass/cli";
const NO_SYMLINKS = "--config.node-linker=hoisted --config.inject-workspace-packages=true";
/** TypeScript is there only as an optional peer of valibot. */
const UNUSED = /node_modules[\\/](\.bin|typescript)$/;

/** @param {string} folder */
function remove(folder) {
  rmSync(join(ROOT, folder), { recursive: true, force: true });
}

// pnpm runs it too, after every install in a checkout.
if (!basename(process.env.npm_execpath ?? "").startsWith("pnpm")) {
  setUp(CLI);
  remove("standalone");
  pnpm(`--filter=${CLI} deploy --prod --ignore-scripts ${NO_SYMLINKS} standalone/linked`);
  // npm can stall when it packs hard links, so they become copies.
  cpSync(join(ROOT, "standalone/linked"), join(ROOT, "standalone/cli"), {
    recursive: true,
    filter: (path) => !UNUSED.test(path),
  });
  remove("standalone/linked");
}
