/** What the build refuses to ship. */
import type * as es from "estree";
import { walk } from "estree-walker";
import { BUILT_IN_NAMES, FIRMWARE_GLOBALS, GLOBALS } from "./built-ins.js";
import { parseModule } from "./rewrite.js";

export const MAX_BYTES = 16_000;

export function checkSize(code: string): void {
  if (code.length <= MAX_BYTES) return;
  throw new Error(`The bundle has ${code.length} bytes, and may have ${MAX_BYTES}.`);
}

/** Whether Node has this global, and the lists do not. */
function isHostGlobal(name: string): boolean {
  return Object.hasOwn(globalThis, name) && !(name in GLOBALS) && !FIRMWARE_GLOBALS.includes(name);
}

/** Throws if code that is not yet mangled uses a name that nothing on a board provides. */
export function checkBuiltIns(code: string, typed: readonly string[]): void {
  const provided = new Set([...BUILT_IN_NAMES, ...typed]);
  const read = new Set<string>();
  walk(parseModule(code), {
    enter(node, parent, key) {
      if (node.type === "Property" && !node.computed) {
        provided.add(
          node.key.type === "Identifier" ? node.key.name : String((node.key as es.Literal).value),
        );
      }
      const isName = key !== "property" && key !== "key";
      if (node.type === "Identifier" && isName && isHostGlobal(node.name)) read.add(node.name);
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
