/** From TypeScript to text that Espruino runs: esbuild, TypeScript and terser, with our passes between. */
import type * as es from "estree";
import type { MinifyOptions } from "terser";
import { dropUnused, findAll, memberOf, nameOf, parseModule, print } from "./ast.js";
import { asyncToGenerators, fitToRuntime } from "./async.js";
import { BUILT_IN_NAMES } from "./built-ins.js";
import { checkBuiltIns, checkSyntax } from "./check.js";
import { dropIdleFields, lowerClasses } from "./classes.js";
import { toEs5 } from "./es5.js";
import { hoistFunctions, hoistVariables } from "./hoist.js";
import { HELPER_PATHS, HELPERS, link } from "./link.js";
import { dropMessages } from "./messages.js";
import { shelve } from "./shelves.js";
import { inlineTables } from "./tables.js";
import { exportedProperties, typedProgram } from "./types.js";

export interface BundleOptions {
  /** Files whose exported types name every property that other code may use. */
  typings?: string[];
  /** The functions and tables that stay in RAM, the most used first. */
  resident?: string[];
  /** Keeps every name, for reading the result. */
  readable?: boolean;
}

/** The runtime of `async`, which every step of a procedure passes through. */
const RUNTIME = ["runTask", "suspendTask", "startTask"];

// An inlined function is text that an interpreter reads at every pass, even to skip it.
const COMPRESS: MinifyOptions["compress"] = {
  inline: false,
  reduce_funcs: false,
  typeofs: false,
  keep_fargs: false,
  passes: 2,
};

/** Any string may end up as a key, as in `values[name]`, where the mangler would not follow it. */
function stringsIn(program: es.Program): string[] {
  const isString = (node: es.Node, _: unknown, key: unknown): boolean =>
    key !== "key" && typeof (node as es.Literal).value === "string";
  return findAll(program, isString).map((node) => (node as es.Literal).value as string);
}

function exportedNames(program: es.Program): string[] {
  const isExport = (node: es.Node): boolean =>
    nameOf((node as es.MemberExpression).object) === "exports";
  return findAll(program, isExport).map((node) => memberOf(node)!);
}

export async function bundle(entry: string, options: BundleOptions = {}): Promise<string> {
  const { typings = [], resident = [] } = options;
  const typed = typedProgram([entry, ...typings, ...HELPER_PATHS]);
  const { program: linked, tables } = await link(entry, typed);
  dropMessages(linked);
  dropUnused(linked, HELPERS);
  lowerClasses(linked);
  dropUnused(linked, HELPERS);
  dropIdleFields(linked);
  const rowNames = inlineTables(linked, tables, resident);
  asyncToGenerators(linked);

  const lowered = toEs5(linked);
  fitToRuntime(lowered);
  const retained = findAll(lowered, (node, parent) => parent === lowered && "id" in node).map(
    (node) => (node as es.FunctionDeclaration).id.name,
  );
  dropUnused(lowered);
  const compress = { ...COMPRESS, top_retain: [...retained, ...resident] };
  const program = parseModule(print(lowered, { compress }));

  const reserved = [
    ...exportedProperties(typed, typings),
    ...BUILT_IN_NAMES,
    ...rowNames,
    ...exportedNames(program),
    ...stringsIn(program),
  ];
  checkBuiltIns(program, reserved);
  hoistVariables(program);
  shelve(program, [...resident, ...RUNTIME]);
  hoistFunctions(program);
  checkSyntax(program);
  const properties = { builtins: true, reserved };
  return print(program, {
    mangle: !options.readable && { properties },
    format: { ascii_only: true, beautify: options.readable },
  });
}
