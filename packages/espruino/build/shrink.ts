/** Savings that terser leaves, made on its compressed output before names are mangled. */
import type * as es from "estree";
import { walk } from "estree-walker";
import { parseModule } from "./rewrite.js";

const nameOf = (node?: es.Node | null): string | undefined => (node as es.Identifier)?.name;

function reassignedNames(program: es.Program): Set<string | undefined> {
  const names = new Set<string | undefined>([undefined]);
  walk(program, {
    enter(node) {
      if (node.type === "AssignmentExpression") names.add(nameOf(node.left));
      if (node.type === "UpdateExpression") names.add(nameOf(node.argument));
      if (node.type === "ForOfStatement" && node.left.type === "VariableDeclaration") {
        names.add(nameOf(node.left.declarations[0]!.id));
      }
    },
  });
  return names;
}

/** An inlined function can see its caller's constants, so `((a, b) => …)(a, c)` need not pass `a`. */
function dropSameNameArguments(program: es.Program): void {
  const reassigned = reassignedNames(program);
  walk(program, {
    leave(node) {
      if (node.type !== "CallExpression" || node.callee.type !== "ArrowFunctionExpression") return;
      const { params } = node.callee;
      for (let index = params.length; index--;) {
        const name = nameOf(params[index]);
        if (reassigned.has(name) || name !== nameOf(node.arguments[index])) continue;
        params.splice(index, 1);
        node.arguments.splice(index, 1);
      }
    },
  });
}

/** `x => (() => { … })()` becomes `x => { … }`, unless that would merge two variables. */
function unwrapBodies(program: es.Program): void {
  walk(program, {
    leave(node) {
      if (node.type !== "ArrowFunctionExpression" || node.body.type !== "CallExpression") return;
      const inner = node.body.callee;
      if (inner.type !== "ArrowFunctionExpression" || inner.params.length) return;
      let clashes = node.body.arguments.length > 0;
      walk(inner, {
        enter(child) {
          if (child.type !== "VariableDeclarator") return;
          clashes ||= node.params.some((param) => nameOf(param) === nameOf(child.id));
        },
      });
      if (!clashes) Object.assign(node, { body: inner.body, expression: inner.expression });
    },
  });
}

/** A step of a `sequence` that only a host takes is left as `() => false`. */
function dropEmptySteps(program: es.Program): void {
  const isEmpty = (step: es.Node | null): boolean =>
    step?.type === "ArrowFunctionExpression" &&
    step.body.type === "UnaryExpression" &&
    step.body.argument.type === "Literal";
  walk(program, {
    leave(node) {
      if (node.type !== "CallExpression" || nameOf(node.callee) !== "sequence") return;
      const [steps] = node.arguments;
      if (steps?.type === "ArrayExpression")
        steps.elements = steps.elements.filter((s) => !isEmpty(s));
    },
  });
}

const NO_EXPRESSION = /^(For|ForOf|While|Try|Throw)Statement$/;

/**
 * Makes a function's variables its parameters, so that terser can turn its body into one
 * expression. A parameter takes a block while its function exists, so top-level ones are spared.
 */
function variablesToParameters(program: es.Program): void {
  const topLevel = (program.body[0] as es.VariableDeclaration).declarations.map(({ init }) => init);
  walk(program, {
    leave(arrow) {
      if (arrow.type !== "ArrowFunctionExpression" || topLevel.includes(arrow)) return;
      const declarations: es.VariableDeclaration[] = [];
      let fit = true;
      walk(arrow.body, {
        enter(node) {
          if (node.type.endsWith("FunctionExpression")) this.skip();
          if (node.type === "VariableDeclaration") declarations.push(node);
          fit &&= !NO_EXPRESSION.test(node.type);
        },
      });
      const variables = declarations.flatMap((node) => node.declarations);
      // One without a first value would take a caller's spare argument as that.
      if (!fit || variables.length > 3 || variables.some(({ init }) => !init)) return;
      arrow.params.push(...variables.map(({ id }) => ({ ...id })));
      for (const node of declarations) {
        const expressions = node.declarations.map(({ id, init }) => {
          return { type: "AssignmentExpression", operator: "=", left: id, right: init };
        });
        const expression = { type: "SequenceExpression", expressions };
        Object.assign(node, { type: "ExpressionStatement", expression, declarations: undefined });
      }
    },
  });
}

export function flattenInlined(code: string): es.Program {
  const program = parseModule(code);
  dropSameNameArguments(program);
  unwrapBodies(program);
  dropEmptySteps(program);
  variablesToParameters(program);
  return program;
}

/** A variable takes two or three blocks of RAM, so it has to save this many bytes. */
const LEAST_SAVING = 15;

function constantText(node: es.Node, parent: es.Node | null, key: unknown): string | undefined {
  if (parent?.type === "Property" && key === "key") return undefined;
  if (node.type === "Literal" && typeof node.value === "string") return JSON.stringify(node.value);
  if (node.type === "UnaryExpression" && node.operator === "void") {
    return node.argument.type === "Literal" ? "void 0" : undefined;
  }
  // These need no `this`.
  if (node.type === "MemberExpression" && ["Object", "Math"].includes(nameOf(node.object)!)) {
    return `${nameOf(node.object)}.${nameOf(node.property)}`;
  }
}

/** Gives each constant that is repeated enough a name. Returns the declarations. */
export function poolConstants(program: es.Program): es.VariableDeclarator[] {
  const counts = new Map<string, number>();
  walk(program, {
    enter(node, parent, key) {
      const text = constantText(node, parent, key);
      if (text) counts.set(text, (counts.get(text) ?? 0) + 1);
    },
  });
  const pool = [...counts]
    .filter(([text, count]) => count * (text.length - 2) - (text.length + 4) >= LEAST_SAVING)
    .map(([text]) => text);
  walk(program, {
    enter(node, parent, key) {
      const index = pool.indexOf(constantText(node, parent, key)!);
      if (index >= 0) this.replace({ type: "Identifier", name: `pooled${index}` });
    },
  });
  const declaration = `var ${pool.map((text, index) => `pooled${index} = ${text}`).join()}`;
  return (parseModule(declaration).body[0] as es.VariableDeclaration).declarations;
}
