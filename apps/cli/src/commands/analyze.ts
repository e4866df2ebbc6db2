import type { Command } from "commander";
import { examples, lazy } from "../frame/define.js";

export function defineAnalyze(program: Command): void {
  program
    .command("analyze")
    .summary("Tell from a log whether to recalibrate.")
    .description(
      "Find the hard and soft iron that remain in a log, and tell whether to recalibrate. " +
        "The host should have turned full circle, and tilted if it can.",
    )
    .argument("<file>", "a log with magX, magY and magZ, three bare columns, or - for stdin")
    .option("--json", "print one JSON object")
    .addHelpText("after", examples("tcm analyze turn.csv"))
    .action(lazy(async () => (await import("../actions/analyze.js")).analyze));
}
