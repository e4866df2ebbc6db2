/**
 * Lowers `async` onto src/board/tasks.ts. Each such function first becomes a generator, which
 * TypeScript turns into a state machine, and that is then fitted to our runtime.
 */
import type * as es from "estree";
import { AWAIT, CALL, JUMP, TAIL_CALL } from "../src/board/tasks.js";
import { call, calledFunctions, calleeOf, expression, findAll, identifier } from "./ast.js";
import { isFunction, literal, memberOf, nameOf, returning, rewrite } from "./ast.js";

const VALUE = "value$";

const yielding = (argument: es.Expression): es.Expression => ({
  type: "YieldExpression",
  argument,
  delegate: false,
});

/** `async (x) => body` becomes `(x) => __task(function* () body)`. */
export function asyncToGenerators(program: es.Program): void {
  rewrite(program, (node) => {
    if (node.type === "AwaitExpression") return yielding(node.argument);
    if (!isFunction(node) || !node.async) return;
    const body = node.body.type === "BlockStatement" ? node.body : returning(node.body);
    // Espruino's own `finally` loses a throw or return, so even one with no `await` is lowered.
    for (const found of findAll(body, (inner) => (inner as es.TryStatement).finalizer, true)) {
      const pass = yielding(identifier("__pass"));
      const waits = findAll(found, ({ type }) => type === "YieldExpression", true).length;
      const { block } = found as es.TryStatement;
      if (!waits) block.body.unshift({ type: "ExpressionStatement", expression: pass });
    }
    const generator = { type: "FunctionExpression", generator: true, params: [], body } as const;
    const task = call("__task", [{ ...generator, params: [] }]);
    return { ...node, async: false, expression: false, body: returning(task) } as es.Node;
  });
}

type Step = es.ArrayExpression & { elements: [es.Literal, es.Expression?] };

function returnsOf(owner: es.Function): es.ReturnStatement[] {
  return findAll(owner, ({ type }) => type === "ReturnStatement", true) as es.ReturnStatement[];
}

/** Fits TypeScript's machine, a function of its state, to the runtime's `Body`. */
function fitMachine(machine: es.FunctionExpression): void {
  const frame = nameOf(machine.params[0])!;
  const isOwn = (node: es.Node, member: string): boolean =>
    memberOf(node) === member && nameOf((node as es.MemberExpression).object) === frame;
  machine.params.push(identifier(VALUE));
  rewrite(machine, (node) => {
    if (node.type === "ArrayExpression" && nameOf(node.elements[1]) === "__pass") {
      return expression(`[${JUMP}, ${frame}.label + 1]`);
    }
    if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return;
    if (isOwn(node.callee, "sent")) return identifier(VALUE);
    if (!isOwn(node.callee.object, "trys")) return;
    // Espruino cannot parse the holes in `[1, , 3, 4]`.
    const labels = (node.arguments[0] as es.ArrayExpression).elements as (es.Literal | null)[];
    const numbers = labels.map((label) => label?.value ?? 0);
    return expression(`${frame}.guard = [${numbers}, ${frame}.guard]`);
  });
}

/** Moves the generator's variables into the function that was `async`, which returns the machine. */
function unwrapTask(owner: es.Function): es.ReturnStatement | undefined {
  const statements = (owner.body as es.BlockStatement).body;
  const task = (statements.at(-1) as es.ReturnStatement | undefined)?.argument;
  if (calleeOf(task) !== "__task") return;
  const generator = (task as es.CallExpression).arguments[0] as es.FunctionExpression;
  statements.splice(-1, 1, ...generator.body.body);
  return statements.at(-1) as es.ReturnStatement;
}

/** Adds the functions that do nothing with a machine but return it. */
function addForwarders(lazy: Set<string | undefined>, named: Map<string, es.Function>): void {
  for (let before = -1; before !== lazy.size;) {
    before = lazy.size;
    for (const [name, owner] of named) {
      const statements = (owner.body as es.BlockStatement).body;
      const last = statements.at(-1);
      if (last?.type !== "ReturnStatement" || returnsOf(owner).length > 1) continue;
      if (lazy.has(calleeOf(last.argument))) lazy.add(name);
    }
  }
}

/**
 * A top-level function that is only ever called is lazy: it returns its machine unstarted. Where
 * such a call is awaited, the runtime enters it with no promise. Anywhere else it is started.
 */
export function fitToRuntime(program: es.Program): void {
  const machines: es.FunctionExpression[] = [];
  rewrite(program, (node) => {
    if (calleeOf(node) !== "__generator") return;
    const machine = (node as es.CallExpression).arguments[1] as es.FunctionExpression;
    fitMachine(machine);
    machines.push(machine);
    return machine;
  });

  const named = calledFunctions(program);
  const lazy = new Set<string | undefined>();
  for (const owner of findAll(program, isFunction) as es.FunctionDeclaration[]) {
    const exit = unwrapTask(owner);
    if (exit && named.get(nameOf(owner.id)!) === owner) lazy.add(owner.id.name);
    else if (exit) exit.argument = call("startTask", [exit.argument!]);
  }
  addForwarders(lazy, named);

  const unstarted = new Set<es.Node | null | undefined>();
  for (const name of lazy) unstarted.add(returnsOf(named.get(name!)!).at(-1)!.argument);
  for (const machine of machines) {
    const guarded = findAll(machine, (node) => memberOf(node) === "guard", true).length > 0;
    for (const { argument } of returnsOf(machine)) {
      const step = (argument as Step).elements;
      const awaited = step[0].value === AWAIT;
      // What is returned from within a `try` has to start before its `finally` does.
      if (!lazy.has(calleeOf(step[1])) || (guarded && !awaited)) continue;
      step[0] = literal(awaited ? CALL : TAIL_CALL);
      unstarted.add(step[1]);
    }
  }
  rewrite(program, (node) =>
    lazy.has(calleeOf(node)) && !unstarted.has(node) ? call("startTask", [node]) : undefined,
  );
}
