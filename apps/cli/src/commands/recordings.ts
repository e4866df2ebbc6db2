import { InvalidArgumentError, Option } from "commander";
import type { TcmCommand } from "../options/command.js";
import { oneOf } from "../options/parsers.js";
import { addWatchOptions, componentsOption, duration, SHARED } from "../options/reading-options.js";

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

/** The commands that make and read recordings. */
export function defineRecordings(program: TcmCommand): void {
  const log = program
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
    .addOption(componentsOption())
    .option(...SHARED.rate)
    .option(...SHARED.mode)
    .option(...SHARED.deviation)
    .option("--mils", "record angles in mils, 6400 to the turn")
    .option(...SHARED.count)
    .option("--duration <time>", "stop after this long, such as 90s or 12h", duration)
    .option(...SHARED.rotateSize)
    .option(...SHARED.rotateEvery)
    .examples(
      "tcm log turn.csv --port sim --components all --duration 10s",
      "tcm log heading.jsonl --port /dev/ttyUSB0 --rate 1 --rotate-every 1d",
    )
    .runs("log", () => import("../actions/log.js"));
  addWatchOptions(log);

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
    .examples("tcm analyze turn.csv", "tcm analyze imu.txt --columns 7,8,9 --unit mG")
    .runs("analyze", () => import("../actions/analyze.js"));

  program
    .command("swing")
    .summary("Find how wrong the heading is, from a drive or from bearings.")
    .description(
      "Make a deviation card, with a bound on its error. Give the log of a drive and a satellite " +
        "receiver's track of it, or a table of bearings. Drive 16 straight legs of 30 s, turning " +
        "45° after each: once round to the right, then once round to the left.",
    )
    .argument("[log]", "a log of heading, pitch, roll, magX, magY and magZ, or - for stdin")
    .option("--gnss <track>", "the track of the same drive, in NMEA 0183, GPX or CSV")
    .addOption(
      new Option(
        "--bearings <file>",
        "instead of a drive: a table with the columns compass and magnetic or true",
      ).conflicts("gnss"),
    )
    .option("--declination <degrees>", "east positive (default: that of the track's place)")
    .option(
      "--out <file>",
      "write the correction to a new file, for --deviation. With --port, it is tied to that module",
    )
    .option("--card <file>", "write a printable page to a new HTML file")
    .option("--json", "print one JSON object")
    .examples(
      "tcm swing drive.csv --gnss drive.nmea --out deviation.json --card card.html",
      "tcm swing --bearings bearings.csv --declination 3.5E",
    )
    .runs("swing", () => import("../actions/swing.js"));

  program
    .command("decode")
    .summary("Explain recorded traffic, frame by frame.")
    .description(
      "Explain a capture, a binary dump, the output of strace or socat -x, or hex as pasted from " +
        "a terminal program, hexdump -C, xxd or a C array: each frame with its values, and the offset of any damage.",
    )
    .argument("<file>", "a file of any size, or - for stdin")
    .option("--json", "print a JSON object for each frame or damaged stretch, one to a line")
    .option(
      "--input <kind>",
      "capture, hex (any other text) or binary (default: told from the content)",
      oneOf(["capture", "hex", "binary"]),
    )
    .examples("tcm decode traffic.txt", "echo 00 05 01 EF D4 | tcm decode -")
    .runs("decode", () => import("../actions/decode.js"));
}
