/**
 * npm runs this when it installs the repository from a git URL, and then packs `standalone`: the
 * command with all that it needs, at the versions of the lockfile.
 */
import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import process from "node:process";
import { pnpm, ROOT, setUp } from "./workspace.js";

const CLI = "@tcm-compass/cli";

// pnpm runs it too, after every install in a checkout.
if (!basename(process.env.npm_execpath ?? "").startsWith("pnpm")) {
  setUp(CLI);
  rmSync(join(ROOT, "standalone"), { recursive: true, force: true });
  // A tarball cannot hold the links of pnpm's usual layout.
  const layout = "--config.node-linker=hoisted --config.inject-workspace-packages=true";
  pnpm(`--filter=${CLI} deploy --prod --ignore-scripts ${layout} standalone`);
}
