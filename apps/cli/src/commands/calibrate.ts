import {
  ALL_SETTINGS,
  CALIBRATION_METHODS,
  MODELS,
  type CalibrationMethod,
} from "@tcm-compass/core";
import type { Command } from "commander";
import { examples, lazy } from "../options/command.js";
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

export function defineCalibrate(program: Command): void {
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
    .addHelpText(
      "after",
      examples("tcm calibrate --port sim", "tcm calibrate --port /dev/ttyUSB0 --method 2d --save"),
    )
    .action(lazy(async () => (await import("../actions/calibrate.js")).calibrate));
}
