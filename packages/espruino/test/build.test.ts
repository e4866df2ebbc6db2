import { expect, test } from "vitest";
import { check } from "../build/check.js";
import { BUNDLE } from "./support/board.js";

test("the bundle is ASCII, and leaves a Pixl.js three pages of Storage", () => {
  expect(BUNDLE.length).toBeLessThanOrEqual(36_864 - 3 * 4096);
  expect(BUNDLE).toMatch(/^[ -~]+$/);
  expect(() => check(";".repeat(24_001))).toThrow("24001 bytes");
});

test.for([
  ["Math.fround(1)", "Math.fround"],
  ["[].flat()", "flat"],
  ["[].at(0)", "at"],
  ["Promise.resolve().finally(f)", "finally"],
  ["new Map()", "Map"],
  ['eval("1")', "eval"],
  ["try { f(); } finally { f(); }", "finally"],
  ["outer: for (;;) break outer;", "LabeledStatement"],
  ["switch (f) { default: case 1: }", "SwitchStatement"],
  ["class A extends f {}", "ClassDeclaration"],
  ["/a?/", "a regular expression"],
  ["f(arguments)", "arguments"],
  ["f = { [f]: 1 }", "a computed key"],
  ["function* g() {}", "a generator"],
  ["f ?? 1", "Unexpected token"],
])("the build refuses %s, which Espruino or its tools lack or get wrong", ([code, what]) => {
  expect(() => check(`var f; ${code}`)).toThrow(what);
});
