import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { COMMANDS } from "./commands/index.js";
import { examples } from "./options/command.js";
import { addPortOptions } from "./options/port-options.js";
import { safeLines } from "./terminal/text.js";

function version(): string {
  return JSON.parse(readFileSync(join(import.meta.dirname, "../package.json"), "utf8")).version;
}

/** The whole command line as definitions. Nothing that it imports may be slow to load. */
export function createProgram(): Command {
  const program = new Command("tcm")
    .description("Read, configure, calibrate, log and bridge a PNI TCM, TRAX or related compass.")
    .exitOverride()
    .configureHelp({ showGlobalOptions: true, subcommandTerm: (command) => command.name() })
    .configureOutput({ outputError: (text, write) => write(safeLines(text)) })
    .addHelpText("after", examples("tcm read --port sim", "tcm doctor --port /dev/ttyUSB0"));
  addPortOptions(program);
  program.version(version(), "-V, --version", "print the version of tcm");
  for (const define of COMMANDS) define(program);
  return program;
}
