/** Small tools for the passes. esbuild has made each top-level name unique, so names can be trusted. */
import { parse } from "acorn";
import type * as es from "estree";
import { walk } from "estree-walker";
import { minify_sync as minify, type MinifyOptions } from "terser";

export function parseModule(code: string): es.Program {
  return parse(code, { ecmaVersion: 2020, sourceType: "module" }) as es.Program;
}

/** Prints a program, after whatever `options` ask of terser. */
export function print(program: es.Program, options: MinifyOptions = {}): string {
  const parse = { spidermonkey: true } as MinifyOptions["parse"];
  const plain = { ecma: 5, toplevel: true, compress: false, mangle: false } as const;
  return minify(program as never, { ...plain, parse, ...options }).code!;
}

export function expression(code: string): es.Expression {
  return (parseModule(`(${code})`).body[0] as es.ExpressionStatement).expression;
}

export const identifier = (name: string): es.Identifier => ({ type: "Identifier", name });

export const literal = (value: string | number): es.Literal => ({ type: "Literal", value });

export function call(callee: string | es.Expression, args: es.Node[]): es.CallExpression {
  return {
    type: "CallExpression",
    callee: typeof callee === "string" ? identifier(callee) : callee,
    arguments: args as es.Expression[],
    optional: false,
  };
}

export function returning(argument: es.Expression): es.BlockStatement {
  return { type: "BlockStatement", body: [{ type: "ReturnStatement", argument }] };
}

export function nameOf(node?: es.Node | null): string | undefined {
  return node?.type === "Identifier" ? node.name : undefined;
}

/** The `f` of `f(…)`. */
export function calleeOf(node?: es.Node | null): string | undefined {
  return node?.type === "CallExpression" ? nameOf(node.callee) : undefined;
}

/** The `b` of `a.b`. */
export function memberOf(node?: es.Node | null): string | undefined {
  return node?.type === "MemberExpression" && !node.computed ? nameOf(node.property) : undefined;
}

export function isFunction(node: es.Node): node is es.Function {
  return node.type.includes("Function");
}

/** Whether `node` names a variable, and not a property. */
export function isVariable(
  node: es.Node,
  parent: es.Node | null,
  key: unknown,
): node is es.Identifier {
  const isProperty = (key === "property" || key === "key") && !(parent as es.Property).computed;
  return node.type === "Identifier" && !isProperty;
}

/** The nodes within `root` that pass `test`. With `own`, none from a function inside it. */
export function findAll(
  root: es.Node,
  test: (node: es.Node, parent: es.Node | null, key: unknown) => unknown,
  own = false,
): es.Node[] {
  const found: es.Node[] = [];
  walk(root, {
    enter(node, parent, key) {
      if (own && node !== root && isFunction(node)) this.skip();
      else if (test(node, parent, key)) found.push(node);
    },
  });
  return found;
}

/** Replaces each node for which `change` gives another, innermost first. */
export function rewrite(
  root: es.Node,
  change: (node: es.Node, parent: es.Node | null, key: unknown) => es.Node | undefined,
): void {
  walk(root, {
    leave(node, parent, key) {
      const changed = change(node, parent, key);
      if (changed) this.replace(changed);
    },
  });
}

/** The top-level functions that are only ever called, never passed on. */
export function calledFunctions(program: es.Program): Map<string, es.FunctionDeclaration> {
  const declarations = program.body.filter((node) => node.type === "FunctionDeclaration");
  const functions = new Map(declarations.map((node) => [node.id.name, node]));
  walk(program, {
    enter(node, parent, key) {
      const called = key === "callee" && parent!.type === "CallExpression";
      if (isVariable(node, parent, key) && key !== "id" && !called) functions.delete(node.name);
    },
  });
  return functions;
}

/** Gives each top-level variable a statement of its own. */
export function splitDeclarations(program: es.Program): void {
  program.body = program.body.flatMap<es.Program["body"][0]>((node) =>
    node.type === "VariableDeclaration"
      ? node.declarations.map((declarator) => ({ ...node, declarations: [declarator] }))
      : node,
  );
}

/** The name that a top-level statement declares. */
export function declaredBy(node: es.Node): string | undefined {
  if (node.type === "VariableDeclaration") return nameOf(node.declarations[0]!.id);
  return node.type === "FunctionDeclaration" ? node.id.name : undefined;
}

/** Drops the declarations that neither the other statements nor the names in `kept` lead to. */
export function dropUnused(program: es.Program, kept: readonly string[] = []): void {
  const used = new Set<es.Node>(
    program.body.filter((node) => !declaredBy(node) || kept.includes(declaredBy(node)!)),
  );
  const byName = new Map(program.body.map((node) => [declaredBy(node), node]));
  for (const statement of used) {
    for (const name of findAll(statement, isVariable).map(nameOf)) {
      if (byName.has(name)) used.add(byName.get(name)!);
    }
  }
  program.body = program.body.filter((node) => used.has(node));
}

export function statements(code: string): es.Statement[] {
  return (parseModule(`function f() { ${code} }`).body[0] as es.FunctionDeclaration).body.body;
}

export function returnsOf(owner: es.Node): es.ReturnStatement[] {
  return findAll(owner, ({ type }) => type === "ReturnStatement", true) as es.ReturnStatement[];
}

/** Roughly the bytes that a node takes once its names are short. */
export function sizeOf(root: es.Node): number {
  const sizes = findAll(root, () => true).map((node) =>
    node.type === "Literal" ? JSON.stringify(node.value).length : 1.7,
  );
  return sizes.reduce((sum, size) => sum + size, 0);
}

export function parentsIn(root: es.Node): Map<es.Node, es.Node> {
  const parents = new Map<es.Node, es.Node>();
  findAll(root, (node, parent) => void parents.set(node, parent!));
  return parents;
}

/** The function that a node is part of. */
export function ownerOf(node: es.Node, parents: Map<es.Node, es.Node>): es.Function | undefined {
  const parent = parents.get(node);
  return !parent || isFunction(parent) ? parent : ownerOf(parent, parents);
}

/** Renames variables, each at every place where its name occurs. */
export function rename(root: es.Node, names: Map<string, string>): void {
  rewrite(root, (node, parent, key) =>
    isVariable(node, parent, key) && names.has(node.name)
      ? identifier(names.get(node.name)!)
      : undefined,
  );
}

export function isGetter(node?: es.Node | null): boolean {
  return node?.type === "Property" && node.kind === "get";
}
