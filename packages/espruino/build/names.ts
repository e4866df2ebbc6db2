/** Short names for what is long and repeated, and the order of the top-level names. */
import type * as es from "estree";
import { declaredBy, findAll, identifier, isVariable, literal, memberOf } from "./ast.js";
import { nameOf, parseModule, rewrite } from "./ast.js";

/** Strings that the driver only compares with each other: states, events, registers and formats. */
const INTERNAL_STRINGS = `awake streaming asleep calibrating closed point attitude restart
  acquisition accelFirTaps Boolean UInt8 UInt32 Float32 Quaternion`.split(/\s+/);

/** A variable takes two or three blocks of RAM, so it has to save this many bytes. */
const LEAST_SAVING = 70;

export function shortenStrings(program: es.Program, publicNames: readonly string[]): void {
  const internal = INTERNAL_STRINGS.filter((text) => !publicNames.includes(text));
  const short = (text: unknown): string | undefined =>
    internal.includes(text as string)
      ? String.fromCharCode(72 + internal.indexOf(text as string))
      : undefined;
  rewrite(program, (node, parent, key) => {
    if (node.type === "Literal" && short(node.value)) return literal(short(node.value)!);
    const isKey = node.type === "Identifier" && !isVariable(node, parent, key);
    return isKey && short(nameOf(node)) ? identifier(short(nameOf(node))!) : undefined;
  });
}

/** The text of a constant, and the bytes that a variable would save at this place. */
function constantAt(
  node: es.Node,
  parent: es.Node | null,
  key: unknown,
): [string, number] | undefined {
  const member = memberOf(node);
  // These need no `this`.
  if (member && ["Object", "Math"].includes(nameOf((node as es.MemberExpression).object)!)) {
    const text = `${nameOf((node as es.MemberExpression).object)}.${member}`;
    return [text, text.length - 2];
  }
  if (node.type === "Literal" && typeof node.value === "string" && key !== "key") {
    return [JSON.stringify(node.value), node.value.length];
  }
  if (
    node.type === "UnaryExpression" &&
    node.operator === "void" &&
    node.argument.type === "Literal"
  ) {
    return ["void 0", 4];
  }
  const name = isVariable(node, parent, key) ? node.name : "";
  return ["Uint8Array", "Promise"].includes(name) ? [name, name.length - 2] : undefined;
}

/** Gives a variable to each constant or long property name that is repeated enough. */
export function poolConstants(
  program: es.Program,
  reserved: readonly string[],
  resident: readonly string[],
): void {
  const cold = program.body.filter((node) => !resident.includes(declaredBy(node)!));
  const poolable = (
    node: es.Node,
    parent: es.Node | null,
    key: unknown,
  ): [string, number] | undefined =>
    constantAt(node, parent, key) ??
    (reserved.includes(memberOf(node)!) && memberOf(node)!.length > 4
      ? [JSON.stringify(memberOf(node)), memberOf(node)!.length - 3]
      : undefined);
  const savings = new Map<string, number>();
  for (const statement of cold) {
    findAll(statement, (...place) => {
      const [text, saving] = poolable(...place) ?? [];
      if (text) savings.set(text, (savings.get(text) ?? -text.length - 4) + saving!);
    });
  }
  const pool = [...savings].filter(([, saving]) => saving >= LEAST_SAVING).map(([text]) => text);
  for (const statement of cold) {
    rewrite(statement, (node, parent, key) => {
      const index = pool.indexOf(poolable(node, parent, key)?.[0] as string);
      if (index < 0) return;
      const variable = identifier(`pooled$${index}`);
      if (constantAt(node, parent, key)) return variable;
      return { ...(node as es.MemberExpression), computed: true, property: variable };
    });
  }
  const declarations = pool.map((text, index) => `var pooled$${index} = ${text};`);
  program.body.unshift(...parseModule(declarations.join("")).body);
}

/**
 * Espruino searches a scope from its first name on, and the mangler hands out its one-letter names
 * in order. So `first` go first, and the rest by their use, except for data that is computed.
 */
export function orderNames(program: es.Program, first: readonly string[]): void {
  const uses = findAll(program, isVariable).map(nameOf);
  const declarations = program.body.flatMap((node) =>
    node.type === "VariableDeclaration" ? node.declarations : [],
  );
  const rank = ({ id, init }: es.VariableDeclarator): number => {
    const name = nameOf(id)!;
    if (first.includes(name)) return first.indexOf(name) - 1e6;
    const isFree = name.startsWith("pooled$") || init?.type === "ArrowFunctionExpression";
    return isFree ? -uses.filter((use) => use === name).length : 0;
  };
  const ranks = new Map(declarations.map((declarator) => [declarator, rank(declarator)]));
  declarations.sort((a, b) => ranks.get(a)! - ranks.get(b)!);
  program.body = [
    { type: "VariableDeclaration", kind: "var", declarations },
    ...program.body.filter((node) => node.type !== "VariableDeclaration"),
  ];
}

function* shortNames(): Generator<string> {
  const letters = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_$"];
  yield* letters;
  for (const first of "xzqj") yield* letters.map((second) => first + second);
}

/** Gives the shortest names to the properties that are used most. */
export function shortenProperties(program: es.Program, reserved: readonly string[]): void {
  const isOurs = (node: es.Node, parent: es.Node | null, key: unknown): boolean =>
    !!nameOf(node) && !reserved.includes(nameOf(node)!) && !isVariable(node, parent, key);
  const uses = new Map<string, es.Identifier[]>();
  for (const node of findAll(program, isOurs) as es.Identifier[]) {
    uses.set(node.name, [...(uses.get(node.name) ?? []), node]);
  }
  const free = [...shortNames()].filter((name) => !reserved.includes(name));
  for (const nodes of [...uses.values()].sort((a, b) => b.length - a.length)) {
    const name = free.shift()!;
    for (const node of nodes) node.name = name;
  }
}
