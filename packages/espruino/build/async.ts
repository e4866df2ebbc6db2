/**
 * Lowers `async` onto src/board/tasks.ts. Each such function first becomes a generator, which
 * TypeScript turns into a state machine, and that is then fitted to our runtime.
 */
import type * as es from "estree";
import {
  call,
  calledFunctions,
  calleeOf,
  findAll,
  identifier,
  isFunction,
  returning,
  rewrite,
} from "./ast.js";
import { startWhereNeeded } from "./laziness.js";
import { Machine, PASS } from "./machine.js";

const yielding = (argument: es.Expression): es.Expression => ({
  type: "YieldExpression",
  argument,
  delegate: false,
});

/** `async (x) => body` becomes `(x) => __task(function* () body)`. */
export function asyncToGenerators(program: es.Program): void {
  rewrite(program, (node) => {
    if (node.type === "AwaitExpression") return yielding(node.argument);
    // `(a ? f : g)(x)` would hide that `f` and `g` are only ever called.
    if (node.type === "CallExpression" && node.callee.type === "ConditionalExpression") {
      const { consequent, alternate } = node.callee;
      const calling = (callee: es.Expression) => call(callee, structuredClone(node.arguments));
      return { ...node.callee, consequent: calling(consequent), alternate: calling(alternate) };
    }
    if (!isFunction(node) || !node.async) return;
    const body = node.body.type === "BlockStatement" ? node.body : returning(node.body);
    // Espruino's own `finally` loses a throw or return, so even one with no `await` is lowered.
    for (const found of findAll(body, (inner) => (inner as es.TryStatement).finalizer, true)) {
      const pass = yielding(identifier(PASS));
      const waits = findAll(found, ({ type }) => type === "YieldExpression", true).length;
      const { block } = found as es.TryStatement;
      if (!waits) block.body.unshift({ type: "ExpressionStatement", expression: pass });
    }
    const task = call("__task", [
      { type: "FunctionExpression", generator: true, params: [], body },
    ]);
    return { ...node, async: false, expression: false, body: returning(task) } as es.Node;
  });
}

/** Moves the generator's variables into the function that was `async`, which returns the machine. */
function unwrapTask(owner: es.Function): es.Node[] {
  const statements = (owner.body as es.BlockStatement).body;
  const task = (statements.at(-1) as es.ReturnStatement | undefined)?.argument;
  if (calleeOf(task) !== "__task") return [];
  const generator = (task as es.CallExpression).arguments[0] as es.FunctionExpression;
  statements.splice(-1, 1, ...generator.body.body);
  return [(statements.at(-1) as es.ReturnStatement).argument!];
}

/** TypeScript holds on to a function while its arguments are awaited. A top-level one needs none. */
function callDirectly(program: es.Program): void {
  const functions = program.body.flatMap((node) =>
    node.type === "FunctionDeclaration" ? node.id.name : [],
  );
  const held = new Map<string, string>();
  rewrite(program, (node) => {
    if (node.type === "ExpressionStatement" && node.expression.type === "AssignmentExpression") {
      const { left, right } = node.expression as { left: es.Identifier; right: es.Identifier };
      if (/^_[a-z]$/.test(left.name)) held.delete(left.name);
      if (!/^_[a-z]$/.test(left.name) || !functions.includes(right.name)) return;
      held.set(left.name, right.name);
      return { type: "EmptyStatement" };
    }
    if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return;
    const { object, property } = node.callee as { object: es.Identifier; property: es.Identifier };
    if (property.name !== "apply" || !held.has(object.name)) return;
    const list = node.arguments[1]!;
    const name = held.get(object.name)!;
    if (list.type === "ArrayExpression") return call(name, list.elements as es.Node[]);
    return { ...node, callee: { ...node.callee, object: identifier(name) } };
  });
}

export function fitToRuntime(program: es.Program): void {
  callDirectly(program);
  const machines: Machine[] = [];
  rewrite(program, (node) => {
    if (calleeOf(node) !== "__generator") return;
    const machine = new Machine((node as es.CallExpression).arguments[1] as es.FunctionExpression);
    machines.push(machine);
    return machine.node;
  });
  const tasks = (findAll(program, isFunction) as es.Function[]).flatMap(unwrapTask);
  const valueless = [...calledFunctions(program)]
    .filter(([, { body }]) => {
      const result = (body.body.at(-1) as es.ReturnStatement | undefined)?.argument;
      return machines.some((machine) => machine.node === result && !machine.givesValue());
    })
    .map(([name]) => name);
  for (const machine of machines) {
    machine.leaveLastCalls((node) => valueless.includes(calleeOf(node)!));
  }
  const unstarted = startWhereNeeded(
    program,
    tasks,
    machines.flatMap((machine) => machine.awaited()),
  );
  for (const machine of machines) machine.encode(unstarted);
}
