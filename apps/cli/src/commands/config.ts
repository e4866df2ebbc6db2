import { SETTINGS, type SettingSpec } from "@tcm-compass/core";
import type { Command } from "commander";
import { examples, lazy } from "../frame/define.js";

const SAVE = ["--save", "keep the settings over a power cycle"] as const;
const PROFILE = "a profile from `tcm config export`, or - for stdin";

type Actions = typeof import("../actions/config.js");

function action(name: keyof Actions): ReturnType<typeof lazy> {
  return lazy(async () => (await import("../actions/config.js"))[name]);
}

function range({ choices, min, max, unit }: SettingSpec): string {
  if (choices) return `One of ${choices.join(", ")}`;
  if (min === undefined) return "Either true or false";
  return `From ${min} to ${max}${unit === "s" ? " s" : (unit ?? "")}`;
}

function settingsHelp({ command }: { command: Command }): string {
  const help = command.createHelp();
  const entries = Object.entries<SettingSpec>(SETTINGS);
  const width = Math.max(...entries.map(([name]) => name.length));
  const items = entries.map(([name, spec]) =>
    help.formatItem(name, width, `${spec.help} ${range(spec)}; default ${spec.default}.`, help),
  );
  return ["", "Settings:", ...items].join("\n");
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
    .command("save")
    .description("Keep the settings and calibrations in force over a power cycle.")
    .addHelpText("after", examples("tcm config save --port /dev/ttyUSB0"))
    .action(action("save"));
  config
    .command("export")
    .description("Print every setting as a JSON profile. It holds no calibration.")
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
    .description("Change the settings to those of a profile.")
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
