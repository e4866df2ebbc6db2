import { InvalidArgumentError, type Command } from "commander";
import { examples, lazy } from "../options/command.js";

/** Three titles or numbers with commas between, or a range such as 7-9. */
function threeColumns(text: string): string[] {
  const [, first, last] = /^\s*(\d+)-(\d+)\s*$/.exec(text)?.map(Number) ?? [];
  const isRange = first !== undefined && last === first + 2;
  const columns = isRange
    ? [first, first + 1, last].map(String)
    : text.split(",").map((name) => name.trim());
  if (
    columns.length === 3 &&
    new Set(columns).size === 3 &&
    !columns.some((name) => /^0*$/.test(name))
  ) {
    return columns;
  }
  throw new InvalidArgumentError(
    "Give three columns by name or by number from 1, as in mx,my,mz or 7,8,9.",
  );
}

export function defineAnalyze(program: Command): void {
  program
    .command("analyze")
    .summary("Tell from a log whether to recalibrate.")
    .description(
      "Find the hard and soft iron that remain in a log, and tell whether to recalibrate. " +
        "The host should have turned full circle, and tilted if it can.",
    )
    .argument("<file>", "a log of the field, from tcm log or any other logger, or - for stdin")
    .option(
      "--columns <x,y,z>",
      "the field's columns, by name or by number from 1 (default: told from the header)",
      threeColumns,
    )
    .option(
      "--unit <unit>",
      "the field's unit: uT, nT, mT, T, G, mG or counts (default: as the header says)",
    )
    .option("--json", "print one JSON object")
    .addHelpText(
      "after",
      examples("tcm analyze turn.csv", "tcm analyze imu.txt --columns 7,8,9 --unit mG"),
    )
    .action(lazy(async () => (await import("../actions/analyze.js")).analyze));
}
