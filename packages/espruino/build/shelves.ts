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
const SLOTS = [..."abcdefghijklmn"];
const PLACE = "z";

/** The marks are sought in windows of this size, as a search of a whole string in RAM is quadratic. */
const LONGEST_PIECE = 4000;

/** `\xFFcod` is where Espruino keeps a function's text. Anywhere else, `toString` gives it. */
const INDEX = (count: number): string => `
  var shelfHolder = () => {};
  var shelfText = shelfHolder["\\xFFcod"] || "" + shelfHolder;
  var shelfEnd = -2;
  var shelfMarks = new Uint16Array(${count + 1}).map(() => shelfEnd += 2 + shelfText.substr(shelfEnd + 2, ${LONGEST_PIECE}).indexOf(";;"));`;

/** A call makes all of a shelf's slots, so there is a shelf for each number up to this. */
const MOST_SLOTS = 5;

/** The shelf with no slots gives a function: `shelf(7)(x)`. */
const FUNCTIONS = 0;

type Declaration = es.FunctionDeclaration;

/** What a function gives, if it is one expression. */
function valueOf({ body }: Declaration): es.Expression | undefined {
  const [only, other] = body.body;
  return (only?.type === "ReturnStatement" && !other && only.argument) || undefined;
}

/** Whether a chain of this many calls can lead on from a function. A closure runs later. */
function goesDeep(node: Declaration, calls: number, functions: Map<string, Declaration>): boolean {
  if (!calls) return true;
  if (valueOf(node)?.type === "FunctionExpression") return false;
  const callees = findAll(node, calleeOf).map((site) => functions.get(calleeOf(site)!));
  return callees.some((callee) => callee && goesDeep(callee, calls - 1, functions));
}

/**
 * `eval` takes twice the stack of a call, and a small board has some 9 KB. So what others pile up
 * on is made into a function first, although that is longer and slower.
 */
function slotsFor(
  node: Declaration,
  sites: es.CallExpression[],
  functions: Map<string, Declaration>,
): number {
  const fits =
    node.params.length <= SLOTS.length &&
    sites.every((site) => site.arguments.length <= MOST_SLOTS);
  if (!fits || !valueOf(node) || goesDeep(node, 2, functions)) return FUNCTIONS;
  return Math.min(node.params.length || 1, MOST_SLOTS);
}

function pieceOf(node: Declaration, slots: number): es.Statement[] {
  const { params, body } = node;
  for (const loop of findAll(body, ({ type }) => type === "ForStatement")) {
    (loop as es.ForStatement).test ??= literal(1);
  }
  if (slots === FUNCTIONS) {
    return [
      { type: "ExpressionStatement", expression: { type: "FunctionExpression", params, body } },
    ];
  }
  rename(body, new Map(params.map((param, index) => [nameOf(param)!, SLOTS[index]!])));
  const more = SLOTS.slice(slots, params.length);
  return [
    ...statements(more.length ? `var ${more}` : ""),
    { type: "ExpressionStatement", expression: valueOf(node)! },
  ];
}

/** Gives the names that the mangler must leave. */
export function shelve(program: es.Program, resident: readonly string[]): string[] {
  const functions = calledFunctions(program);
  const calls = findAll(program, calleeOf) as es.CallExpression[];
  const pieces = [...functions]
    .filter(([name]) => !resident.includes(name))
    .map(([name, node]) => {
      const sites = calls.filter((site) => calleeOf(site) === name);
      return { name, node, uses: sites.length, slots: slotsFor(node, sites, functions) };
    })
    .sort((a, b) => a.slots - b.slots || b.uses - a.uses);

  const places = new Map<string | undefined, [slots: number, place: number]>();
  const shelves = [...new Set(pieces.map(({ slots }) => slots))].map((slots) => {
    const own = pieces.filter((piece) => piece.slots === slots);
    own.forEach(({ name }, place) => places.set(name, [slots, place]));
    const from = `shelfMarks[${PLACE} += ${pieces.indexOf(own[0]!)}]`;
    const piece = `shelfText.substring(${from} + 2, shelfMarks[${PLACE} + 1])`;
    return `function shelf$${slots}(${[PLACE, ...SLOTS.slice(0, slots)]}) { return eval(${piece}); }`;
  });

  const added = parseModule(shelves.join("") + INDEX(pieces.length)).body;
  const [holder] = findAll(added[shelves.length]!, ({ type }) => type === "BlockStatement");
  const mark: es.Statement = { type: "DebuggerStatement" };
  (holder as es.BlockStatement).body = [
    mark,
    ...pieces.flatMap(({ node, slots }) => [...pieceOf(node, slots), mark]),
  ];
  program.body = [...added, ...program.body.filter((node) => !places.has(declaredBy(node)))];
  rewrite(program, (node) => {
    const [slots, place] = places.get(calleeOf(node)) ?? [];
    if (place === undefined) return;
    const given = (node as es.CallExpression).arguments;
    const shelf = `shelf$${slots}`;
    return slots === FUNCTIONS
      ? call(call(shelf, [literal(place)]), given)
      : call(shelf, [literal(place), ...given]);
  });
  return [PLACE, ...SLOTS];
}

/** `debugger` has stood for the marks, since terser prints no empty statement. */
export function printMarks(code: string): string {
  const parts = code.split(/;?debugger;?/);
  const isSound = (piece: string): boolean =>
    piece.length < LONGEST_PIECE - 2 && !piece.includes(";;");
  if (!parts.slice(1, -1).every(isSound)) throw new Error("A function is too long, or holds `;;`.");
  return parts.join(";;");
}
