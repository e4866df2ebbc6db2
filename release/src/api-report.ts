import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Extractor, ExtractorConfig, type IConfigFile } from "@microsoft/api-extractor";
import { entries, ROOT, type Entry, type Package } from "./workspace.js";

export function reportFile({ folder, id }: Package): string {
  return join(ROOT, folder, `${id}.api.md`);
}

/** All that a built package promises: its entry points, their declarations, and its commands. */
export function apiReport(subject: Package): string {
  const { name, exports = {}, bin = {} } = subject.manifest;
  const folder = join(ROOT, subject.folder);
  const typed = new Map(entries(subject).map((entry) => [entry.specifier, entry]));
  const modules = Object.keys(exports).map((path) => {
    const specifier = name + path.slice(1);
    const entry = typed.get(specifier);
    return section(specifier, entry ? fence("ts", declarations(folder, entry)) : "A file.");
  });
  const commands = Object.entries(bin).flatMap(([command, file]) =>
    helpSections(command, [join(folder, file)]),
  );
  const title = `# API report of ${name}\n\nWritten by \`npm run api\`. Do not edit.\n`;
  return [title, ...modules, ...commands].join("\n");
}

function section(title: string, body: string): string {
  return `## ${title}\n\n${body}\n`;
}

function fence(language: string, text: string): string {
  return `\`\`\`${language}\n${text.trim()}\n\`\`\``;
}

/** The help of a command, and of each command under it. */
function helpSections(title: string, args: string[]): string[] {
  const help = execFileSync(process.execPath, [...args, "--help"], { encoding: "utf8" });
  const list = /^Commands:\n((?: .*\n)+)/m.exec(help)?.[1] ?? "";
  const names = (list.match(/(?<=^ {2})[\w-]+/gm) ?? []).filter((name) => name !== "help");
  return [
    section(title, fence("text", help)),
    ...names.flatMap((name) => helpSections(`${title} ${name}`, [...args, name])),
  ];
}

function declarations(folder: string, entry: Entry): string {
  // API Extractor reads only modules.
  if (!entry.code) return readFileSync(entry.types, "utf8");
  const scratch = mkdtempSync(join(tmpdir(), "tcm-api-"));
  try {
    const config = ExtractorConfig.prepare({
      configObject: extractorSettings(folder, entry, scratch),
      configObjectFullPath: undefined,
      packageJsonFullPath: join(folder, "package.json"),
    });
    Extractor.invoke(config, {
      localBuild: true,
      messageCallback: (message) => (message.handled = true),
    });
    const report = /```ts\n(.*)```/s.exec(readFileSync(join(scratch, "entry.api.md"), "utf8"))![1]!;
    // Release tags and whether a name has a comment are no part of the promise.
    return report
      .replace(/^ *\/\/ (@public|\(undocumented\)|\(No @packageDocumentation).*\n/gm, (line) =>
        line.includes("@deprecated") ? line : "",
      )
      .replace(/\n{3,}/g, "\n\n");
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function extractorSettings(folder: string, { types }: Entry, output: string): IConfigFile {
  const compilerOptions = { module: "nodenext", types: ["node"], skipLibCheck: true };
  return {
    projectFolder: folder,
    mainEntryPointFilePath: types,
    compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
    newlineKind: "lf",
    apiReport: {
      enabled: true,
      reportFileName: "entry",
      reportFolder: output,
      reportTempFolder: join(output, "draft"),
      // A type that is reachable from an export is promised too.
      includeForgottenExports: true,
    },
  };
}
