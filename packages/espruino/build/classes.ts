/**
 * Turns classes into plain functions, which can stay in flash or be dropped: `link.send(x)` becomes
 * `Link$send(link, x)`. The checker has already named each use, as in `link.Link$send(x)`.
 */
import type * as es from "estree";
import { call, findAll, identifier, memberOf, nameOf, parseModule, rewrite } from "./ast.js";

const SELF = "self$";

/** The `x` of what was `this.x`. */
export function ownField(node: es.Node): string | undefined {
  return nameOf((node as es.MemberExpression).object) === SELF ? memberOf(node) : undefined;
}

function classIn(node: es.Node): [name: string, body: es.ClassBody] | undefined {
  const declarator = node.type === "VariableDeclaration" ? node.declarations[0] : undefined;
  if (declarator?.init?.type !== "ClassExpression") return;
  if (declarator.init.superClass) throw new Error("A board cannot run `extends`.");
  return [nameOf(declarator.id)!, declarator.init.body];
}

function declare(name: string, value: es.FunctionExpression): es.FunctionDeclaration {
  rewrite(value, (node) => (node.type === "ThisExpression" ? identifier(SELF) : undefined));
  return { ...value, type: "FunctionDeclaration", id: identifier(name) };
}

/** Lets a method be reached by its own name, for a caller that knows only an interface. */
function forwarder(owner: string, { key, kind, value }: es.MethodDefinition): string {
  const params = value.params.map((_, index) => `argument${index}`);
  const body = `{ return ${owner}$${nameOf(key)}(${["this", ...params]}); }`;
  return `${kind === "get" ? "get " : ""}${nameOf(key)}(${params}) ${body}`;
}

function lowerClass(name: string, body: es.ClassBody, reached: Set<string>) {
  const members = body.body as es.MethodDefinition[];
  if (members.some((member) => member.static || member.kind === "set")) {
    throw new Error(`${name} has a static member or a setter, which the build does not lower.`);
  }
  const methods = members.filter(({ kind }) => kind !== "constructor");
  const forwarded = methods.filter(({ key }) => reached.has(`${name}$${nameOf(key)}`));
  const instance = forwarded.length ? `Object.create(${name}$methods)` : "{}";
  const [prototype, factory] = parseModule(`
    var ${name}$methods = { ${forwarded.map((method) => forwarder(name, method))} };
    function ${name}() { var ${SELF} = ${instance}; return ${SELF}; }
  `).body as [es.Statement, es.FunctionDeclaration];

  const constructor = members.find(({ kind }) => kind === "constructor")?.value;
  if (constructor) {
    const { params, body } = declare(name, constructor);
    for (const exit of findAll(body, ({ type }) => type === "ReturnStatement", true)) {
      (exit as es.ReturnStatement).argument = identifier(SELF);
    }
    factory.params = params;
    factory.body.body.splice(1, 0, ...body.body);
  }
  const functions = methods.map(({ key, value }) =>
    declare(`${name}$${nameOf(key)}`, { ...value, params: [identifier(SELF), ...value.params] }),
  );
  return [prototype, factory, ...functions];
}

/** `reached` names the methods that must stay on the instance too. */
export function lowerClasses(program: es.Program, reached: Set<string>): void {
  const classes = new Map(program.body.map(classIn).filter((found) => !!found));
  const kinds = new Map<string | undefined, string>();
  for (const [name, { body }] of classes) {
    for (const { key, kind } of body as es.MethodDefinition[]) {
      kinds.set(`${name}$${nameOf(key)}`, kind);
    }
  }
  const isMethod = (node: es.Node): node is es.MemberExpression =>
    kinds.get(memberOf(node)) === "method";

  rewrite(program, (node) => {
    if (node.type === "NewExpression" && classes.has(nameOf(node.callee)!)) {
      return call(nameOf(node.callee)!, node.arguments);
    }
    if (node.type === "MemberExpression" && kinds.get(memberOf(node)) === "get") {
      return call(memberOf(node)!, [node.object]);
    }
    if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return;
    const { callee, arguments: args } = node;
    if (kinds.get(memberOf(callee)) === "method") {
      return call(memberOf(callee)!, [callee.object, ...args]);
    }
    if (memberOf(callee) === "bind" && isMethod(callee.object)) {
      const bind = { ...callee, object: identifier(memberOf(callee.object)!) };
      return call(bind, [{ type: "Literal", value: null }, ...args]);
    }
  });
  const [loose] = findAll(program, (node) => /\w\$\w/.test(memberOf(node) ?? ""));
  if (loose) throw new Error(`${memberOf(loose)} is used without being called or bound.`);

  program.body = program.body.flatMap((node) => {
    const found = classIn(node);
    return found ? lowerClass(...found, reached) : [node];
  });
}

/** Drops the fields that only a host's code, which is gone, would set or read. */
export function dropIdleFields(program: es.Program): void {
  const isWrite = (_: es.Node, parent: es.Node | null, key: unknown): boolean =>
    (parent?.type === "AssignmentExpression" && key === "left") ||
    parent?.type === "UpdateExpression";
  const isPlainWrite = (node: es.Node, parent: es.Node | null, key: unknown): boolean =>
    isWrite(node, parent, key) && (parent as es.AssignmentExpression).operator === "=";
  const written = new Set(findAll(program, isWrite).map(memberOf));
  const read = new Set([
    ...findAll(program, (...place) => !isPlainWrite(...place)).map(memberOf),
    ...findAll(program, (_, parent) => parent?.type === "ObjectPattern").map((node) =>
      nameOf((node as es.Property).key),
    ),
  ]);
  const methods = findAll(
    program,
    (node) => (node as es.Property).method || (node as es.Property).kind === "get",
  );
  for (const method of methods) written.add(nameOf((method as es.Property).key));
  rewrite(program, (node) => {
    if (ownField(node) && !written.has(ownField(node))) return identifier("undefined");
    if (node.type !== "AssignmentExpression" || !ownField(node.left)) return;
    return read.has(ownField(node.left)) ? undefined : node.right;
  });
}
