import { InvalidArgumentError, type Command } from "commander";
import { examples, lazy } from "../frame/define.js";
import { oneOf, toNumber, type Parser } from "../frame/parsers.js";
import {
  addWatchOptions,
  componentsOption,
  countOption,
  modeOption,
  rateOption,
} from "../frame/reading-options.js";

/** A number and one of `units`, from `least` to `most` of the smallest unit. */
function quantity(
  units: Record<string, number>,
  [least, most]: [number, number],
  advice: string,
): Parser<number> {
  return (text) => {
    const [, number = "", unit = ""] = /^(.*?)([a-z]*)$/.exec(text.trim().toLowerCase()) ?? [];
    const value = Math.round(toNumber(number) * (units[unit] ?? NaN));
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(advice);
  };
}

const size = quantity(
  {
    "": 1,
    b: 1,
    k: 1e3,
    kb: 1e3,
    m: 1e6,
    mb: 1e6,
    g: 1e9,
    gb: 1e9,
    kib: 2 ** 10,
    mib: 2 ** 20,
    gib: 2 ** 30,
  },
  [1e3, 1e12],
  "Give a size from 1kB to 1000GB, such as 50MB.",
);

const duration = quantity(
  { "": 1e3, s: 1e3, m: 6e4, min: 6e4, h: 3.6e6, d: 8.64e7 },
  [1e3, 366 * 8.64e7],
  "Give a time from 1s to 366d, in s, min, h or d.",
);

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
    .option("--mils", "record angles in mils, 6400 to the turn")
    .addOption(countOption())
    .option("--duration <time>", "stop after this long, such as 90s or 12h", duration)
    .option("--rotate-size <size>", "start a new file before this size, such as 50MB", size)
    .option("--rotate-every <time>", "start a new file each 1h or 1d, say, by UTC", duration)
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
