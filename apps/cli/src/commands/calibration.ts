import { ALL_SETTINGS, CALIBRATION_METHODS, MODELS } from "@tcm-compass/core";
import type { CalibrationMethod } from "@tcm-compass/core";
import type { TcmCommand } from "../options/command.js";
import { integerIn, numberIn, oneOf } from "../options/parsers.js";

const METHODS = Object.keys(CALIBRATION_METHODS) as CalibrationMethod[];

function methodsHelp(): string {
  const lines = Object.entries(CALIBRATION_METHODS).map(
    ([name, { use, points }]) => `  ${name.padEnd(14)}${use} (${points} points)`,
  );
  const fewer = Object.values(MODELS)
    .filter(({ methods }) => Object.keys(methods).length < METHODS.length)
    .map(({ label, methods }) => `  A ${label} has only ${Object.keys(methods).join(", ")}.`);
  return ["", "Methods:", ...lines, "", ...fewer].join("\n");
}

/** The commands that correct a module for the iron around it. */
export function defineCalibration(program: TcmCommand): void {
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
    .examples("tcm survey --port /dev/ttyUSB0", "tcm survey --port sim --json")
    .runs("survey", () => import("../actions/survey.js"));

  const { userCalNumPoints, magCoeffSet, accelCoeffSet } = ALL_SETTINGS;
  program
    .command("calibrate")
    .summary("Calibrate the module in its host, with coaching.")
    .description(
      "Calibrate the module in its host. It leads you from pose to pose and judges the result. " +
        "A failed or stopped run is never saved, and exits with status 1.",
    )
    .option("--method <method>", "one of the methods below", oneOf(METHODS), "full-range")
    .option(
      "--points <n>",
      "the number of poses, up to the model's most (default: as below)",
      integerIn(userCalNumPoints.min, userCalNumPoints.max),
    )
    .option(
      "--tilt <degrees>",
      "how far the host can tilt: 0 to 5 for 2d (default: 5), 5 to 45 for limited-tilt (default: 20)",
      numberIn(0, 45),
    )
    .option(
      "--set <n>",
      `the coefficient set to fill: 0 to ${magCoeffSet.max}, or fewer for accel on some models (default: the selected one)`,
      integerIn(0, magCoeffSet.max),
    )
    .option(
      "--accel-set <n>",
      "the accelerometer set, for mag-accel",
      integerIn(0, accelCoeffSet.max),
    )
    .option("--manual", "take each point when you press Enter")
    .option("--save", "keep the result over a power cycle, if it passes")
    .option("--json", "print the result as one JSON object")
    .addHelpText("after", methodsHelp)
    .examples("tcm calibrate --port sim", "tcm calibrate --port /dev/ttyUSB0 --method 2d --save")
    .runs("calibrate", () => import("../actions/calibrate.js"));

  const { max } = magCoeffSet;
  const coefficients = program
    .command("coefficients")
    .description("List, reset or copy the module's calibration coefficient sets.")
    .examples("tcm coefficients list --port /dev/ttyUSB0");
  coefficients
    .command("list")
    .description("Show which sets hold a user calibration.")
    .option("--json", "print one JSON object")
    .examples("tcm coefficients list --port sim")
    .runs("list", () => import("../actions/coefficients.js"));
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
    .examples("tcm coefficients reset mag --set 2 --port sim --yes --save")
    .runs("reset", () => import("../actions/coefficients.js"));
  coefficients
    .command("copy")
    .description("Copy one set over another, on a model that can. It asks first.")
    .argument("[sensor]", "mag or accel", oneOf(["mag", "accel"]), "mag")
    .option("--from <n>", "the set to copy (default: the selected one)", integerIn(0, max))
    .requiredOption("--to <n>", "the set to overwrite", integerIn(0, max))
    .option("-y, --yes", "do not ask")
    .option("--save", "keep the copy over a power cycle")
    .examples("tcm coefficients copy mag --to 1 --port sim --model trax2 --yes")
    .runs("copy", () => import("../actions/coefficients.js"));
}
