import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "shell-quote";
import { afterAll, expect, test } from "vitest";
import { samplesIn } from "../src/pages.js";
import { User } from "../src/user.js";
import { readManifest, ROOT } from "../src/workspace.js";

/** As much of commander as is needed here. */
interface Command {
  commands: Command[];
  action(act: () => void): Command;
  configureOutput(output: { writeOut(): void; writeErr(): void }): Command;
  parse(args: string[], options: { from: "user" }): void;
}

const CLI = join(ROOT, "apps/cli");
const { createProgram } = (await import(pathToFileURL(join(CLI, "dist/program.js")).href)) as {
  createProgram(): Command;
};

/** The words of each command of a line, without redirections and comments. */
function splitCommands(line: string): string[][] {
  const commands: string[][] = [[]];
  for (const word of parse(line, (name) => `$${name}`)) {
    if (typeof word === "string") commands.at(-1)!.push(word);
    else if ("pattern" in word) commands.at(-1)!.push(word.pattern);
    else commands.push([]);
  }
  return commands;
}

const HELP_EXAMPLES = {
  where: "tcm --help",
  noRun: false,
  code: readFileSync(join(CLI, "cli.api.md"), "utf8")
    .match(/(?<=^Examples?:\n)( .*\n)+/gm)!
    .join(""),
};

const COMMANDS = [...samplesIn("sh"), HELP_EXAMPLES].flatMap(({ where, code, noRun }) =>
  code
    .replaceAll("\\\n", " ")
    .replace(/\b(npm run tcm --|npx tcm)(?= )/g, "tcm")
    .split("\n")
    .flatMap(splitCommands)
    .map(([name, ...args]) => ({ where, noRun, name, args, text: args.join(" ") })),
);
const TCM = COMMANDS.filter(({ name }) => name === "tcm");

function disarm(command: Command): Command {
  command.configureOutput({ writeOut() {}, writeErr() {} });
  command.commands.forEach(disarm);
  return command.commands.length > 0 ? command : command.action(() => {});
}

test.for(TCM)("$where: tcm accepts $text", ({ args }) => {
  try {
    disarm(createProgram()).parse(args, { from: "user" });
  } catch (error) {
    // Help and the version end the parse too.
    expect(error).toMatchObject({ exitCode: 0 });
  }
});

const user = new User();
afterAll(() => user.leave());

/** On the simulator, soon over, and with nothing that listens, sends or reads a file. */
const RUNNABLE = TCM.filter(
  ({ text, noRun }) =>
    !noRun &&
    /--port sim\b/.test(text) &&
    /--count \d\d?\b|^(info|config (get|set|export)|coefficients list|declination) /.test(text) &&
    !/--to\b/.test(text),
).map((command, index) => ({ ...command, folder: `run-${index}` }));

test.concurrent.for(RUNNABLE)("$where: tcm $text runs", async ({ args, folder }) => {
  const tcm = join(CLI, readManifest(CLI).bin!.tcm!);
  await user.run(user.folder(folder), [process.execPath, tcm, ...args], { timeout: 120_000 });
});

test("the docs name only scripts that the root has", () => {
  const { scripts = {} } = readManifest(ROOT);
  const runs = COMMANDS.filter(({ name, args }) => name === "npm" && args[0] === "run");
  const unknown = runs.filter(({ args }) => !args.some((word) => word in scripts));
  expect(unknown).toEqual([]);
});
