import type { Command } from "commander";
import { defineConfig } from "./config.js";
import { defineDeclination } from "./declination.js";
import { defineDoctor } from "./doctor.js";
import { defineInfo } from "./info.js";
import { definePorts } from "./ports.js";
import { definePower } from "./power.js";
import { defineRead } from "./read.js";

/** Every command, in the order of `tcm --help`. */
// prettier-ignore
export const COMMANDS: readonly ((program: Command) => void)[] = [
  definePorts,
  defineInfo,
  defineRead,
  defineDoctor,
  defineConfig,
  defineDeclination,
  definePower,
];
