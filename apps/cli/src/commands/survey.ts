import type { Command } from "commander";
import { examples, lazy } from "../options/command.js";
import { numberIn } from "../options/parsers.js";

export function defineSurvey(program: Command): void {
  program
    .command("survey")
    .summary("Judge a mounting spot before you drill.")
    .description(
      "Judge a mounting spot before you drill, in two steps. First keep the host still and switch " +
        "its motors and lights. Then turn and tilt it. Enter ends a step; Ctrl-C ends the survey.",
    )
    .option(
      "--duration <seconds>",
      "end each step after this long (default without a terminal: 10)",
      numberIn(3, 86_400),
    )
    .option("--json", "print the result as one JSON object")
    .addHelpText(
      "after",
      examples("tcm survey --port /dev/ttyUSB0", "tcm survey --port sim --json"),
    )
    .action(lazy(async () => (await import("../actions/survey.js")).survey));
}
