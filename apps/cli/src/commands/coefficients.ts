import { ALL_SETTINGS } from "@tcm-compass/core";
import type { Command } from "commander";
import { examples, lazy } from "../options/command.js";
import { integerIn, oneOf } from "../options/parsers.js";

export function defineCoefficients(program: Command): void {
  const { max } = ALL_SETTINGS.magCoeffSet;
  const coefficients = program
    .command("coefficients")
    .description("List, reset or copy the module's calibration coefficient sets.")
    .addHelpText("after", examples("tcm coefficients list --port /dev/ttyUSB0"));
  coefficients
    .command("list")
    .description("Show which sets hold a user calibration.")
    .option("--json", "print one JSON object")
    .addHelpText("after", examples("tcm coefficients list --port sim"))
    .action(lazy(async () => (await import("../actions/coefficients.js")).list));
  coefficients
    .command("reset")
    .description("Put the factory coefficients back into one set. It asks first.")
    .argument("[sensor]", "mag or accel", oneOf(["mag", "accel"]), "mag")
    .option(
      "--set <n>",
      `0 to ${max}, or fewer for accel on some models (default: the selected one)`,
      integerIn(0, max),
    )
    .option("-y, --yes", "do not ask")
    .option("--save", "keep the reset over a power cycle")
    .addHelpText("after", examples("tcm coefficients reset mag --set 2 --port sim --yes --save"))
    .action(lazy(async () => (await import("../actions/coefficients.js")).reset));
  coefficients
    .command("copy")
    .description("Copy one set over another, on a model that can. It asks first.")
    .argument("[sensor]", "mag or accel", oneOf(["mag", "accel"]), "mag")
    .option("--from <n>", "the set to copy (default: the selected one)", integerIn(0, max))
    .requiredOption("--to <n>", "the set to overwrite", integerIn(0, max))
    .option("-y, --yes", "do not ask")
    .option("--save", "keep the copy over a power cycle")
    .addHelpText(
      "after",
      examples("tcm coefficients copy mag --to 1 --port sim --model trax2 --yes"),
    )
    .action(lazy(async () => (await import("../actions/coefficients.js")).copy));
}
