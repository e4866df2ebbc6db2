import { BAUD_RATES, MODELS, type BaudRate, type ModelName } from "@tcm-compass/core";
import { Option, type Command } from "commander";
import { oneOf, quantity } from "./parsers.js";

/** The options that every command takes, before or after its name. */
export interface PortOptions {
  port?: string;
  baud?: BaudRate;
  model?: ModelName;
  /** In milliseconds. */
  timeout?: number;
  sharePort?: boolean;
  capture?: string;
  verbose?: boolean;
}

const replyTime = quantity(
  { "": 1e3, s: 1e3, ms: 1 },
  [1, 60e3],
  "Give a time from 1ms to 60s, such as 3s or 800ms.",
);

export function addPortOptions(program: Command): void {
  const port = "a device, tcp://host:port, replay:FILE or sim";
  const models = Object.keys(MODELS) as ModelName[];
  program
    .addOption(new Option("-p, --port <port>", port).env("TCM_PORT"))
    .option("-b, --baud <rate>", "the module's baud rate, to skip the search", oneOf(BAUD_RATES))
    .option(
      "--model <model>",
      `the module's model, in place of the one that it suggests: ${models.join(", ")}`,
      oneOf(models),
    )
    .option(
      "--timeout <time>",
      "the wait for a reply, on top of the measured round trip (default: 300ms)",
      replyTime,
    )
    .option("--share-port", "open a serial port even if another program has it open")
    .option("--capture <file>", "record the traffic in a new file")
    .option("--verbose", "show the traffic, and stack traces, on stderr");
}
