import type { Command } from "commander";
import { defineAnalyze } from "./analyze.js";
import { defineBridge } from "./bridge.js";
import { defineCalibrate } from "./calibrate.js";
import { defineCoefficients } from "./coefficients.js";
import { defineConfig } from "./config.js";
import { defineDeclination } from "./declination.js";
import { defineDecode } from "./decode.js";
import { defineDoctor } from "./doctor.js";
import { defineInfo } from "./info.js";
import { defineLog } from "./log.js";
import { definePorts } from "./ports.js";
import { definePower } from "./power.js";
import { defineRead } from "./read.js";
import { defineSimulate } from "./simulate.js";
import { defineStudio } from "./studio.js";
import { defineSurvey } from "./survey.js";
import { defineSwing } from "./swing.js";

/** Every command, in the order of `tcm --help`. */
// prettier-ignore
export const COMMANDS: readonly ((program: Command) => void)[] = [
  definePorts,
  defineInfo,
  defineRead,
  defineDoctor,
  defineConfig,
  defineDeclination,
  defineSurvey,
  defineCalibrate,
  defineCoefficients,
  defineLog,
  defineAnalyze,
  defineSwing,
  defineDecode,
  defineBridge,
  definePower,
  defineSimulate,
  defineStudio,
];
