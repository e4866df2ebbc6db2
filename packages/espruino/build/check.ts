/** What the build refuses to ship. */
import type * as es from "estree";
import { walk } from "estree-walker";
import { BUILT_IN_NAMES, GLOBALS } from "./built-ins.js";
import { parseModule } from "./rewrite.js";

export const MAX_BYTES = 16_000;

export function checkSize(code: string): void {
  if (code.length <= MAX_BYTES) return;
  throw new Error(`The bundle has ${code.length} bytes, and may have ${MAX_BYTES}.`);
}

/** Throws if code that is not yet mangled reads a property that nothing on a board provides. */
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
