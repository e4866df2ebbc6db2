/** What the build learns from TypeScript's checker. */
import { fileURLToPath } from "node:url";
import ts from "typescript";

export const sourcePath = (relative: string): string =>
  fileURLToPath(new URL(relative, import.meta.url));

export function typedProgram(roots: string[]): ts.Program {
  return ts.createProgram(roots, {
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
    strict: true,
    paths: { "@tcm-compass/core": [sourcePath("../../core/src/index.ts")] },
  });
}

/** Every property that can be reached from what these files export. */
export function exportedProperties(program: ts.Program, files: readonly string[]): string[] {
  const checker = program.getTypeChecker();
  const names = new Set<string>();
  const seen = new Set<ts.Type>();
  const isOurs = (symbol: ts.Symbol): boolean =>
    !symbol.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));

  function visit(type: ts.Type): void {
    if (seen.has(type)) return;
    seen.add(type);
    type.aliasTypeArguments?.forEach(visit);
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

  for (const file of files) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    for (const symbol of checker.getExportsOfModule(module)) {
      visit(checker.getDeclaredTypeOfSymbol(symbol));
    }
  }
  return [...names];
}

/** A file's text with each use of a class's method or getter, `x.name`, as `x.Class$name`. */
export function withMethodsNamed(program: ts.Program, path: string): string {
  const file = program.getSourceFile(path)!;
  const checker = program.getTypeChecker();
  let text = "";
  let copied = 0;

  function visit(node: ts.Node): void {
    ts.forEachChild(node, visit);
    if (!ts.isPropertyAccessExpression(node)) return;
    const [member, ...others] = checker.getSymbolAtLocation(node.name)?.declarations ?? [];
    if (!member || !ts.isClassDeclaration(member.parent)) return;
    if (!ts.isMethodDeclaration(member) && !ts.isGetAccessor(member)) return;
    if (others.some((other) => other.parent !== member.parent)) return;
    text += `${file.text.slice(copied, node.name.getStart(file))}${member.parent.name!.text}$`;
    copied = node.name.getStart(file);
  }

  visit(file);
  return text + file.text.slice(copied);
}

/** The methods, as `Class$name`, that some code may reach through an interface. */
export function methodsBehindInterfaces(
  program: ts.Program,
  files: readonly string[],
): Set<string> {
  const checker = program.getTypeChecker();
  const classes: ts.ClassDeclaration[] = [];
  const accesses: ts.PropertyAccessExpression[] = [];
  function visit(node: ts.Node): void {
    if (ts.isClassDeclaration(node)) classes.push(node);
    if (ts.isPropertyAccessExpression(node)) accesses.push(node);
    ts.forEachChild(node, visit);
  }
  for (const file of files) visit(program.getSourceFile(file)!);

  const found = new Set<string>();
  for (const owner of classes) {
    const instance = checker.getTypeAtLocation(owner);
    for (const { expression, name } of accesses) {
      const member = instance.getProperty(name.text);
      if (!member || checker.getSymbolAtLocation(name)?.declarations?.[0]?.parent === owner)
        continue;
      const holder = checker.getTypeAtLocation(expression);
      if (checker.isTypeAssignableTo(instance, holder))
        found.add(`${owner.name!.text}$${name.text}`);
    }
  }
  return found;
}
