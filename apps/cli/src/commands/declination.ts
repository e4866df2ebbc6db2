import type { Command } from "commander";
import { examples, lazy } from "../options/command.js";

/** Commander takes `-122°18'` for an option, so this command sorts out its own arguments. */
function refuseUnknownOptions(command: Command): void {
  const option = command.args.find((argument) => /^-[^\d.]/.test(argument));
  if (option) command.error(`error: unknown option '${option}'`);
}

export function defineDeclination(program: Command): void {
  program
    .command("declination")
    .summary("Work out the magnetic declination of a place.")
    .description(
      "Work out the magnetic declination of a place, east positive, from the World Magnetic " +
        "Model 2025. It needs no network, and no module unless you give --apply.",
    )
    .argument(
      "<place...>",
      "latitude and longitude, such as 47.6 -122.3, or 47.6N 122.3W, or 47°36'N 122°18'W",
    )
    .option("--date <date>", "YYYY-MM-DD (default: today)")
    .option("--json", "print one JSON object")
    .option("--apply", "write it to the module, and turn true north on")
    .option("--save", "with --apply: keep the settings over a power cycle")
    .allowUnknownOption()
    .hook("preAction", refuseUnknownOptions)
    .addHelpText(
      "after",
      examples(
        "tcm declination 47.6 -122.3",
        `tcm declination "33°52'S" "151°13'E" --apply --save --port /dev/ttyUSB0`,
      ),
    )
    .action(lazy(async () => (await import("../actions/declination.js")).declination));
}
