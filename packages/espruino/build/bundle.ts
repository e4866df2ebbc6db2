/** From TypeScript to text that Espruino runs: esbuild, swc and terser. */
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transform } from "@swc/core";
import { build } from "esbuild";
import { minify } from "terser";
import { tablesAsData } from "./tables.js";

const ENTRY = fileURLToPath(new URL("../src/board/adapter.ts", import.meta.url));
const STATE = new URL("../../core/src/board/state.ts", import.meta.url);

async function link(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [ENTRY],
    bundle: true,
    write: false,
    format: "esm",
    target: "es2020",
    plugins: [tablesAsData],
  });
  // The helpers of the format "cjs" would cost 225 blocks.
  return outputFiles[0]!.text.replace(/export \{\s*connect\s*\};/, "exports.connect = connect;");
}

/** ES5, but with arrows and `for-of`, which Espruino has and which are shorter and faster. */
async function lower(code: string): Promise<string> {
  const lowered = await transform(code, {
    swcrc: false,
    isModule: false,
    env: {
      targets: "ie 11",
      loose: true,
      exclude: ["transform-for-of", "transform-arrow-functions", "transform-typeof-symbol"],
    },
    jsc: { assumptions: { iterableIsArray: true, noDocumentAll: true } },
  });
  return lowered.code;
}

/** The members of the interfaces in state.ts, which no other code sees. */
function privateNames(): RegExp {
  const interfaces = readFileSync(STATE, "utf8").match(/^export interface [^]*?^}/gm)!;
  return new RegExp(
    `^(${interfaces
      .join()
      .match(/(?<=^ {2})\w+/gm)!
      .join("|")})$`,
  );
}

async function shorten(code: string): Promise<string> {
  const minified = await minify(code, {
    ecma: 5,
    toplevel: true,
    compress: {
      // Espruino does not hoist functions itself.
      hoist_funs: true,
      // An inlined function is text that an interpreter reads at every pass, even to skip it.
      inline: false,
      reduce_funcs: false,
      // EspruinoTools' minifier drops the brackets of `for (x of (a, b))`.
      sequences: false,
      passes: 2,
    },
    mangle: { properties: { regex: privateNames(), builtins: true } },
    format: { ascii_only: true },
  });
  return minified.code!;
}

export async function bundle(): Promise<string> {
  return shorten(await lower(await link()));
}
