import type { Command } from "commander";
import { examples, lazy } from "../options/command.js";

export function definePorts(program: Command): void {
  program
    .command("ports")
    .description("List this computer's serial ports, without opening them.")
    .option("--json", "print a JSON array")
    .addHelpText("after", examples("tcm ports"))
    .action(lazy(async () => (await import("../actions/ports.js")).ports));
}
