import type { Command } from "commander";
import { examples, lazy } from "../frame/define.js";

/** Commander takes `-122°18'` for an option, so this command sorts out its own arguments. */
function checkArguments(command: Command): void {
  const option = command.args.find((argument) => /^-[^\d.]/.test(argument));
  if (option) command.error(`error: unknown option '${option}'`);
  if (command.args.length <= 2) return;
  command.error(`error: too many arguments. Quote a coordinate that has spaces: "47 36 N".`);
}

export function defineDeclination(program: Command): void {
  program
    .command("declination")
    .summary("Work out the magnetic declination of a place.")
    .description(
      "Work out the magnetic declination of a place, east positive, from the World Magnetic " +
        "Model 2025. It needs no network, and no module unless you give --apply.",
    )
    .argument("<latitude>", "such as 47.6, -33.9, 47.6N or 47°36'N")
    .argument("<longitude>", "such as 151.2, -122.3, 122.3W or 122°18'W")
    .option("--date <date>", "YYYY-MM-DD (default: today)")
    .option("--json", "print one JSON object")
    .option("--apply", "write it to the module, and turn true north on")
    .option("--save", "with --apply: keep the settings over a power cycle")
    .allowUnknownOption()
    .allowExcessArguments()
    .hook("preAction", checkArguments)
    .addHelpText(
      "after",
      examples(
        "tcm declination 47.6 -122.3",
        `tcm declination "33°52'S" "151°13'E" --apply --save --port /dev/ttyUSB0`,
      ),
    )
    .action(lazy(async () => (await import("../actions/declination.js")).declination));
}
