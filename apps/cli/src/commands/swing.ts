import { Option, type Command } from "commander";
import { examples, lazy } from "../options/command.js";

export function defineSwing(program: Command): void {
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
    .addHelpText(
      "after",
      examples(
        "tcm swing drive.csv --gnss drive.nmea --out deviation.json --card card.html",
        "tcm swing --bearings bearings.csv --declination 3.5E",
      ),
    )
    .action(lazy(async () => (await import("../actions/swing.js")).swing));
}
