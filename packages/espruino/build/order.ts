/** The order of the top-level names, which decides how fast each is found and how short it is. */
import type * as es from "estree";
import { walk } from "estree-walker";

/**
 * The names that the receive path mentions, the most used first. None may be inlined: an
 * interpreter would read a function's text at every pass, even where it only skips the call.
 */
// prettier-ignore
export const RECEIVE_PATH = [
  "ONE_BYTE", "TWO_BYTES", "FLOAT_NAMES", "MAX_LENGTHS", "pushBytes", "scan", "crcResidue",
  "deliver", "decodeReading", "receive", "accept", "compact", "deliverOther", "readFlag", "route",
  "toDegrees", "pushLongText",
];

/**
 * Espruino searches a scope from its first name on, so the receive path goes first. The mangler
 * hands out its one-letter names in order, so the rest follow by how often they are used.
 */
export function orderNames(program: es.Program, constants: es.VariableDeclarator[]): void {
  const uses = new Map<string, number>();
  walk(program, {
    enter(node, _, key) {
      if (node.type !== "Identifier" || key === "property" || key === "key") return;
      uses.set(node.name, (uses.get(node.name) ?? 0) + 1);
    },
  });
  const nameOf = ({ id }: es.VariableDeclarator): string => (id as es.Identifier).name;
  const declaration = program.body[0] as es.VariableDeclaration;
  const all = declaration.declarations;
  const hot = RECEIVE_PATH.map((name) => {
    const found = all.find((declarator) => nameOf(declarator) === name);
    if (!found) throw new Error(`The bundle has no ${name}, which RECEIVE_PATH lists.`);
    return found;
  });
  const cold = all.filter((declarator) => !hot.includes(declarator));
  const isFunction = ({ init }: es.VariableDeclarator): boolean =>
    init?.type === "ArrowFunctionExpression";
  // Data may depend on what comes before it, so it keeps its order, at the end.
  declaration.declarations = [
    ...hot,
    ...[...constants, ...cold.filter(isFunction)].sort(
      (a, b) => uses.get(nameOf(b))! - uses.get(nameOf(a))!,
    ),
    ...cold.filter((declarator) => !isFunction(declarator)),
  ];
}
