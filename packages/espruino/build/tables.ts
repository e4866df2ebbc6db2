/**
 * Keeps tables in flash. `FRAMES.kSave.id` becomes 9, and `MODELS[model].maxPoints` the call of a
 * function that holds that one column. Rows lose the fields that nothing reads.
 */
import type * as es from "estree";
import { walk } from "estree-walker";
import { ALL_FRAMES } from "../../core/src/tables/family-frames.js";
import { call, declaredBy, expression, findAll, isVariable, literal } from "./ast.js";
import { memberOf, nameOf, parseModule, print, rewrite } from "./ast.js";
import { ownField } from "./classes.js";
import { LONGEST_INLINE, TableWriter, type Step } from "./table-text.js";

/** No user sees a frame's name, so its ID can stand for it. */
const FRAME_IDS = new Map<unknown, number>(
  Object.entries(ALL_FRAMES).map(([name, { id }]) => [name, id]),
);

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

/** Adds the program's own constants that are plain data, unless it asks for their identity. */
function takeConstants(
  program: es.Program,
  tables: Map<string, unknown>,
  resident: readonly string[],
): void {
  const compared = findAll(program, (_, parent) =>
    /^[=!]==?$/.test((parent as es.BinaryExpression)?.operator),
  ).map(nameOf);
  const isCode = (node: es.Node, parent: es.Node | null, key: unknown): boolean =>
    isVariable(node, parent, key)
      ? !tables.has(node.name)
      : !/^(Identifier|Literal|Property|(Array|Object|Member|Unary|Binary)Expression)$/.test(
          node.type,
        );
  program.body = program.body.filter((node) => {
    const name = declaredBy(node) ?? "";
    const init = node.type === "VariableDeclaration" && node.declarations[0]!.init;
    if (!init || !/^[A-Z][A-Z\d_]+$/.test(name) || resident.includes(name)) return true;
    if (findAll(init, isCode).length) return true;
    const code = `${print({ ...program, body: [node] })}; return ${name}`;
    const value: unknown = new Function(...tables.keys(), code)(...tables.values());
    if (typeof value === "object" && compared.includes(name)) return true;
    tables.set(name, value);
    return false;
  });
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
      if (node.type === "CallExpression" && memberOf(node.callee) === "includes") {
        const use = uses.get((node.callee as es.MemberExpression).object);
        if (!use || use.keysOnly || !use.site.arguments.length) return;
        const count = use.site.arguments.push(node.arguments[0]!);
        use.steps.push({ parameter: `key$${count}`, isIncludes: true });
        return this.replace(use.site);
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
  const tables = new Map(imported);
  takeConstants(program, tables, resident);
  const uses = takeUses(program, (name) => tables.has(name) && !resident.includes(name));
  rewrite(program, (node) => {
    const id = node.type === "Literal" && FRAME_IDS.get(node.value);
    return id ? literal(id) : undefined;
  });

  const read = new Set([
    ...findAll(program, (node) => !ownField(node)).map(memberOf),
    ...findAll(program, (_, parent) => parent?.type === "ObjectPattern").map((node) =>
      nameOf((node as es.Property).key),
    ),
  ]);
  const writer = new TableWriter(
    [...tables.values()],
    (field) => read.has(field),
    (text) => FRAME_IDS.get(text),
  );
  rewrite(program, (node) => {
    if (!uses.has(node)) return;
    const { site, table, steps, keysOnly } = uses.get(node)!;
    const finish = (found: unknown): unknown => (keysOnly ? Object.keys(found as object) : found);
    const text = writer.lookUp(tables.get(table), steps, finish);
    const parameters = site.arguments.map((_, index) => `key$${index + 1}`);
    if (!parameters.length && text.length <= LONGEST_INLINE) return expression(text);
    return text === "key$1"
      ? site.arguments[0]
      : call(writer.share(parameters, text), site.arguments);
  });

  const inRam = resident
    .filter((name) => imported.has(name))
    .map((name) => `var ${name} = ${writer.text(imported.get(name))};`);
  const functions = [...writer.functions].map(([text, name]) => `function ${name}${text}`);
  program.body.unshift(...parseModule([...functions, ...inRam].join("")).body);
  return [...tables.values()].flatMap((table) => Object.keys(table as object));
}
