import { Command } from "commander";
import { COMMANDS } from "./commands/index.js";
import { examples } from "./frame/define.js";
import { addPortOptions } from "./frame/port-options.js";
import { safeLines } from "./frame/text.js";

/** The whole command line as definitions. Nothing that it imports may be slow to load. */
export function createProgram(): Command {
  const program = new Command("tcm")
    .description("Read, configure, calibrate, log and bridge a PNI TCM XB or MB compass.")
    .exitOverride()
    .configureHelp({ showGlobalOptions: true, subcommandTerm: (command) => command.name() })
    .configureOutput({ outputError: (text, write) => write(safeLines(text)) })
    .addHelpText("after", examples("tcm read --port sim", "tcm doctor --port /dev/ttyUSB0"));
  addPortOptions(program);
  for (const define of COMMANDS) define(program);
  return program;
}
