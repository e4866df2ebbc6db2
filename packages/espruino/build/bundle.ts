/** From TypeScript to text that Espruino runs: esbuild, TypeScript and terser, with our passes between. */
import type * as es from "estree";
import type { CompressOptions } from "terser";
import {
  declaredBy,
  splitDeclarations,
  dropUnused,
  findAll,
  memberOf,
  nameOf,
  parseModule,
  print,
} from "./ast.js";
import { asyncToGenerators, fitToRuntime } from "./async.js";
import { BUILT_IN_NAMES } from "./built-ins.js";
import { checkBuiltIns, checkDeclared, checkSyntax } from "./check.js";
import { dropIdleFields, lowerClasses } from "./classes.js";
import { toEs5 } from "./es5.js";
import {
  inlineFunctions,
  procedures,
  returnLastValue,
  throwsToCalls,
  variablesToParameters,
} from "./flatten.js";
import { orderNames, poolConstants, shortenProperties, shortenStrings } from "./names.js";
import { hoistInnerFunctions, hoistFunctions, hoistVariables } from "./hoist.js";
import { HELPER_PATHS, HELPERS, link, TASK_VARIABLES } from "./link.js";
import { dropMessages } from "./messages.js";
import { printMarks, shelve } from "./shelves.js";
import { inlineTables } from "./tables.js";
import { exportedProperties, methodsBehindInterfaces, typedProgram } from "./types.js";

export interface BundleOptions {
  /** Files whose exported types name every property that other code may use. */
  typings?: string[];
  /** The functions and tables that stay in RAM, the most used first. */
  resident?: string[];
  /** Keeps every name, for reading the result. */
  readable?: boolean;
}

/** The runtime of `async`, which every step of a procedure passes through. */
const RUNTIME = [...TASK_VARIABLES, "runTask", "startTask"];

// An inlined function is text that an interpreter reads at every pass, even to skip it.
const COMPRESS: CompressOptions = {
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

function compress(program: es.Program): es.Program {
  dropUnused(program);
  const kept = program.body.map(declaredBy).filter((name) => name !== undefined);
  const compressed = parseModule(print(program, { compress: { ...COMPRESS, top_retain: kept } }));
  splitDeclarations(compressed);
  dropUnused(compressed);
  return compressed;
}

export async function bundle(entry: string, options: BundleOptions = {}): Promise<string> {
  const { typings = [] } = options;
  const resident = [...(options.resident ?? []), ...RUNTIME];
  const typed = typedProgram([entry, ...typings, ...HELPER_PATHS]);
  const publicNames = exportedProperties(typed, typings);
  const { program: linked, tables, files } = await link(entry, typed);
  dropMessages(linked);
  dropUnused(linked, HELPERS);
  lowerClasses(linked, methodsBehindInterfaces(typed, files));
  dropUnused(linked, HELPERS);
  dropIdleFields(linked);
  const rowNames = inlineTables(linked, tables, resident);
  shortenStrings(linked, publicNames);
  asyncToGenerators(linked);

  let program = toEs5(linked);
  fitToRuntime(program);
  throwsToCalls(program);
  const resultless = procedures(program);
  program = compress(program);
  hoistInnerFunctions(program);
  variablesToParameters(program, resident);
  program = compress(program);
  returnLastValue(program, resultless);
  inlineFunctions(program, resident);
  program = compress(program);

  const reserved = [
    ...publicNames,
    ...BUILT_IN_NAMES,
    ...rowNames,
    ...exportedNames(program),
    ...stringsIn(program),
  ];
  checkBuiltIns(program, reserved);
  checkDeclared(program, options.resident ?? []);
  hoistVariables(program);
  if (!options.readable) poolConstants(program, reserved, resident);
  if (!options.readable) shortenProperties(program, reserved);
  const slots = options.readable ? [] : shelve(program, resident);
  hoistFunctions(program);
  orderNames(program, resident);
  checkSyntax(program);
  const code = print(program, {
    mangle: !options.readable && { eval: true, reserved: slots },
    format: { ascii_only: true, beautify: options.readable },
  });
  return printMarks(code);
}
