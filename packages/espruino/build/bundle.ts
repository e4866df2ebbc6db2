/** From the core's TypeScript to text that Espruino runs: esbuild, swc and terser, with our passes between. */
import { readFile } from "node:fs/promises";
import { transform } from "@swc/core";
import { build, type Plugin } from "esbuild";
import { minify, type MinifyOptions } from "terser";
import { checkBuiltIns } from "./check.js";
import { reservedNames } from "./names.js";
import { orderNames, RECEIVE_PATH } from "./order.js";
import { parseModule, rewrite } from "./rewrite.js";
import { flattenInlined, poolConstants } from "./shrink.js";

const forBoard: Plugin = {
  name: "for-board",
  setup(bundler) {
    bundler.onResolve({ filter: /\/wire\.js$/ }, () => ({ path: "wire", external: true }));
    // `define` reaches only a name that is not imported.
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      loader: "ts",
      contents: (await readFile(path, "utf8")).replace(/^import \{ ON_HOST \}.*$/m, ""),
    }));
  },
};

async function link(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: "esm",
    target: "es2020",
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    define: { ON_HOST: "false" },
    minifySyntax: true,
    plugins: [forBoard],
  });
  return outputFiles[0]!.text;
}

/** Lowers to ES5, but for what Espruino does natively and the lowered form does worse. */
async function lower(code: string): Promise<string> {
  const native = ["for-of", "classes", "typeof-symbol", "arrow-functions", "function-name"];
  const exclude = [...native, "nullish-coalescing-operator"].map((name) => `transform-${name}`);
  const assumptions = { iterableIsArray: true, noDocumentAll: true };
  const env = { targets: "ie 11", loose: true, exclude };
  return (await transform(code, { isModule: false, swcrc: false, env, jsc: { assumptions } })).code;
}

async function terse(input: unknown, options: MinifyOptions): Promise<string> {
  const parse = { spidermonkey: typeof input !== "string" } as MinifyOptions["parse"];
  return (await minify(input as string, { ecma: 5, toplevel: true, parse, ...options })).code!;
}

const COMPRESS: MinifyOptions = {
  compress: {
    // Espruino hoists neither functions nor `var`, which inlining relies on.
    hoist_funs: true,
    inline: false,
    typeofs: false,
    keep_fargs: false,
    top_retain: RECEIVE_PATH,
    passes: 3,
  },
  mangle: false,
};

export async function bundle(entry: string): Promise<string> {
  const printed = await terse(rewrite(await link(entry)), { compress: false, mangle: false });
  const once = await terse(await lower(printed), COMPRESS);
  const compressed = await terse(flattenInlined(once), COMPRESS);
  const reserved = reservedNames(compressed);
  checkBuiltIns(compressed, reserved);
  const program = parseModule(compressed);
  orderNames(program, poolConstants(program));
  return terse(program, {
    compress: false,
    mangle: { properties: { builtins: true, reserved: [...reserved, "connect"] } },
    format: { ascii_only: true },
  });
}
