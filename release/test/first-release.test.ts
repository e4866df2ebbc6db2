import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { User } from "../src/user.js";
import { PUBLIC_PACKAGES, ROOT, SCOPE } from "../src/workspace.js";

const user = new User();
afterAll(() => user.leave());

test("a program written against the first release compiles in strict mode", () => {
  const project = user.folder("project", {
    "package.json": { type: "module" },
    "program.ts": readFileSync(join(ROOT, "release/fixtures/first-release.ts"), "utf8"),
  });
  const scope = user.folder(`project/node_modules/${SCOPE}`);
  for (const { id, folder } of PUBLIC_PACKAGES) symlinkSync(join(ROOT, folder), join(scope, id));

  const settings = { module: "NodeNext", target: "ESNext", strict: true, types: [], noEmit: true };
  const { options } = ts.convertCompilerOptionsFromJson(settings, project);
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram([join(project, "program.ts")], options, host);
  const errors = ts.getPreEmitDiagnostics(
    program,
    program.getSourceFile(join(project, "program.ts")),
  );
  expect(ts.formatDiagnostics(errors, host)).toBe("");
});
