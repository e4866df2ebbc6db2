/** `npm run tcm -- ARGS`: the checkout's own command, built first if it never was. */
import { existsSync } from "node:fs";
import process from "node:process";
import { URL } from "node:url";
import { setUp } from "./workspace.js";

const entry = new URL("../apps/cli/dist/tcm.cjs", import.meta.url);
if (!existsSync(entry)) setUp();

// npm starts scripts in the root, but file names are meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? ".");
await import(entry.href);
