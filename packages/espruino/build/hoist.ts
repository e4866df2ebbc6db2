/** Espruino hoists neither functions nor `var`: each exists only once its declaration has run. */
import type * as es from "estree";
import { walk } from "estree-walker";
import { findAll, identifier, isFunction, isGetter, isVariable, nameOf, rewrite } from "./ast.js";

type Placed = es.Node & { start: number; end: number };

function declaration(name: string, init?: es.Expression): es.VariableDeclaration {
  const declarator = { type: "VariableDeclarator", id: identifier(name), init } as const;
  return { type: "VariableDeclaration", kind: "var", declarations: [declarator] };
}

/** The variables of a function that it may use on a path which passes no declaration of them. */
function usedUndeclared(owner: es.Function): string[] {
  const ranges: { name: string; start: number; end: number }[] = [];
  const parents = new Map<es.Node, es.Node | null>();
  walk(owner.body, {
    enter(node, parent) {
      if (isFunction(node)) return this.skip();
      parents.set(node, parent);
      if (node.type !== "VariableDeclaration") return;
      const inHead = parent!.type.startsWith("For") && (parent as es.ForStatement).body !== node;
      const holder = inHead ? parents.get(parent!)! : parent!;
      const isList = holder.type === "BlockStatement" || holder.type === "SwitchCase";
      const { end } = (isList ? holder : inHead ? parent : node) as Placed;
      for (const { id } of node.declarations) {
        ranges.push({ name: nameOf(id)!, start: (id as Placed).start, end });
      }
    },
  });
  const own = new Set(findAll(owner.body, isVariable, true));
  const undeclared = (findAll(owner.body, isVariable) as Placed[]).filter((use) => {
    const candidates = ranges.filter(({ name }) => name === nameOf(use));
    // A closure runs later, so it may stand before the declaration.
    const covers = ({ start, end }: (typeof ranges)[0]): boolean =>
      use.start < end && (use.start >= start || !own.has(use));
    return candidates.length > 0 && !candidates.some(covers);
  });
  return [...new Set(undeclared.map((use) => nameOf(use)!))];
}

/** Needs a program that has just been parsed, for its positions. */
export function hoistVariables(program: es.Program): void {
  const owners = findAll(program, isFunction) as es.Function[];
  for (const [owner, names] of owners.map((owner) => [owner, usedUndeclared(owner)] as const)) {
    for (const name of names) (owner.body as es.BlockStatement).body.unshift(declaration(name));
  }
}

function asArrow(node: es.FunctionExpression | es.FunctionDeclaration): es.Expression {
  const { params, body } = node;
  const needsItself = findAll(
    body,
    (inner) => inner.type === "ThisExpression" || nameOf(inner) === "arguments",
    true,
  ).length;
  if (needsItself) return { type: "FunctionExpression", params, body };
  return { type: "ArrowFunctionExpression", params, body, expression: false };
}

function hoistIn(node: es.Program | es.BlockStatement): void {
  const body = node.body as es.Statement[];
  node.body = [
    ...body
      .filter((child) => child.type === "FunctionDeclaration")
      .map((child) =>
        declaration(child.id.name, { ...child, type: "FunctionExpression", id: null }),
      ),
    ...body.filter((child) => child.type !== "FunctionDeclaration"),
  ];
}

/** Makes each function inside another a variable at the top of its block. */
export function hoistInnerFunctions(program: es.Program): void {
  for (const block of findAll(program, ({ type }) => type === "BlockStatement")) {
    hoistIn(block as es.BlockStatement);
  }
}

/** The same for the rest. Each becomes an arrow where it can be one. */
export function hoistFunctions(program: es.Program): void {
  hoistIn(program);
  rewrite(program, (node, parent) =>
    node.type === "FunctionExpression" && !node.id && !isGetter(parent) ? asArrow(node) : undefined,
  );
}
