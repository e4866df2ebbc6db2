import { readFileSync } from "node:fs";
import type { Command } from "commander";
import { format } from "prettier";
import { expect, it } from "vitest";
import { allCommands, nameOf } from "./definitions.js";

const PAGE = "../../../docs/reference/commands.md";
/** Holds the whole help, under a heading for each command. */
const REPORT = "../../apps/cli/cli.api.md";

function table(headings: [string, string], rows: string[][]): string {
  return [headings, ["-", "-"], ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

function commandRow(command: Command): string[] {
  const name = nameOf(command);
  const [firstSentence] = (command.summary() || command.description()).split(/(?<=\.) /);
  return [`[\`${name.slice(4)}\`](${REPORT}#${name.replaceAll(" ", "-")})`, firstSentence];
}

it("the command reference is that of the code (update with `vitest run -u`)", async () => {
  const [program, ...commands] = allCommands();
  const help = program.createHelp();
  const parts = {
    commands: table(
      ["Command", "Does"],
      commands.filter((command) => command.commands.length === 0).map(commandRow),
    ),
    shared: table(
      ["Option", "Meaning"],
      program.options.map((option) => [`\`${option.flags}\``, help.optionDescription(option)]),
    ),
  };
  const page = readFileSync(new URL(PAGE, import.meta.url), "utf8").replace(
    /<!-- generated: (\w+) -->[^]*?<!-- end -->/g,
    (_, name) => [`<!-- generated: ${name} -->`, parts[name], "<!-- end -->"].join("\n\n"),
  );
  await expect(await format(page, { parser: "markdown" })).toMatchFileSnapshot(PAGE);
});
