import { BAUD_RATES, MODELS, type BaudRate, type ModelName } from "@tcm-compass/core";
import { Option, type Command } from "commander";
import { oneOf } from "./parsers.js";

/** The options that every command takes, before or after its name. */
export interface PortOptions {
  port?: string;
  baud?: BaudRate;
  model?: ModelName;
  capture?: string;
  verbose?: boolean;
}

export function addPortOptions(program: Command): void {
  const port = "a device, tcp://host:port, replay:FILE or sim";
  const models = Object.keys(MODELS) as ModelName[];
  program
    .addOption(new Option("-p, --port <port>", port).env("TCM_PORT"))
    .option("-b, --baud <rate>", "the module's baud rate, to skip the search", oneOf(BAUD_RATES))
    .option(
      "--model <model>",
      `the module's model, in place of its own word: ${models.join(", ")}`,
      oneOf(models),
    )
    .option("--capture <file>", "record the traffic in a new file")
    .option("--verbose", "show the traffic, and stack traces, on stderr");
}
