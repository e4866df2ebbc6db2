/** What the build refuses to ship. */
import { parse } from "acorn";
import type * as es from "estree";
import { walk } from "estree-walker";
import { FIRMWARE_GLOBALS, FIRMWARE_MEMBERS, GLOBALS, MEMBERS } from "./built-ins.js";

/** So that a Pixl.js keeps three of its nine pages of Storage for an application and its log. */
export const MOST_BYTES = 24_000;

/** The syntax that Espruino runs as JavaScript does, and that EspruinoTools' minifier can parse. */
// prettier-ignore
const SYNTAX = [
  "Program", "Identifier", "Literal", "Property", "VariableDeclaration", "VariableDeclarator",
  "FunctionDeclaration", "CatchClause",
  ..."Array ArrowFunction Assignment Binary Call Conditional Function Logical Member New Object Sequence Unary Update"
    .split(" ").map((kind) => `${kind}Expression`),
  ..."Block Break Continue Empty Expression For ForOf If Return Throw Try While"
    .split(" ").map((kind) => `${kind}Statement`),
];

function syntaxFault(node: es.Node): string | false | undefined {
  if (!SYNTAX.includes(node.type)) return node.type;
  if (node.type === "TryStatement" && node.finalizer) return "finally";
  if (node.type === "Property" && node.computed) return "a computed key";
  if ("generator" in node && node.generator) return "a generator";
  if (node.type === "Literal" && "regex" in node) return "a regular expression";
  return node.type === "Identifier" && ["of", "arguments"].includes(node.name) && node.name;
}

function globalFault({ name }: es.Identifier): string | false {
  const isProvided = name in GLOBALS || FIRMWARE_GLOBALS.includes(name);
  return Object.hasOwn(globalThis, name) && !isProvided && name;
}

function memberFault(node: es.MemberExpression, isCalled: boolean): string | false {
  const { name } = node.property as es.Identifier;
  const owner = (node.object as es.Identifier).name;
  if (Object.hasOwn(GLOBALS, owner)) return !GLOBALS[owner]!.includes(name) && `${owner}.${name}`;
  // Our own members have been shortened to two letters at most, and `at` is the one such built-in.
  const provided = [...Object.values(MEMBERS).flat(), ...FIRMWARE_MEMBERS];
  return isCalled && (name.length > 2 || name === "at") && !provided.includes(name) && name;
}

/** Throws if minified code is too long, or uses what Espruino lacks or gets wrong. */
export function check(code: string): void {
  if (code.length > MOST_BYTES) {
    throw new Error(`The bundle has ${code.length} bytes, and may have ${MOST_BYTES}.`);
  }
  const faults = new Set<unknown>();
  walk(parse(code, { ecmaVersion: 2015 }) as es.Program, {
    enter(node, _, key) {
      faults.add(syntaxFault(node));
      if (node.type === "Identifier" && key !== "property" && key !== "key") {
        faults.add(globalFault(node));
      } else if (node.type === "MemberExpression" && !node.computed) {
        faults.add(memberFault(node, key === "callee"));
      }
    },
  });
  const found = [...faults].filter(Boolean).join(", ");
  if (found) throw new Error(`The bundle uses ${found}, which the build does not list as safe.`);
}
