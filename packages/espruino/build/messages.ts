/** Drops the texts of errors. A board's error says its code, or which value it refuses. */
import type * as es from "estree";
import { call, calleeOf, literal, rewrite } from "./ast.js";

/** The checks take a value's name first, or a phrase that ends in it: "The sum of firTaps". */
function bareName(node: es.Node): es.Node {
  const isPhrase = node.type === "Literal" && typeof node.value === "string";
  return isPhrase ? literal((node.value as string).split(" ").at(-1)!) : node;
}

export function dropMessages(program: es.Program): void {
  rewrite(program, (node) => {
    if (node.type !== "CallExpression") return;
    const first = node.arguments[0]!;
    switch (calleeOf(node)) {
      case "tcmError":
        return call("boardError", [first]);
      case "unsupported":
        return call("boardError", [literal("UNSUPPORTED")]);
      case "invalid":
        return call("invalidValue", [bareName(first)]);
      case "checkRange":
      case "checkChoice":
        return call(calleeOf(node)!, [bareName(first), ...node.arguments.slice(1)]);
    }
  });
}
