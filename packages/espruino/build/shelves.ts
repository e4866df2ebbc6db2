/**
 * A function's text stays in flash, but the function itself takes some seven blocks of RAM. So most
 * go on shelves: functions that make one of several on demand. `f(x)` becomes `shelf(2)(x)`.
 */
import type * as es from "estree";
import { call, calledFunctions, calleeOf, declaredBy, expression, identifier } from "./ast.js";
import { literal, returning, rewrite } from "./ast.js";

/** An interpreter reads all of a shelf's text for each call, so a longer one is slower. */
const SHELF_TOKENS = 220;

function tokensIn(node: es.Node): number {
  return JSON.stringify(node).split('"type"').length;
}

function declareShelf(name: string, functions: es.FunctionDeclaration[]): es.FunctionDeclaration {
  const choice = functions
    .map((node): es.Expression => ({ ...node, type: "FunctionExpression", id: null }))
    .reduceRight((alternate, consequent, place) => {
      const test = expression(`place$ < ${place + 1}`);
      return { type: "ConditionalExpression", test, consequent, alternate };
    });
  const params = [identifier("place$")];
  return { type: "FunctionDeclaration", id: identifier(name), params, body: returning(choice) };
}

/** The names in `resident` stay as they are, and go first, where Espruino finds them soonest. */
export function shelve(program: es.Program, resident: readonly string[]): void {
  const shelves: es.FunctionDeclaration[][] = [];
  for (const [name, node] of calledFunctions(program)) {
    if (resident.includes(name)) continue;
    const fits = (shelf: es.Node[]): boolean =>
      [...shelf, node].reduce((sum, item) => sum + tokensIn(item), 0) <= SHELF_TOKENS;
    const shelf = shelves.find(fits);
    if (shelf) shelf.push(node);
    else shelves.push([node]);
  }

  const fetches = new Map<string | undefined, () => es.Expression>();
  const declarations = shelves
    .filter((shelf) => shelf.length > 1)
    .map((shelf, index) => {
      const name = `shelf$${index}`;
      shelf.forEach(({ id }, place) => fetches.set(id.name, () => call(name, [literal(place)])));
      return declareShelf(name, shelf);
    });
  const rank = (node: es.Node): number =>
    node.type === "FunctionDeclaration" && resident.includes(node.id.name)
      ? resident.indexOf(node.id.name)
      : resident.length;
  program.body = [
    ...declarations,
    ...program.body.filter((node) => !fetches.has(declaredBy(node))),
  ];
  program.body.sort((a, b) => rank(a) - rank(b));
  rewrite(program, (node) => {
    const fetch = fetches.get(calleeOf(node));
    return fetch && call(fetch(), (node as es.CallExpression).arguments);
  });
}
