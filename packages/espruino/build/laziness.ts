/**
 * Decides where a state machine is started, which costs a promise. One that is awaited at once is
 * handed to the runtime as it is, also through the functions and callbacks that merely return it.
 */
import type * as es from "estree";
import { call, calledFunctions, calleeOf, findAll, isVariable, nameOf } from "./ast.js";
import { ownerOf, parentsIn, returnsOf, rewrite } from "./ast.js";

export interface Unstarted {
  isMachine(node: es.Node): boolean;
  mayBeMachine(node: es.Node): boolean;
}

/**
 * `tasks` are the machines of `async` functions, and `awaited` the places whose value goes straight
 * to the runtime.
 */
export function startWhereNeeded(
  program: es.Program,
  tasks: es.Node[],
  awaited: es.Node[],
): Unstarted {
  const parents = parentsIn(program);
  const named = calledFunctions(program);

  const callbackCalls = new Set<es.Node>();

  /** The whole of `a ? b : c` for either branch. */
  function outermost(node: es.Node): es.Node {
    const parent = parents.get(node)!;
    const isBranch = parent.type === "ConditionalExpression" && parent.test !== node;
    return isBranch ? outermost(parent) : node;
  }

  /** Whether this is the argument for a parameter that is only called and awaited, or so passed on. */
  function isAwaitedArgument(node: es.Node, seen: es.Node[] = []): boolean {
    const site = parents.get(node) as es.CallExpression;
    const callee = named.get(calleeOf(site)!);
    const parameter = callee?.params[site.arguments.indexOf(node as es.Expression)];
    if (!parameter || seen.includes(parameter)) return !!parameter;
    const uses = findAll(callee.body, isVariable).filter(
      (use) => nameOf(use) === nameOf(parameter),
    );
    return uses.every((use) =>
      (parents.get(use) as es.CallExpression).callee === use
        ? awaited.includes(outermost(parents.get(use)!)) && callbackCalls.add(parents.get(use)!)
        : isAwaitedArgument(use, [...seen, parameter]),
    );
  }

  /** The function that returns this value, unless it does so from within a `try`. */
  function returnedBy(node: es.Node): es.Function | undefined {
    const exit = parents.get(outermost(node))!;
    const owner = exit.type === "ReturnStatement" ? ownerOf(exit, parents) : undefined;
    const tries = owner && findAll(owner, ({ type }) => type === "TryStatement", true);
    return tries?.length ? undefined : owner;
  }

  const calls = findAll(program, (node) => named.has(calleeOf(node)!));
  const sources = new Set(tasks);
  const started = new Set<es.Node>();
  const certain = new Set(tasks);
  for (const source of sources) {
    if (awaited.includes(outermost(source))) continue;
    const owner = returnedBy(source);
    const name = nameOf((owner as es.FunctionDeclaration | undefined)?.id);
    if (owner && named.get(name!) === owner) {
      const [only, other] = returnsOf(owner);
      for (const site of calls.filter((site) => calleeOf(site) === name)) {
        sources.add(site);
        if (!other && certain.has(only!.argument!)) certain.add(site);
      }
    } else if (!owner || !isAwaitedArgument(owner)) {
      started.add(source);
    }
  }
  rewrite(program, (node) => (started.has(node) ? call("startTask", [node]) : undefined));
  const mayBeMachine = (node: es.Node): boolean =>
    node.type === "ConditionalExpression"
      ? mayBeMachine(node.consequent) || mayBeMachine(node.alternate)
      : sources.has(node) || callbackCalls.has(node);
  return { isMachine: (node) => certain.has(node), mayBeMachine };
}
