import type { Command } from "commander";
import { examples, lazy } from "../options/command.js";

export function defineDoctor(program: Command): void {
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
    .addHelpText(
      "after",
      examples(
        "tcm doctor --port /dev/ttyUSB0",
        "tcm doctor --port /dev/ttyUSB0 --probe --output probe.json",
      ),
    )
    .action(lazy(async () => (await import("../actions/doctor.js")).doctor));
}
