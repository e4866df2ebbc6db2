/** Joins an entry and all that it imports, but for the tables, into one program. */
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type Plugin } from "esbuild";
import type * as es from "estree";
import type ts from "typescript";
import { nameOf, parseModule, splitDeclarations } from "./ast.js";
import { sourcePath, withMethodsNamed } from "./types.js";

export const TASK_VARIABLES = ["taskState", "taskValue", "taskMachine"];

/** What the passes add calls of, by the file that holds it. */
const HELPER_FILES = {
  [sourcePath("../src/board/tasks.ts")]: ["startTask", "raise", "spreadInto", ...TASK_VARIABLES],
  [sourcePath("../src/board/errors.ts")]: ["boardError", "invalidValue", "raiseCode"],
};
export const HELPER_PATHS = Object.keys(HELPER_FILES);
export const HELPERS = Object.values(HELPER_FILES).flat();

export interface Linked {
  program: es.Program;
  /** The value of each imported table, by its name in the program. */
  tables: Map<string, unknown>;
  files: string[];
}

type Exports = Record<string, unknown>;

function forBoard(typed: ts.Program, data: Map<string, Exports>, files: string[]): Plugin {
  return {
    name: "for-board",
    setup(bundler) {
      bundler.onResolve({ filter: /\.js$/ }, async ({ path, resolveDir }) => {
        const file = resolve(resolveDir, path.replace(/\.js$/, ".ts"));
        if (!/[\\/](tables[\\/][\w-]+|wire)\.ts$/.test(file)) return;
        const exports: Exports = await import(pathToFileURL(file).href);
        if (Object.values(exports).some((value) => typeof value === "function")) return;
        data.set(file, exports);
        return { path: file, external: true };
      });
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        files.push(path);
        return { loader: "ts", contents: withMethodsNamed(typed, path) };
      });
    },
  };
}

function assignExports({ specifiers }: es.ExportNamedDeclaration): es.Program["body"] {
  const assignments = specifiers
    .filter(({ local }) => !HELPERS.includes(nameOf(local)!))
    .map(({ local, exported }) => `exports.${nameOf(exported)} = ${nameOf(local)};`);
  return parseModule(assignments.join("")).body;
}

export async function link(entry: string, typed: ts.Program): Promise<Linked> {
  const data = new Map<string, Exports>();
  const files: string[] = [];
  const helpers = Object.entries(HELPER_FILES).map(
    ([path, names]) => `export { ${names} } from ${JSON.stringify(path)};`,
  );
  const { outputFiles } = await build({
    stdin: {
      contents: `${helpers.join("")} export * from ${JSON.stringify(entry)};`,
      resolveDir: dirname(entry),
    },
    bundle: true,
    write: false,
    format: "esm",
    target: "es2020",
    // Its `?.` is shorter than TypeScript's.
    supported: { "optional-chain": false },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    plugins: [forBoard(typed, data, files)],
  });

  const program = parseModule(outputFiles[0]!.text);
  const tables = new Map<string, unknown>();
  program.body = program.body.flatMap((node) => {
    if (node.type === "ExportNamedDeclaration") return assignExports(node);
    if (node.type !== "ImportDeclaration") return [node];
    for (const { local, imported } of node.specifiers as es.ImportSpecifier[]) {
      tables.set(local.name, data.get(node.source.value as string)![nameOf(imported)!]);
    }
    return [];
  });
  splitDeclarations(program);
  return { program, tables, files };
}
