/** Makes functions into single expressions where it can, and inlines those with one caller. */
import type * as es from "estree";
import { call, calledFunctions, calleeOf, findAll, identifier, isFunction } from "./ast.js";
import { isVariable, nameOf, ownerOf, parentsIn, rename, returning, rewrite } from "./ast.js";
import { declaredBy, isGetter, memberOf, sizeOf } from "./ast.js";
import { TASK_VARIABLES } from "./link.js";

/** An interpreter reads inlined text at every pass, even to skip it. */
const LARGEST_INLINED = 110;
/** No longer than a call. */
const TINY = 9;

const namesOf = (nodes: es.Node[]): string[] => nodes.map((node) => nameOf(node)!);

function assign(name: string, right: es.Expression): es.Expression {
  return { type: "AssignmentExpression", operator: "=", left: identifier(name), right };
}

function inOrder(expressions: es.Expression[]): es.Expression {
  return expressions.length > 1 ? { type: "SequenceExpression", expressions } : expressions[0]!;
}

export function throwsToCalls(program: es.Program): void {
  for (const node of program.body) {
    if (declaredBy(node)?.startsWith("raise")) continue;
    rewrite(node, (inner) => {
      if (inner.type !== "ThrowStatement") return;
      const error = inner.argument as es.CallExpression;
      const isCode = calleeOf(error) === "boardError" && error.arguments.length === 1;
      return returning(isCode ? call("raiseCode", error.arguments) : call("raise", [error]));
    });
  }
}

/** The functions whose result nothing looks at. */
export function procedures(program: es.Program): string[] {
  const used = findAll(
    program,
    (node, parent) => calleeOf(node) && parent!.type !== "ExpressionStatement",
  );
  const names = used.map(calleeOf);
  return [...calledFunctions(program).keys()].filter((name) => !names.includes(name));
}

/** Lets a procedure that is one expression give its value, so that it needs no braces. */
export function returnLastValue(program: es.Program, names: readonly string[]): void {
  for (const [name, { body }] of calledFunctions(program)) {
    const [only, other] = body.body;
    if (!names.includes(name) || only?.type !== "ExpressionStatement" || other) continue;
    body.body = returning(only.expression).body;
  }
}

/**
 * Makes variables into parameters, which Espruino does create before the body runs. Callers of a
 * closure may pass more than it declares, so there each variable must have a first value.
 */
export function variablesToParameters(program: es.Program, resident: readonly string[]): void {
  const called = calledFunctions(program);
  const mostArguments = new Map<string | undefined, number>();
  for (const site of findAll(program, calleeOf) as es.CallExpression[]) {
    const callee = called.get(calleeOf(site)!);
    const spare = callee && site.arguments.slice(callee.params.length);
    if (spare?.every(({ type }) => type === "Literal" || type === "Identifier")) {
      site.arguments.splice(callee!.params.length);
    }
    const most = Math.max(mostArguments.get(calleeOf(site)) ?? 0, site.arguments.length);
    mostArguments.set(calleeOf(site), most);
  }

  const kept = program.body.filter((node) => resident.includes(declaredBy(node)!));
  const owners = program.body
    .filter((node) => !kept.includes(node))
    .flatMap((node) => findAll(node, (inner, parent) => isFunction(inner) && !isGetter(parent)));
  for (const owner of owners as es.FunctionDeclaration[]) {
    const found = findAll(owner, ({ type }) => type === "VariableDeclaration", true);
    const declarations = found as es.VariableDeclaration[];
    const variables = declarations.flatMap((node) => node.declarations);
    const isKnown = called.get(nameOf(owner.id)!) === owner;
    if (!isKnown && (!variables.length || variables.some(({ init }) => !init))) continue;
    while (isKnown && owner.params.length < mostArguments.get(owner.id.name)!) {
      owner.params.push(identifier(`spare$${owner.params.length}`));
    }
    const names = new Set([...namesOf(owner.params), ...namesOf(variables.map(({ id }) => id))]);
    owner.params = [...names].map(identifier);
    rewrite(owner, (node, parent, key) => {
      if (node.type !== "VariableDeclaration" || !declarations.includes(node)) return;
      if (key === "left") return node.declarations[0]!.id;
      const steps = node.declarations.flatMap(({ id, init }) =>
        init ? assign(nameOf(id)!, init) : [],
      );
      if (key === "init") return steps.length ? inOrder(steps) : identifier("undefined");
      return steps.length
        ? { type: "ExpressionStatement", expression: inOrder(steps) }
        : { type: "EmptyStatement" };
    });
  }
}

function assignedIn(root: es.Node): string[] {
  return namesOf(
    findAll(
      root,
      (_, parent, key) =>
        parent?.type === "UpdateExpression" || (key === "left" && /Assign|For/.test(parent!.type)),
    ),
  );
}

/** Whether a variable's first mention gives it a value, on every path. */
function setsFirst(body: es.Node, name: string): boolean {
  const parents = parentsIn(body);
  const [first] = findAll(body, (node) => nameOf(node) === name);
  const assignment = parents.get(first!) as es.AssignmentExpression | undefined;
  if (!assignment || assignment.left !== first || assignment.operator !== "=") return !first;
  const uses = findAll(body, (node) => nameOf(node) === name);
  // It is enough that all the uses lie within the innermost branch that holds it.
  let branch: es.Node = assignment;
  for (let parent; (parent = parents.get(branch)); branch = parent) {
    const isSkippable =
      (parent.type === "ConditionalExpression" && parent.test !== branch) ||
      (parent.type === "LogicalExpression" && parent.left !== branch);
    if (isSkippable) break;
  }
  return findAll(branch, (node) => uses.includes(node)).length === uses.length;
}

function isPath(node: es.Node): boolean {
  return (
    node.type === "Identifier" || (!!memberOf(node) && isPath((node as es.MemberExpression).object))
  );
}

const hasEffect = ({ type }: es.Node): boolean =>
  /^(Call|New|Assignment|Update)Expression$/.test(type);

const isInert = (node: es.Node): boolean => !findAll(node, hasEffect).length;

/** Whether a variable is read just once, before anything can have had an effect. */
function isReadOnceAtOnce(body: es.Node, name: string): boolean {
  const [use, other] = findAll(body, (node) => nameOf(node) === name);
  let isFirst = true;
  let found = false;
  rewrite(body, (node) => {
    found ||= node === use && isFirst;
    isFirst &&= !hasEffect(node);
    return undefined;
  });
  return found && !other && findAll(body, (node) => node === use, true).length > 0;
}

/** Gives the callee's expression for one call, and the variables that it needs of the caller. */
function expand(
  callee: es.FunctionDeclaration,
  site: es.CallExpression,
  top: es.Node,
  owner: es.Function,
  tag: number,
) {
  const copy = structuredClone(callee);
  const own = findAll(copy, (_, __, key) => key === "params");
  rename(copy, new Map(namesOf(own).map((name) => [name, `${name}$${tag}`])));
  const captured = findAll(copy.body, isFunction).flatMap((inner) =>
    namesOf(findAll(inner, isVariable)),
  );
  const others = findAll(top, isFunction).filter((other) => other !== owner && other !== top);
  const mayChange = (given: string, name: string): boolean =>
    TASK_VARIABLES.includes(given) ||
    (captured.includes(name) ? [top] : [site, ...others]).some((node) =>
      assignedIn(node).includes(given),
    );

  const steps: es.Expression[] = [];
  const variables: string[] = [];
  for (const [index, name] of namesOf(copy.params).entries()) {
    const given = (site.arguments[index] ?? identifier("undefined")) as es.Expression;
    const isFixed =
      given.type === "Literal" ||
      (nameOf(given) && !mayChange(nameOf(given)!, name)) ||
      (isPath(given) && site.arguments.every(isInert) && isReadOnceAtOnce(copy.body, name));
    if (isFixed && !assignedIn(copy).includes(name)) {
      rewrite(copy.body, (node, parent, key) =>
        isVariable(node, parent, key) && node.name === name ? structuredClone(given) : undefined,
      );
      continue;
    }
    // A closure must keep the variables of its own call.
    if (captured.includes(name)) return undefined;
    variables.push(name);
    if (site.arguments[index] || !setsFirst(copy.body, name)) steps.push(assign(name, given));
  }
  const value = (copy.body.body[0] as es.ReturnStatement).argument!;
  return { expression: inOrder([...steps, value]), variables };
}

export function inlineFunctions(program: es.Program, resident: readonly string[]): void {
  let serial = 0;
  for (const [name, callee] of calledFunctions(program)) {
    const [only, other] = callee.body.body;
    if (resident.includes(name) || only?.type !== "ReturnStatement" || other || !only.argument)
      continue;
    const size = sizeOf(only.argument);
    if (size > LARGEST_INLINED) continue;
    const sites = program.body.flatMap((top) =>
      findAll(top, (node) => calleeOf(node) === name).map(
        (site) => [top, site as es.CallExpression] as const,
      ),
    );
    if (sites.length > 1 && size > TINY) continue;
    let left = sites.length;
    for (const [top, site] of sites) {
      const parents = parentsIn(top);
      const owner = ownerOf(site, parents);
      if (!owner || top === callee || resident.includes(declaredBy(top)!)) continue;
      if (site.arguments.length > callee.params.length || isGetter(parents.get(owner))) continue;
      const inlined = expand(callee, site, top, owner, serial++);
      if (!inlined) continue;
      owner.params.push(...inlined.variables.map(identifier));
      rewrite(top, (node) => (node === site ? inlined.expression : undefined));
      left--;
    }
    if (!left) program.body = program.body.filter((node) => node !== callee);
  }
}
