/** A rule against import circles. Unlike the usual plugins, it counts imports of types too. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

/** The relative imports of a file, static and dynamic, that lead to a TypeScript source. */
function importsOf(file, text = readFileSync(file, "utf8")) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith(".")) return [];
    const stem = resolve(dirname(file), fileName).replace(/\.js$/, "");
    const target = [`${stem}.ts`, `${stem}.tsx`].find((path) => existsSync(path));
    return target ? [{ target, pos }] : [];
  });
}

/** The files by which `from` imports `to`, both included. `seen` holds the dead ends. */
function findChain(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const { target } of importsOf(from)) {
    const rest = findChain(target, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

const rule = {
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      const seen = new Set();
      for (const { target, pos } of importsOf(filename, sourceCode.text)) {
        const chain = findChain(target, filename, seen);
        if (!chain) continue;
        const names = [filename, ...chain].map((file) => relative(dirname(filename), file));
        const message = `Import circle: ${names.join(" → ")}.`;
        report({ loc: sourceCode.getLocFromIndex(pos), message });
      }
    },
  }),
};

export const noImportCircles = {
  files: ["**/*.{ts,tsx}"],
  plugins: { imports: { rules: { "no-circles": rule } } },
  rules: { "imports/no-circles": "error" },
};
