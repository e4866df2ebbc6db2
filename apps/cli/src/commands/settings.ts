import { MODELS } from "@tcm-compass/core";
import type { Command } from "commander";
import type { TcmCommand } from "../options/command.js";
import { settingsHelp } from "../settings/help.js";

const SAVE = ["--save", "keep the settings over a power cycle"] as const;
const PROFILE = "a profile from `tcm config export`, or - for stdin";
const SAVING_OUTPUT = Object.values(MODELS).flatMap((row) => (row.savesOutput ? row.label : []));

/** Commander takes `-122°18'` for an option, so this command sorts out its own arguments. */
function refuseUnknownOptions(command: Command): void {
  const option = command.args.find((argument) => /^-[^\d.]/.test(argument));
  if (option) command.error(`error: unknown option '${option}'`);
}

/** The commands that change a module's settings. */
export function defineSettings(program: TcmCommand): void {
  const config = program
    .command("config")
    .description("Read, change, export and clone the module's settings.")
    .examples("tcm config get --port /dev/ttyUSB0");
  config
    .command("get")
    .description("Show the settings in force.")
    .argument("[name...]", "the settings to show (default: all)")
    .option("--json", "print one JSON object")
    .examples("tcm config get --port sim declination trueNorth")
    .runs("get", () => import("../actions/config.js"));
  config
    .command("set")
    .summary("Change settings.")
    .description(
      "Change settings. All are checked first and read back afterwards, and a failure is rolled " +
        "back. firTaps also takes coefficients, with commas between.",
    )
    .argument("<name=value...>", "the changes")
    .option(...SAVE)
    .addHelpText("after", settingsHelp)
    .examples("tcm config set --port sim mountingRef=std-90 firTaps=8 --save")
    .runs("set", () => import("../actions/config.js"));
  config
    .command("output")
    .summary("Show or change the component list and the stream.")
    .description(
      "Show or change what the module sends to other software: its component list, and whether " +
        "it streams. Other commands leave both as they were found. " +
        `A save stores them on these models: ${SAVING_OUTPUT.join(", ")}. Whether it does on a ` +
        "TCM XB or the others is not known.",
    )
    .option(
      "-c, --components <a,b>",
      "names as for `tcm read`, or IDs, in the order to send; or all",
    )
    .option("--stream", "select continuous mode, and start the stream")
    .option("--no-stream", "stop the stream, and select polled mode")
    .option(...SAVE)
    .option("--json", "print the list and the stream as one JSON object")
    .examples(
      "tcm config output --port sim",
      "tcm config output --port /dev/ttyUSB0 --components heading,pitch,roll --stream --save",
    )
    .runs("output", () => import("../actions/config-output.js"));
  config
    .command("reset-reference")
    .summary("Take the present field as the clean one, on a model with gyros.")
    .description(
      "On a model with gyros, set the attitude to the compass's, and take the present field as " +
        "the clean reference. Do it only where the field is clean.",
    )
    .examples("tcm config reset-reference --port sim --model trax2")
    .runs("resetReference", () => import("../actions/config.js"));
  config
    .command("save")
    .description("Keep the settings and calibrations in force over a power cycle.")
    .examples("tcm config save --port /dev/ttyUSB0")
    .runs("save", () => import("../actions/config.js"));
  config
    .command("export")
    .description("Print every setting as a JSON profile. It holds no calibration.")
    .option("--with-output", "also the component list and whether the module streams")
    .examples("tcm config export --port /dev/ttyUSB0 > boat.json")
    .runs("exportProfile", () => import("../actions/config.js"));
  config
    .command("diff")
    .description("Show what a profile would change, as module -> profile.")
    .argument("<file>", PROFILE)
    .option("--json", "print a JSON array of { name, from, to }")
    .examples("tcm config diff --port /dev/ttyUSB1 boat.json")
    .runs("diff", () => import("../actions/config.js"));
  config
    .command("apply")
    .summary("Change the settings to those of a profile.")
    .description(
      "Change the settings to those of a profile. What does not fit the model is listed.",
    )
    .argument("<file>", PROFILE)
    .option(...SAVE)
    .examples("tcm config apply --port /dev/ttyUSB1 boat.json --save")
    .runs("apply", () => import("../actions/config.js"));
  config
    .command("defaults")
    .description("Change every setting to its default. Calibrations are kept.")
    .option(...SAVE)
    .examples("tcm config defaults --port /dev/ttyUSB0 --save")
    .runs("defaults", () => import("../actions/config.js"));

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
    .examples(
      "tcm declination 47.6 -122.3",
      `tcm declination "33°52'S" "151°13'E" --apply --save --port /dev/ttyUSB0`,
    )
    .runs("declination", () => import("../actions/declination.js"));
}
