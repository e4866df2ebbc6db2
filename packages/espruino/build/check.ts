/** What the build refuses to ship. */
import type * as es from "estree";
import { walk } from "estree-walker";
import { declaredBy, findAll } from "./ast.js";
import { BUILT_IN_NAMES, FIRMWARE_GLOBALS, GLOBALS } from "./built-ins.js";

/** A Pixl.js has 36,864 bytes of Storage, which must hold an application too. */
export const MOST_BYTES = 35_000;

export function checkSize(code: string): void {
  if (code.length <= MOST_BYTES) return;
  throw new Error(`The bundle has ${code.length} bytes, and may have ${MOST_BYTES}.`);
}

export function checkDeclared(program: es.Program, names: readonly string[]): void {
  const missing = names.filter((name) => !program.body.some((node) => declaredBy(node) === name));
  if (missing.length) throw new Error(`The bundle has no ${missing}, which build/main.ts lists.`);
}

/** Whether this is a global of Node that the lists lack, or a helper that TypeScript expects. */
function isMissing(name: string): boolean {
  if (name.startsWith("__")) return true;
  return Object.hasOwn(globalThis, name) && !(name in GLOBALS) && !FIRMWARE_GLOBALS.includes(name);
}

/** Throws if code that is not yet mangled uses a name that nothing on a board provides. */
export function checkBuiltIns(program: es.Program, typed: readonly string[]): void {
  const provided = new Set([...BUILT_IN_NAMES, ...typed]);
  const read = new Set<string>();
  walk(program, {
    enter(node, parent, key) {
      if (node.type === "Property" && !node.computed) {
        provided.add(
          node.key.type === "Identifier" ? node.key.name : String((node.key as es.Literal).value),
        );
      }
      const isName = key !== "property" && key !== "key";
      if (node.type === "Identifier" && isName && isMissing(node.name)) read.add(node.name);
      if (node.type !== "MemberExpression" || node.computed) return;
      const { name } = node.property as es.Identifier;
      const owner = (node.object as es.Identifier).name;
      if (Object.hasOwn(GLOBALS, owner) && !GLOBALS[owner]!.includes(name)) {
        read.add(`${owner}.${name}`);
      } else if (parent?.type === "AssignmentExpression" && key === "left") provided.add(name);
      else if (parent?.type === "CallExpression" && key === "callee") read.add(name);
    },
  });
  const unknown = [...read].filter((name) => !provided.has(name));
  if (!unknown.length) return;
  throw new Error(`The bundle uses ${unknown.join(", ")}, which build/built-ins.ts does not list.`);
}

/** What Espruino accepts, and runs unlike JavaScript. */
const TRAPS: Record<string, (node: es.Node) => unknown> = {
  "`finally` outside an `async` function": (node) => (node as es.TryStatement).finalizer,
  "a label": (node) => node.type === "LabeledStatement",
  "`default` before a `case`": (node) =>
    node.type === "SwitchStatement" && node.cases.slice(0, -1).some(({ test }) => !test),
};

export function checkSyntax(program: es.Program): void {
  for (const [what, test] of Object.entries(TRAPS)) {
    if (findAll(program, test).length) throw new Error(`Espruino gets ${what} wrong.`);
  }
}
