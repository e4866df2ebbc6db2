import type { TcmCommand } from "../options/command.js";
import { oneOf } from "../options/parsers.js";
import { addWatchOptions, componentsOption, SHARED } from "../options/reading-options.js";

/** The commands that only look at a module. */
export function defineInspection(program: TcmCommand): void {
  program
    .command("ports")
    .description("List this computer's serial ports, without opening them.")
    .option("--json", "print a JSON array")
    .examples("tcm ports")
    .runs("ports", () => import("../actions/ports.js"));

  program
    .command("info")
    .description("Show the module's model, serial number, link, output and settings.")
    .option("--json", "print one JSON object")
    .examples("tcm info --port /dev/ttyUSB0", "tcm info --port sim --json")
    .runs("info", () => import("../actions/info.js"));

  const read = program
    .command("read")
    .summary("Show readings.")
    .description("Show readings: a live display in a terminal, and a line for each in a pipe.")
    .option(...SHARED.count)
    .option(...SHARED.rate)
    .option(...SHARED.mode)
    .option(...SHARED.deviation)
    .addOption(componentsOption())
    .option(
      "-f, --format <format>",
      "table, csv or jsonl: a line for each reading, also in a terminal",
      oneOf(["table", "csv", "jsonl"]),
    )
    .option("--mils", "give angles in mils, 6400 to the turn")
    .examples(
      "tcm read --port /dev/ttyUSB0",
      "tcm read --port sim --count 5 --components all --format jsonl",
    )
    .runs("read", () => import("../actions/read.js"));
  addWatchOptions(read);

  program
    .command("doctor")
    .summary("Check the link, the settings and the sensors.")
    .description(
      "Check the link, the sample rate, the settings, the calibration, the field and gravity, " +
        "with advice on each. Keep the module still. The exit status is 1 if there is a problem.",
    )
    .option(
      "--probe",
      "also try out what PNI's manuals leave open; saves nothing, puts everything back",
    )
    .option("--json", "print the report as JSON, with every byte of a probe")
    .option("-o, --output <file>", "also write that JSON to a new file")
    .examples(
      "tcm doctor --port /dev/ttyUSB0",
      "tcm doctor --port /dev/ttyUSB0 --probe --output probe.json",
    )
    .runs("doctor", () => import("../actions/doctor.js"));
}
