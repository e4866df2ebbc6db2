/** Lowers to ES5 with TypeScript, but for `for-of` and `??`, which Espruino does faster itself. */
import type * as es from "estree";
import ts from "typescript";
import { call, calleeOf, expression, findAll, parseModule, print, rewrite } from "./ast.js";

function suspends(node: es.Node): boolean {
  return findAll(node, ({ type }) => type === "YieldExpression", true).length > 0;
}

/** Dresses the two as `for (x in __of(list))` and `a || __else(b)`, which TypeScript leaves alone. */
function mask(node: es.Node): es.Node | undefined {
  if (node.type === "ForOfStatement" && !suspends(node)) {
    const { left } = node;
    const target = left.type === "VariableDeclaration" ? left.declarations[0]!.id : left;
    if (target.type !== "Identifier") return;
    return { ...node, type: "ForInStatement", right: call("__of", [node.right]) };
  }
  if (node.type === "LogicalExpression" && node.operator === "??" && !suspends(node)) {
    return { ...node, operator: "||", right: call("__else", [node.right]) };
  }
}

function unmask(node: es.Node): es.Node | undefined {
  const inner = (masked: es.Node) => (masked as es.CallExpression).arguments[0] as es.Expression;
  if (node.type === "ForInStatement" && calleeOf(node.right) === "__of") {
    return { ...node, type: "ForOfStatement", await: false, right: inner(node.right) };
  }
  if (node.type === "LogicalExpression" && calleeOf(node.right) === "__else") {
    return { ...node, operator: "??", right: inner(node.right) };
  }
}

function replaceHelper(node: es.Node): es.Node | undefined {
  if (node.type !== "CallExpression") return;
  if (calleeOf(node) === "__assign") return call(expression("Object.assign"), node.arguments);
  if (calleeOf(node) === "__spreadArray") return call("spreadInto", node.arguments.slice(0, 2));
}

export function toEs5(program: es.Program): es.Program {
  rewrite(program, mask);
  const { outputText } = ts.transpileModule(print(program), {
    compilerOptions: { target: ts.ScriptTarget.ES5, noEmitHelpers: true, alwaysStrict: false },
  });
  const lowered = parseModule(outputText);
  lowered.body = lowered.body.filter((node) => !("directive" in node));
  rewrite(lowered, (node) => unmask(node) ?? replaceHelper(node));
  return lowered;
}
