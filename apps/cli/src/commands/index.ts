import type { Command } from "commander";
import { defineInfo } from "./info.js";

/** Every command, in the order of `tcm --help`. */
// prettier-ignore
export const COMMANDS: readonly ((program: Command) => void)[] = [
  defineInfo,
];
