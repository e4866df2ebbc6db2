/**
 * Keeps tables in flash. `FRAMES.kSave.id` becomes 9, and `MODELS[model].maxPoints` the call of a
 * function that holds that one column. Rows lose the fields that nothing reads.
 */
import type * as es from "estree";
import { walk } from "estree-walker";
import { ALL_FRAMES } from "../../core/src/tables/family-frames.js";
import { call, declaredBy, expression, findAll, isVariable, literal } from "./ast.js";
import { memberOf, nameOf, parseModule, print, rewrite } from "./ast.js";
import { lookUpText, textOf, type Step, type Style } from "./table-text.js";

/** No user sees a frame's name, so its ID can stand for it. */
const FRAME_IDS = new Map<unknown, number>(
  Object.entries(ALL_FRAMES).map(([name, { id }]) => [name, id]),
);

/** A list or look-up with more text than this gets a function, which its uses share. */
const LONGEST_INLINE = 40;

interface Use {
  /** The node in the program, to be filled in once it is known which fields are read. */
  site: es.CallExpression;
  table: string;
  steps: Step[];
  keysOnly: boolean;
}

const isKeysCall = (node: es.Node): node is es.CallExpression =>
  node.type === "CallExpression" &&
  memberOf(node.callee) === "keys" &&
  nameOf((node.callee as es.MemberExpression).object) === "Object";

/** Takes out the program's own constants that are plain data, unless it asks for their identity. */
function takeConstants(program: es.Program, resident: readonly string[]): Map<string, unknown> {
  const compared = findAll(program, (_, parent) =>
    /^[=!]==?$/.test((parent as es.BinaryExpression)?.operator),
  ).map(nameOf);
  const isCode = (node: es.Node, parent: es.Node | null, key: unknown): boolean =>
    isVariable(node, parent, key) ||
    !/^(Identifier|Literal|Property|(Array|Object|Unary|Binary)Expression)$/.test(node.type);
  const constants = new Map<string, unknown>();
  program.body = program.body.filter((node) => {
    const name = declaredBy(node) ?? "";
    const init = node.type === "VariableDeclaration" && node.declarations[0]!.init;
    if (!init || !/^[A-Z][A-Z\d_]+$/.test(name) || resident.includes(name)) return true;
    const hasIdentity = /Array|Object/.test(init.type) && compared.includes(name);
    if (hasIdentity || findAll(init, isCode).length) return true;
    const text = print({ ...program, body: [node] });
    constants.set(name, new Function(`${text}; return ${name}`)());
    return false;
  });
  return constants;
}

/** Replaces each longest path into a table by a call, whose arguments are its unknown keys. */
function takeUses(program: es.Program, isTable: (name: string) => boolean): Map<es.Node, Use> {
  const uses = new Map<es.Node, Use>();
  rewrite(program, (node) => {
    const choice = isKeysCall(node) && node.arguments[0];
    if (!choice || choice.type !== "ConditionalExpression") return;
    const keysOf = (branch: es.Node) => call(expression("Object.keys"), [branch]);
    return {
      ...choice,
      consequent: keysOf(choice.consequent),
      alternate: keysOf(choice.alternate),
    };
  });
  walk(program, {
    leave(node, parent, key) {
      if (isVariable(node, parent, key) && isTable(node.name)) {
        const site = call("table", []);
        uses.set(site, { site, table: node.name, steps: [], keysOnly: false });
        return this.replace(site);
      }
      const from = isKeysCall(node) ? node.arguments[0] : (node as es.MemberExpression).object;
      const use = uses.get(from!);
      if (!use || use.keysOnly || key === "callee") return;
      if (node.type !== "MemberExpression") use.keysOnly = true;
      else if (!node.computed) use.steps.push({ key: memberOf(node)! });
      else if (node.property.type === "Literal") use.steps.push({ key: `${node.property.value}` });
      else {
        const count = use.site.arguments.push(node.property as es.Expression);
        use.steps.push({ parameter: `key$${count}` });
      }
      this.replace(use.site);
    },
  });
  return uses;
}

/** Gives the keys that are names, as of settings or models, which must stay as they are. */
export function inlineTables(
  program: es.Program,
  imported: Map<string, unknown>,
  resident: readonly string[],
): string[] {
  const tables = new Map([...imported, ...takeConstants(program, resident)]);
  const uses = takeUses(program, (name) => tables.has(name) && !resident.includes(name));
  rewrite(program, (node) => {
    const id = node.type === "Literal" && FRAME_IDS.get(node.value);
    return id ? literal(id) : undefined;
  });

  const rowNames = [...tables.values()].flatMap((table) => Object.keys(table as object));
  const strings = findAll(program, (node) => typeof (node as es.Literal).value === "string");
  const read = new Set([
    ...rowNames,
    ...strings.map((node) => (node as es.Literal).value),
    ...findAll(program, memberOf).map(memberOf),
    ...findAll(program, (_, parent) => parent?.type === "ObjectPattern").map((node) =>
      nameOf((node as es.Property).key),
    ),
  ]);

  const functions = new Map<string, string>();
  function share(parameters: string[], text: string): string {
    const key = `(${parameters}) { return ${text}; }`;
    if (!functions.has(key)) functions.set(key, `table$${functions.size}`);
    return functions.get(key)!;
  }
  const style: Style = {
    keeps: (key) => read.has(key),
    codeOf: (text) => FRAME_IDS.get(text),
    list: (items) =>
      `${items}`.length > LONGEST_INLINE ? `${share([], `[${items}]`)}()` : `[${items}]`,
  };

  rewrite(program, (node) => {
    if (!uses.has(node)) return;
    const { site, table, steps, keysOnly } = uses.get(node)!;
    const finish = (found: unknown): unknown => (keysOnly ? Object.keys(found as object) : found);
    const own = imported.has(table) ? style : { ...style, keeps: () => true };
    const text = lookUpText(tables.get(table), steps, own, finish);
    const parameters = site.arguments.map((_, index) => `key$${index + 1}`);
    if (!parameters.length && text.length <= LONGEST_INLINE) return expression(text);
    return text === "key$1" ? site.arguments[0] : call(share(parameters, text), site.arguments);
  });

  const declarations = [
    ...[...functions].map(([text, name]) => `function ${name}${text}`),
    ...resident
      .filter((name) => imported.has(name))
      .map((name) => `var ${name} = ${textOf(imported.get(name), style)};`),
  ];
  program.body.unshift(...parseModule(declarations.join("")).body);
  return rowNames;
}
