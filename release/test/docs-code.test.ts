import { symlinkSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { samplesIn, type Sample } from "../src/pages.js";
import { User } from "../src/user.js";
import { PUBLIC_PACKAGES, readManifest, ROOT, SCOPE } from "../src/workspace.js";

const RUNTIMES = {
  node: { lib: ["ES2023"], types: ["node"] },
  browser: { lib: ["ES2023", "DOM"], types: [] },
  board: { lib: ["ES2020"], types: [`${SCOPE}/espruino/tcm`, "./board"], noImplicitAny: false },
};
type Runtime = keyof typeof RUNTIMES;

const { boardScripts } = await import(join(ROOT, "eslint.config.js"));

/** Espruino's own names are known to exist, but have no types. */
const BOARD_TYPES = Object.keys(boardScripts.languageOptions.globals)
  .map((name) => `declare var ${name}: any;`)
  .concat('declare module "Storage";')
  .join("\n");

/** A sample's own port, whose place a simulated module takes. */
const PORT = /"(\/dev\/[^"]+|COM\d+|tcp:\/\/[^"]+)"/g;
/** Whatever else could reach a device or another machine. */
const REACHES_OUT = /\/dev\/|\w:\/\/|\bfetch\(|node:(net|dgram|https?|child_process)/;

function runtimeOf({ code }: Sample): Runtime {
  if (/require\("tcm"\)/.test(code)) return "board";
  return /@tcm-compass\/web"|\bdocument\./.test(code) ? "browser" : "node";
}

const SAMPLES = samplesIn("ts", "js", "typescript", "javascript").map((sample, index) => {
  const runtime = runtimeOf(sample);
  const extension = (runtime === "board" ? "c" : "") + (sample.language[0] === "t" ? "ts" : "js");
  return { ...sample, runtime, file: `sample-${index}.${extension}` };
});

const user = new User();
const project = user.folder("project", {
  "package.json": { type: "module" },
  "board.d.ts": BOARD_TYPES,
  ...Object.fromEntries(SAMPLES.map(({ file, code }) => [file, code])),
});

beforeAll(() => {
  const scope = user.folder(`project/node_modules/${SCOPE}`);
  for (const { id, folder } of PUBLIC_PACKAGES) symlinkSync(join(ROOT, folder), join(scope, id));
  symlinkSync(join(ROOT, "node_modules/@types"), join(project, "node_modules/@types"));
});
afterAll(() => user.leave());

describe.each(Object.keys(RUNTIMES) as Runtime[])("for %s", (runtime) => {
  const samples = SAMPLES.filter((sample) => sample.runtime === runtime);
  let program: ts.Program;

  beforeAll(() => {
    const compilerOptions = {
      module: "NodeNext",
      target: "ES2022",
      strict: true,
      checkJs: true,
      noEmit: true,
      ...RUNTIMES[runtime],
    };
    const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, project);
    const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => project };
    const files = samples.map(({ file }) => join(project, file));
    program = ts.createProgram(files, options, host);
  });

  test.for(samples)("$where compiles", ({ file }) => {
    const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(join(project, file)));
    expect(errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"))).toEqual(
      [],
    );
  });
});

const RUNNABLE = SAMPLES.filter(({ runtime, noRun }) => runtime === "node" && !noRun);

test.concurrent.for(RUNNABLE)("$where runs", async ({ file, code }) => {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, removeComments: true };
  let script = ts.transpileModule(code, { compilerOptions }).outputText;
  expect(script.replace(PORT, ""), "Mark its fence no-run").not.toMatch(REACHES_OUT);
  if (script.match(PORT)) {
    const cli = join(ROOT, "apps/cli");
    const tcm = [process.execPath, join(cli, readManifest(cli).bin!.tcm!)];
    script = script.replace(PORT, JSON.stringify(await user.serve(project, [...tcm, "simulate"])));
  }
  const folder = user.folder(`project/run-${file}`, { "sample.js": script });
  const command = [process.execPath, "sample.js"];
  const streamsForEver = script.includes(".readings(") && !/\b(signal|break)\b/.test(script);
  if (streamsForEver) await user.serve(folder, command);
  else await user.run(folder, command, { timeout: 120_000 });
});

test.for(samplesIn("json", "jsonl"))("$where is JSON", ({ language, code }) => {
  for (const text of language === "json" ? [code] : code.split("\n")) JSON.parse(text);
});
