/** Which property names must survive mangling. */
import { fileURLToPath } from "node:url";
import { walk } from "estree-walker";
import ts from "typescript";
import { BUILT_IN_NAMES } from "./built-ins.js";
import { parseModule } from "./rewrite.js";
import { ROW_NAMES } from "./tables.js";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Every property that can be reached from the public typings, or from those of the firmware. */
export function typedNames(): string[] {
  const roots = [path("../src/index.ts"), path("../src/board/firmware.ts")];
  const program = ts.createProgram(roots, {
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
    strict: true,
    paths: { "@tcm-compass/core": [path("../../core/src/index.ts")] },
  });
  const checker = program.getTypeChecker();
  const names = new Set<string>();
  const seen = new Set<ts.Type>();
  const isOurs = (symbol: ts.Symbol): boolean =>
    !symbol.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));

  function visit(type: ts.Type): void {
    if (seen.has(type)) return;
    seen.add(type);
    if (type.isUnionOrIntersection()) return type.types.forEach(visit);
    if (!(type.flags & ts.TypeFlags.Object)) return;
    checker.getTypeArguments(type as ts.TypeReference).forEach(visit);
    for (const property of type.getProperties().filter(isOurs)) {
      names.add(property.name);
      visit(checker.getTypeOfSymbol(property));
    }
    for (const signature of type.getCallSignatures()) {
      signature.parameters.forEach((parameter) => visit(checker.getTypeOfSymbol(parameter)));
      visit(signature.getReturnType());
    }
  }

  for (const root of roots) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(root)!)!;
    for (const symbol of checker.getExportsOfModule(module)) {
      visit(checker.getDeclaredTypeOfSymbol(symbol));
    }
  }
  return [...names];
}

/** Any string may end up as a key, as in `values[name]`, where the mangler would not follow it. */
function stringsIn(code: string): string[] {
  const strings: string[] = [];
  walk(parseModule(code), {
    enter(node, parent, key) {
      const isKey = parent?.type === "Property" && key === "key";
      if (node.type === "Literal" && typeof node.value === "string" && !isKey) {
        strings.push(node.value);
      }
    },
  });
  return strings;
}

export function reservedNames(code: string): string[] {
  return [...typedNames(), ...BUILT_IN_NAMES, ...ROW_NAMES, ...stringsIn(code)];
}
