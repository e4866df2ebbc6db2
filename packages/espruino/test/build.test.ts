import { parse } from "acorn";
import { walk } from "estree-walker";
import { expect, test } from "vitest";
import { parseModule } from "../build/ast.js";
import { checkBuiltIns } from "../build/check.js";
import { BUNDLE } from "./support/board.js";

test("the bundle is one line of ASCII", () => {
  expect(BUNDLE).toMatch(/^[ -~]+$/);
});

test("the bundle has only syntax that Espruino runs as JavaScript does", () => {
  const allowed = `Program Identifier Literal Property VariableDeclaration VariableDeclarator
    ${"Array ArrowFunction Assignment Binary Call Conditional Function Logical Member New Object Sequence Unary Update".replace(/\w+/g, "$&Expression")}
    ${"Block Break Continue Empty Expression For ForOf If Return Switch Throw Try While".replace(/\w+/g, "$&Statement")}
    CatchClause SwitchCase ThisExpression`.split(/\s+/);
  const refused = new Set();
  walk(parse(BUNDLE, { ecmaVersion: 2020 }), {
    enter(node) {
      if (!allowed.includes(node.type)) refused.add(node.type);
      for (const mark of ["async", "generator", "regex", "bigint", "optional", "label"]) {
        if (node[mark]) refused.add(mark);
      }
      if (node.type === "Property" && node.computed) refused.add("computed key");
      if (node.operator?.includes("**")) refused.add("**");
      if (["of", "arguments"].includes(node.name)) refused.add(node.name);
    },
  });
  expect([...refused]).toEqual([]);
});

test.for([
  ["Math.fround(1)", "Math.fround"],
  ["[].flat()", "flat"],
  ["Promise.resolve().finally(f)", "finally"],
  ["new Map()", "Map"],
])("the build refuses %s", ([code, name]) => {
  expect(() => checkBuiltIns(parseModule(`var f; ${code}`), [])).toThrow(`uses ${name},`);
});
