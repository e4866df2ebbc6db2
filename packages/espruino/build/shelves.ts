/**
 * A function's text stays in flash, but the function itself takes some ten blocks of RAM, and the
 * driver has hundreds. So most become mere text, in the body of one function that is never called.
 * `f(x)` becomes `shelf(7, x)`, which evaluates the seventh piece with `x` in its first slot.
 *
 * A part of a string in flash is not copied, and costs no time for the text that comes before it.
 */
import type * as es from "estree";
import { call, calledFunctions, calleeOf, declaredBy, findAll, literal, nameOf } from "./ast.js";
import { parseModule, rename, rewrite, statements } from "./ast.js";

/** The text and the shelves must agree on these names, so they are not mangled. */
const SLOTS = [..."abcdefghijklmnopqrst"];
const PLACE = "z";

/** `\xFFcod` is where Espruino keeps a function's text. Anywhere else, `toString` gives it. */
const INDEX = (count: number): string => `
  var shelfHolder = () => {};
  var shelfText = shelfHolder["\\xFFcod"] || "" + shelfHolder;
  var shelfEnd = -2;
  var shelfMarks = new Uint16Array(${count + 1}).map(() => shelfEnd = shelfText.indexOf(";;", shelfEnd + 2));`;

/** A call makes all of a shelf's slots, so there is a shelf for each number up to this. */
const MOST_SLOTS = 5;

function pieceOf({ params, body }: es.FunctionDeclaration): es.Statement[] {
  rename(body, new Map(params.map((param, index) => [nameOf(param)!, SLOTS[index]!])));
  for (const loop of findAll(body, ({ type }) => type === "ForStatement")) {
    (loop as es.ForStatement).test ??= literal(1);
  }
  const [only, other] = body.body;
  const value =
    only?.type === "ReturnStatement" && only.argument && !other
      ? only.argument
      : call({ type: "ArrowFunctionExpression", params: [], body, expression: false }, []);
  const more = SLOTS.slice(MOST_SLOTS, params.length);
  return [
    ...statements(more.length ? `var ${more}` : ""),
    { type: "ExpressionStatement", expression: value },
    { type: "DebuggerStatement" },
  ];
}

/** Gives the names that the mangler must leave. */
export function shelve(program: es.Program, resident: readonly string[]): string[] {
  const calls = findAll(program, calleeOf) as es.CallExpression[];
  const callsOf = (name: string) => calls.filter((site) => calleeOf(site) === name);
  const pieces = [...calledFunctions(program).values()]
    .filter(({ id, params }) => !resident.includes(id.name) && params.length <= SLOTS.length)
    .filter(({ id }) => callsOf(id.name).every((site) => site.arguments.length <= MOST_SLOTS))
    .map((node) => ({
      node,
      size: Math.min(node.params.length || 1, MOST_SLOTS),
      uses: callsOf(node.id.name).length,
    }))
    .sort((a, b) => a.size - b.size || b.uses - a.uses);

  const places = new Map<string | undefined, [shelf: string, place: number]>();
  const shelves = [...new Set(pieces.map(({ size }) => size))].map((size) => {
    const own = pieces.filter((piece) => piece.size === size);
    own.forEach(({ node }, place) => places.set(node.id.name, [`shelf$${size}`, place]));
    const slots = SLOTS.slice(0, size);
    const from = `shelfMarks[${PLACE} += ${pieces.indexOf(own[0]!)}]`;
    const piece = `shelfText.substring(${from} + 2, shelfMarks[${PLACE} + 1])`;
    return `function shelf$${size}(${[PLACE, ...slots]}) { return eval(${piece}); }`;
  });

  const added = parseModule(shelves.join("") + INDEX(pieces.length)).body;
  const [holder] = findAll(added[shelves.length]!, ({ type }) => type === "BlockStatement");
  (holder as es.BlockStatement).body = [
    { type: "DebuggerStatement" },
    ...pieces.flatMap(({ node }) => pieceOf(node)),
  ];
  program.body = [...added, ...program.body.filter((node) => !places.has(declaredBy(node)))];
  rewrite(program, (node) => {
    const place = places.get(calleeOf(node));
    return place && call(place[0], [literal(place[1]), ...(node as es.CallExpression).arguments]);
  });
  return [PLACE, ...SLOTS.slice(0, Math.max(...pieces.map(({ node }) => node.params.length)))];
}

/** `debugger` has stood for the marks, since terser prints no empty statement. */
export function printMarks(code: string): string {
  return code.replace(/;?debugger;?/g, ";;");
}
