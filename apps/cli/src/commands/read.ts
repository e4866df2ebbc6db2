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

export function defineRead(program: Command): void {
  const command = program
    .command("read")
    .summary("Show readings.")
    .description("Show readings: a live display in a terminal, and a line for each in a pipe.")
    .addOption(countOption())
    .addOption(rateOption())
    .addOption(modeOption())
    .addOption(deviationOption())
    .addOption(componentsOption("heading,pitch,roll"))
    .option(
      "-f, --format <format>",
      "table, csv or jsonl: a line for each reading, also in a terminal",
      oneOf(["table", "csv", "jsonl"]),
    )
    .option("--mils", "give angles in mils, 6400 to the turn")
    .addHelpText(
      "after",
      examples(
        "tcm read --port /dev/ttyUSB0",
        "tcm read --port sim --count 5 --components all --format jsonl",
      ),
    )
    .action(lazy(async () => (await import("../actions/read.js")).read));
  addWatchOptions(command);
}
