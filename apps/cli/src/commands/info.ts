import type { Command } from "commander";
import { examples, lazy } from "../options/command.js";

export function defineInfo(program: Command): void {
  program
    .command("info")
    .description("Show the module's model, serial number, link, output and settings.")
    .option("--json", "print one JSON object")
    .addHelpText("after", examples("tcm info --port /dev/ttyUSB0", "tcm info --port sim --json"))
    .action(lazy(async () => (await import("../actions/info.js")).info));
}
