import type { Command } from "commander";
import { examples, lazy } from "../frame/define.js";
import { integerIn } from "../frame/parsers.js";

export function defineStudio(program: Command): void {
  program
    .command("studio")
    .description("Serve Studio, the browser application, on loopback and print its URL.")
    .option("--listen <port>", "TCP port, or 0 for any (default: 8260)", integerIn(0, 65535))
    .addHelpText("after", examples("tcm studio", "tcm studio --listen 9000"))
    .action(lazy(async () => (await import("../actions/studio.js")).studio));
}
