import { MODELS } from "@tcm-compass/core";
import type { Command } from "commander";
import { examples, lazy } from "../options/command.js";
import { settingsHelp } from "../settings/help.js";

const SAVE = ["--save", "keep the settings over a power cycle"] as const;
const PROFILE = "a profile from `tcm config export`, or - for stdin";
const SAVING_OUTPUT = Object.values(MODELS).flatMap((row) => (row.savesOutput ? row.label : []));

type Actions = typeof import("../actions/config.js");

function action(name: keyof Actions): ReturnType<typeof lazy> {
  return lazy(async () => (await import("../actions/config.js"))[name]);
}

export function defineConfig(program: Command): void {
  const config = program
    .command("config")
    .description("Read, change, export and clone the module's settings.")
    .addHelpText("after", examples("tcm config get --port /dev/ttyUSB0"));
  config
    .command("get")
    .description("Show the settings in force.")
    .argument("[name...]", "the settings to show (default: all)")
    .option("--json", "print one JSON object")
    .addHelpText("after", examples("tcm config get --port sim declination trueNorth"))
    .action(action("get"));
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
    .addHelpText("after", examples("tcm config set --port sim mountingRef=std-90 firTaps=8 --save"))
    .action(action("set"));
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
    .addHelpText(
      "after",
      examples(
        "tcm config output --port sim",
        "tcm config output --port /dev/ttyUSB0 --components heading,pitch,roll --stream --save",
      ),
    )
    .action(lazy(async () => (await import("../actions/config-output.js")).output));
  config
    .command("reset-reference")
    .summary("Take the present field as the clean one, on a model with gyros.")
    .description(
      "On a model with gyros, set the attitude to the compass's, and take the present field as " +
        "the clean reference. Do it only where the field is clean.",
    )
    .addHelpText("after", examples("tcm config reset-reference --port sim --model trax2"))
    .action(action("resetReference"));
  config
    .command("save")
    .description("Keep the settings and calibrations in force over a power cycle.")
    .addHelpText("after", examples("tcm config save --port /dev/ttyUSB0"))
    .action(action("save"));
  config
    .command("export")
    .description("Print every setting as a JSON profile. It holds no calibration.")
    .option("--with-output", "also the component list and whether the module streams")
    .addHelpText("after", examples("tcm config export --port /dev/ttyUSB0 > boat.json"))
    .action(action("exportProfile"));
  config
    .command("diff")
    .description("Show what a profile would change, as module -> profile.")
    .argument("<file>", PROFILE)
    .option("--json", "print a JSON array of { name, from, to }")
    .addHelpText("after", examples("tcm config diff --port /dev/ttyUSB1 boat.json"))
    .action(action("diff"));
  config
    .command("apply")
    .summary("Change the settings to those of a profile.")
    .description(
      "Change the settings to those of a profile. What does not fit the model is listed.",
    )
    .argument("<file>", PROFILE)
    .option(...SAVE)
    .addHelpText("after", examples("tcm config apply --port /dev/ttyUSB1 boat.json --save"))
    .action(action("apply"));
  config
    .command("defaults")
    .description("Change every setting to its default. Calibrations are kept.")
    .option(...SAVE)
    .addHelpText("after", examples("tcm config defaults --port /dev/ttyUSB0 --save"))
    .action(action("defaults"));
}
