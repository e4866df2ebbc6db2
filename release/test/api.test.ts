import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { apiReport, reportFile } from "../src/api-report.js";
import { entries, PUBLIC_PACKAGES, ROOT } from "../src/workspace.js";

test.for(PUBLIC_PACKAGES)("the API report of $id is current", (subject) => {
  const committed = readFileSync(reportFile(subject), "utf8");
  expect(apiReport(subject), "If the change is meant, run `npm run api`").toBe(committed);
});

test.for(PUBLIC_PACKAGES)("the API page leads to the report and entry points of $id", (subject) => {
  const page = readFileSync(join(ROOT, "docs/reference/api.md"), "utf8");
  expect(page).toContain(`(../../${subject.folder}/${subject.id}.api.md)`);
  for (const { specifier } of entries(subject)) expect(page).toContain(`\`${specifier}\``);
});

test("the API page names each exported value, and nothing that is gone", async () => {
  const page = readFileSync(join(ROOT, "docs/reference/api.md"), "utf8");
  const rows = page.match(/^\| `.*?\|/gm) ?? [];
  const named = rows.flatMap((row) => row.match(/(?<=`)\w+(?=`)/g) ?? []);
  const modules = PUBLIC_PACKAGES.flatMap(entries).flatMap(({ code }) => code ?? []);
  const loaded = await Promise.all(modules.map((file) => import(pathToFileURL(file).href)));
  expect(new Set(named)).toEqual(new Set(loaded.flatMap((module) => Object.keys(module))));
});
