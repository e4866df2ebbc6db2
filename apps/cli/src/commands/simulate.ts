import { ALL_SETTINGS } from "@tcm-compass/core";
import { ANY_SCENE, FAULTS, QUIRKS, type SwitchSpec } from "@tcm-compass/simulator/switches";
import { InvalidArgumentError, Option, type Command } from "commander";
import { flagOf, type TcmCommand } from "../options/command.js";
import { integerIn, listOf, numberIn, oneOf, toNumber, type Parser } from "../options/parsers.js";
import { COMPONENT_NAMES } from "../options/reading-options.js";

const QUIRKS_HEADING = "Quirks, where PNI's manuals disagree or are silent:";

const GROUPS: Record<string, Record<string, SwitchSpec>> = {
  "Scene:": {
    ...ANY_SCENE,
    motion: { ...ANY_SCENE.motion, default: "boat, or still with --pose" },
  },
  "Faults:": FAULTS,
  [QUIRKS_HEADING]: QUIRKS,
};

function switchOption(name: string, spec: SwitchSpec): Option {
  const { choices, min = 0, max, unit, help } = spec;
  const flag = flagOf(name);
  if (spec.default === false) return new Option(flag, help);
  const described = (range: string): string => `${help} ${range}; default ${spec.default}.`;
  if (choices) {
    const text = described(`One of ${choices.join(", ")}`);
    return new Option(`${flag} <choice>`, text).argParser(oneOf(choices));
  }
  if (max === undefined) return new Option(`${flag} <text>`, `${help} Default ${spec.default}.`);
  const option = new Option(`${flag} <${unit ?? "number"}>`, described(`From ${min} to ${max}`));
  return option.argParser(numberIn(min, max));
}

/** From `least` to all of the named numbers, with commas between. */
function numbers(least: number, ...names: string[]): Parser<Record<string, number>> {
  return (text) => {
    const values = text.split(",").map(toNumber);
    if (values.length < least || values.length > names.length || values.some(Number.isNaN)) {
      throw new InvalidArgumentError(`Give ${names.join(",")} as numbers with commas between.`);
    }
    return Object.fromEntries(values.map((value, i) => [names[i], value]));
  };
}

/** Names or IDs. One that no manual has comes with the size of its value, as in 200:4. */
function componentList(text: string): object {
  const extra: Record<number, number> = {};
  const components = text.split(",").map((item) => {
    const [, id, size] = /^\s*(\d+)(?::(\d+))?\s*$/.exec(item) ?? [];
    if (id === undefined) return oneOf(COMPONENT_NAMES)(item);
    if (size !== undefined) extra[Number(id)] = Number(size);
    return Number(id);
  });
  return { components, extra };
}

function refuseIdleOptions(command: Command): void {
  if (command.getOptionValueSourceWithGlobals("port") === "cli") {
    command.error(
      "error: simulate makes its own port. Choose it with --listen PORT or --link PATH.",
    );
  }
  if (command.optsWithGlobals().capture !== undefined) {
    command.error("error: give --capture to the command that talks to the simulator.");
  }
  const given = Object.keys(command.opts()).filter((name) => name !== "seed");
  if (given.includes("drive") && given.length > 1) {
    command.error("error: --drive takes no other option than --seed.");
  }
}

export function defineSimulate(program: TcmCommand): void {
  const command = program
    .command("simulate")
    .summary("Run a virtual module for other commands and programs to talk to.")
    .description(
      "Run a virtual module on a pty or on loopback TCP, until Ctrl-C. The first line of stdout " +
        "is the value for --port. --model is the model to play, and --baud its saved rate. " +
        "SIGUSR2 cycles its power.",
    )
    .option("--listen <port>", "serve on this TCP port, or 0 for any", integerIn(0, 65_535))
    .addOption(new Option("--link <path>", "give the pty this name").conflicts("listen"))
    .option("--state <file>", "keep what the module saves in this file")
    .option("--set <name=value...>", "settings that an earlier owner saved")
    .option("--cycle-on-enter", "cycle the power at each Enter, also on Windows")
    .option(
      "--drive <name>",
      "run no module, but write NAME-log.csv and NAME-track.csv to try tcm swing on",
    )
    .optionsGroup("Scene:")
    .option(
      "--components <list>",
      "The list that an owner left: names, IDs, or ID:BYTES for an unknown one, such as 200:4.",
      componentList,
    )
    .option(
      "--saved-output",
      "The owner also saved that list, and the stream of --start streaming.",
    )
    .option(
      "--silent-settings <names>",
      "Settings that the firmware lacks, with commas between.",
      listOf(Object.keys(ALL_SETTINGS)),
    )
    .option(
      "--pose <heading,pitch,roll>",
      "The host's magnetic attitude, in degrees.",
      numbers(1, "heading", "pitch", "roll"),
    )
    .option("--place <latitude,longitude>", "Where on Earth the module is; default 38.44,-122.71.");
  for (const [heading, table] of Object.entries(GROUPS)) {
    for (const [name, spec] of Object.entries(table)) {
      // --model is one of the shared options.
      if (name !== "model") command.addOption(switchOption(name, spec).helpGroup(heading));
    }
  }
  command
    .optionsGroup(QUIRKS_HEADING)
    .option("--no-saves-streaming", "Turn that quirk off, on a model that has it by default.")
    .option("--no-status-at-power-on", "Turn that quirk off, on a model that has it by default.")
    .optionsGroup("Faults:")
    .option(
      "--unplug-every <ms>",
      "Unplug the port for a second, after this long plugged in.",
      numberIn(100, 604_800_000),
    )
    .hook("preAction", refuseIdleOptions)
    .examples(
      "tcm simulate",
      "tcm simulate --model trax2 --components heading,gyroZ --start streaming --saved-output",
      "tcm simulate --listen 4001 --hard-iron 20 --soft-iron 0.05 --state module.json",
      "tcm simulate --start streaming --baud 9600 --set bigEndian=false --flipped-bits 0.01",
    )
    .runs("simulate", () => import("../actions/simulate.js"));
}
