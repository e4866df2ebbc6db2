import { parse } from "acorn";
import { walk } from "estree-walker";
import { expect, test } from "vitest";
import { parseModule } from "../build/ast.js";
import { checkBuiltIns, checkSize, checkSyntax } from "../build/check.js";
import { BUNDLE } from "./support/board.js";

test("the bundle is ASCII that fits a Pixl.js's Storage, and the build refuses more", () => {
  expect(BUNDLE.length).toBeLessThanOrEqual(35_000);
  expect(() => checkSize("x".repeat(35_001))).toThrow("35001 bytes");
  expect(BUNDLE).toMatch(/^[ -~]+$/);
});

test("the bundle has only syntax that Espruino runs as JavaScript does", () => {
  const allowed = `Program Identifier Literal Property VariableDeclaration VariableDeclarator
    ${"Array ArrowFunction Assignment Binary Call Conditional Function Logical Member New Object Sequence Unary Update".replace(/\w+/g, "$&Expression")}
    ${"Block Break Continue Empty Expression For ForOf If Return Throw Try While".replace(/\w+/g, "$&Statement")}
    CatchClause ThisExpression`.split(/\s+/);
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

test.for([
  ["try { f(); } finally { f(); }", "`finally` outside an `async` function"],
  ["outer: for (;;) break outer;", "a label"],
  ["switch (f) { default: case 1: }", "`default` before a `case`"],
])("the build refuses %s, which Espruino gets wrong", ([code, what]) => {
  expect(() => checkSyntax(parseModule(code))).toThrow(what);
});
