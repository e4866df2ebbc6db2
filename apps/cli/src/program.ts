import { readFileSync } from "node:fs";
import { join } from "node:path";
import { defineBridge } from "./commands/bridge.js";
import { defineCalibration } from "./commands/calibration.js";
import { defineInspection } from "./commands/inspection.js";
import { definePower } from "./commands/power.js";
import { defineRecordings } from "./commands/recordings.js";
import { defineSettings } from "./commands/settings.js";
import { defineSimulate } from "./commands/simulate.js";
import { defineStudio } from "./commands/studio.js";
import { TcmCommand } from "./options/command.js";
import { addPortOptions } from "./options/port-options.js";
import { safeLines } from "./terminal/text.js";

function version(): string {
  return JSON.parse(readFileSync(join(import.meta.dirname, "../package.json"), "utf8")).version;
}

/** The whole command line as definitions. Nothing that it imports may be slow to load. */
export function createProgram(): TcmCommand {
  const program = new TcmCommand("tcm")
    .description("Read, configure, calibrate, log and bridge a PNI TCM, TRAX or related compass.")
    .exitOverride()
    .configureHelp({ showGlobalOptions: true, subcommandTerm: (command) => command.name() })
    .configureOutput({ outputError: (text, write) => write(safeLines(text)) })
    .examples("tcm read --port sim", "tcm doctor --port /dev/ttyUSB0");
  addPortOptions(program);
  program.version(version(), "-V, --version", "print the version of tcm");
  // In the order of `tcm --help`.
  defineInspection(program);
  defineSettings(program);
  defineCalibration(program);
  defineRecordings(program);
  defineBridge(program);
  definePower(program);
  defineSimulate(program);
  defineStudio(program);
  return program;
}
