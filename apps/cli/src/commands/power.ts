import type { Command } from "commander";
import { examples, lazy } from "../options/command.js";

export function definePower(program: Command): void {
  program
    .command("sleep")
    .description("Power the module down, until any byte reaches it.")
    .addHelpText("after", examples("tcm sleep --port /dev/ttyUSB0"))
    .action(lazy(async () => (await import("../actions/power.js")).sleep));
  program
    .command("wake")
    .description("Wake the module, and end any stream or calibration.")
    .addHelpText("after", examples("tcm wake --port /dev/ttyUSB0"))
    .action(lazy(async () => (await import("../actions/power.js")).wake));
}
