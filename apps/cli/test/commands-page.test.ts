import { readFileSync } from "node:fs";
import type { Command } from "commander";
import { format } from "prettier";
import { expect, it } from "vitest";
import { allCommands, examplesOf, helpSection, nameOf } from "./definitions.js";

const PAGE = "../../../docs/reference/commands.md";

/** Escapes what Markdown would take for its own, outside code spans. */
const text = (plain: string) =>
  plain.replace(/`[^`]*`|[[\]<*]/g, (found) => (found.length > 1 ? found : `\\${found}`));

function table(heading: string, rows: string[][]): string {
  const row = ([term, meaning]: string[]) =>
    `| \`${term}\` | ${text(meaning).replaceAll("|", "\\|")} |`;
  return rows.length ? [`| ${heading} | Meaning |`, "| - | - |", ...rows.map(row)].join("\n") : "";
}

function optionTables(command: Command): string[] {
  const help = command.createHelp();
  const groups = [...new Set(command.options.map((option) => option.helpGroupHeading))];
  return groups.map((group) =>
    table(
      group?.replace(/[,:].*/, "") ?? "Option",
      command.options
        .filter((option) => option.helpGroupHeading === group)
        .map((option) => [option.flags, help.optionDescription(option)]),
    ),
  );
}

/** A list that a command adds to its own help. */
function listTable(command: Command, heading: string): string {
  const lines = helpSection(command, new RegExp(`^${heading.replace(/^\w+/, "$&s")}:`));
  // A line that begins with no name continues the one before.
  const entries = lines.join("\n").split(/\n(?=\S+ {2})/);
  const rows = entries.filter(Boolean).map((entry) => entry.replaceAll("\n", " ").split(/ {2,}/));
  return table(heading, rows);
}

function section(command: Command): string[] {
  const help = command.createHelp();
  const name = nameOf(command);
  const intro = [`${"#".repeat(name.split(" ").length)} ${name}`, text(command.description())];
  if (command.commands.length) return intro;
  const args = command.registeredArguments.map((one) => [
    one.name(),
    help.argumentDescription(one),
  ]);
  return [
    ...intro,
    ...(args.length ? [`Usage: \`${help.commandUsage(command)}\``] : []),
    table("Argument", args),
    ...optionTables(command),
    listTable(command, "Setting of the TCM XB"),
    listTable(command, "Setting of other models"),
    listTable(command, "Method"),
    ["```sh", ...examplesOf(command), "```"].join("\n"),
  ];
}

it("the command reference is that of the code (update with `vitest run -u`)", async () => {
  const [program, ...commands] = allCommands();
  const index = program.commands.map((command) => {
    const summary = command.summary() || command.description();
    return `| [\`${command.name()}\`](#tcm-${command.name()}) | ${text(summary)} |`;
  });
  const parts = {
    index: [["| Command | Does |", "| - | - |", ...index].join("\n")],
    shared: optionTables(program),
    commands: commands.flatMap(section),
  };
  const page = readFileSync(new URL(PAGE, import.meta.url), "utf8").replace(
    /<!-- generated: (\w+) -->[^]*?<!-- end -->/g,
    (_, name) => [`<!-- generated: ${name} -->`, ...parts[name], "<!-- end -->"].join("\n\n"),
  );
  await expect(await format(page, { parser: "markdown" })).toMatchFileSnapshot(PAGE);
});
