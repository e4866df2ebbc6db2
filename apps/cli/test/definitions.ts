import type { Command } from "commander";
import { createProgram } from "../src/program.js";

/** `tcm` itself and every command under it, in the order of the help. */
export function allCommands(command: Command = createProgram()): Command[] {
  return [command, ...command.commands.flatMap((child) => allCommands(child))];
}

export function nameOf(command: Command): string {
  return command.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name();
}

/** The lines under a heading of a command's `--help`, which is not wrapped here. */
function helpSection(command: Command, heading: RegExp): string[] {
  let help = "";
  command.configureOutput({ writeOut: (text) => (help += text), getOutHelpWidth: () => Infinity });
  command.outputHelp();
  const section = help.split("\n\n").find((block) => heading.test(block)) ?? "";
  return section
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.trim());
}

export function examplesOf(command: Command): string[] {
  return helpSection(command, /^Examples?:/);
}
