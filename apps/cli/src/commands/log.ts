import type { Command } from "commander";
import { examples, lazy } from "../options/command.js";
import { oneOf } from "../options/parsers.js";
import {
  addWatchOptions,
  componentsOption,
  countOption,
  deviationOption,
  modeOption,
  rateOption,
} from "../options/reading-options.js";
import { duration, rotateEveryOption, rotateSizeOption } from "../options/rotation-options.js";

export function defineLog(program: Command): void {
  const command = program
    .command("log")
    .summary("Record readings in a file, for as long as you like.")
    .description(
      "Record readings as CSV or JSON Lines, until Ctrl-C. It reconnects by itself and marks " +
        "each gap. An existing log is continued if its header is the same, and never overwritten.",
    )
    .argument("<file>", "the log to start or continue")
    .option(
      "-f, --format <format>",
      "csv or jsonl (default: jsonl for a name ending in .jsonl, .ndjson or .json, else csv)",
      oneOf(["csv", "jsonl"]),
    )
    .addOption(componentsOption("heading,pitch,roll"))
    .addOption(rateOption())
    .addOption(modeOption())
    .addOption(deviationOption())
    .option("--mils", "record angles in mils, 6400 to the turn")
    .addOption(countOption())
    .option("--duration <time>", "stop after this long, such as 90s or 12h", duration)
    .addOption(rotateSizeOption())
    .addOption(rotateEveryOption())
    .addHelpText(
      "after",
      examples(
        "tcm log turn.csv --port sim --components all --duration 10s",
        "tcm log heading.jsonl --port /dev/ttyUSB0 --rate 1 --rotate-every 1d",
      ),
    )
    .action(lazy(async () => (await import("../actions/log.js")).log));
  addWatchOptions(command);
}
