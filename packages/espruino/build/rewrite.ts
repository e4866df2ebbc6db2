/** The changes to the bundled core that make it fit a board. */
import { parse } from "acorn";
import type * as es from "estree";
import { walk } from "estree-walker";
import { CODES, declareTable, staysInFlash } from "./tables.js";

export function parseModule(code: string): es.Program {
  return parse(code, { ecmaVersion: 2020, sourceType: "module" }) as es.Program;
}

/** Replaces the imports, which are all of wire tables, with the tables themselves. */
function inlineTables(program: es.Program): void {
  const tableOf = new Map<string, string>();
  for (const node of program.body) {
    if (node.type !== "ImportDeclaration") continue;
    for (const { local, imported } of node.specifiers as es.ImportSpecifier[]) {
      tableOf.set(local.name, (imported as es.Identifier).name);
    }
  }
  const used = new Set<string>();
  program.body = program.body.filter((node) => node.type !== "ImportDeclaration");
  walk(program, {
    leave(node) {
      const name = node.type === "Identifier" && tableOf.get(node.name);
      if (!name) return;
      used.add(name);
      const callee: es.Identifier = { type: "Identifier", name };
      const call = { type: "CallExpression", callee, arguments: [], optional: false } as const;
      this.replace(staysInFlash(name) ? { ...call, arguments: [] } : callee);
    },
  });
  program.body.unshift(...parseModule([...used].map(declareTable).join("")).body);
}

/** Turns the names of frames and formats into numbers, and leaves errors only their codes. */
function dropTexts(program: es.Program): void {
  walk(program, {
    enter(node) {
      if (node.type === "Literal" && CODES.has(node.value)) {
        this.replace({ type: "Literal", value: CODES.get(node.value)! });
      }
      if (node.type !== "CallExpression" || (node.callee as es.Identifier).name !== "tcmError") {
        return;
      }
      // A refused value is still named.
      if ((node.arguments[0] as es.Literal).value !== "INVALID_VALUE") node.arguments.splice(1);
    },
  });
}

/** Writes out each top-level number, which would otherwise cost a variable and a search for it. */
function inlineNumbers(program: es.Program): void {
  const numbers = new Map<string, es.Literal>();
  for (const node of program.body) {
    if (node.type !== "VariableDeclaration") continue;
    node.declarations = node.declarations.filter(({ id, init }) => {
      const value = init?.type === "Identifier" ? numbers.get(init.name) : init;
      const isNumber = value?.type === "Literal" && typeof value.value === "number";
      return !(isNumber && numbers.set((id as es.Identifier).name, value));
    });
  }
  program.body = program.body.filter((n) => n.type !== "VariableDeclaration" || n.declarations[0]);
  walk(program, {
    leave(node) {
      const number = node.type === "Identifier" && numbers.get(node.name);
      if (number) this.replace({ ...number });
    },
  });
}

/** Fields of the driver's records that share their names with an option or a statistic. */
// prettier-ignore
const OWN_FIELDS = [
  "replyTimeout", "wakeDelay", "pollFlag", "timeouts", "discardedBytes", "crcErrors", "overflows",
  "setting",
];

/** Frees the driver's own fields to be mangled: all but those of `options` and of `stats`. */
function renameOwnFields(program: es.Program): void {
  let stats: es.Node | undefined;
  walk(program, {
    enter(node, parent) {
      if (node.type === "Property" && (node.key as es.Identifier).name === "stats") {
        stats = ((node.value as es.FunctionExpression).body.body[0] as es.ReturnStatement)
          .argument!;
      }
      const rename = (key: es.Node): es.Identifier | undefined => {
        const name = key.type === "Literal" ? String(key.value) : (key as es.Identifier).name;
        return OWN_FIELDS.includes(name) ? { type: "Identifier", name: `${name}_` } : undefined;
      };
      if (node.type === "Property" && parent !== stats) {
        Object.assign(node, { key: rename(node.key) ?? node.key, shorthand: false });
      }
      if (node.type === "MemberExpression" && (node.object as es.Identifier).name !== "options") {
        if (!node.computed) node.property = rename(node.property) ?? node.property;
      }
    },
  });
}

function asArrow({ id, params, body }: es.FunctionDeclaration): es.VariableDeclaration {
  const init = { type: "ArrowFunctionExpression", params, body, expression: false } as const;
  return {
    type: "VariableDeclaration",
    kind: "var",
    declarations: [{ type: "VariableDeclarator", id, init }],
  };
}

/** Espruino does not hoist functions, so each moves to the top of its block, as a shorter arrow. */
function hoistFunctions(program: es.Program): void {
  walk(program, {
    leave(node) {
      if (node.type === "ThisExpression") throw new Error("An arrow cannot keep `this`.");
      if (node.type !== "Program" && node.type !== "BlockStatement") return;
      const body = node.body as es.Statement[];
      node.body = [
        ...body.filter((child) => child.type === "FunctionDeclaration").map(asArrow),
        ...body.filter((child) => child.type !== "FunctionDeclaration"),
      ];
    },
  });
}

function assignExports(program: es.Program): void {
  program.body = program.body.flatMap((node) => {
    if (node.type !== "ExportNamedDeclaration") return [node];
    const assignments = node.specifiers.map(
      ({ local, exported }) =>
        `exports.${(exported as es.Identifier).name} = ${(local as es.Identifier).name};`,
    );
    return parseModule(assignments.join("")).body;
  });
}

export function rewrite(code: string): es.Program {
  const program = parseModule(code);
  const passes = [dropTexts, inlineTables, inlineNumbers, renameOwnFields, assignExports];
  for (const pass of [...passes, hoistFunctions]) pass(program);
  return program;
}
