import { readFileSync } from "node:fs";
import { format } from "prettier";
import { expect } from "vitest";

export const code = (value) => `\`${value}\``;

export function markdown(headings, rows) {
  return [headings, headings.map(() => "---"), ...rows]
    .map((row) => `| ${row.map((cell) => cell ?? "").join(" | ")} |`)
    .join("\n");
}

/** A row for each entry of `source`, and a column for each function of its row and name. */
export function table(source, columns) {
  const rows = Object.entries(source).map(([name, row]) =>
    Object.values(columns).map((column) => column(row, name)),
  );
  return markdown(Object.keys(columns), rows);
}

/** Expects a page of docs/reference/ to hold each of `tables` between its markers. */
export async function expectGenerated(name, tables) {
  const page = readFileSync(new URL(`../../../docs/reference/${name}`, import.meta.url), "utf8");
  const found = [];
  const fresh = page.replace(/<!-- generated: (\w+) -->[^]*?<!-- end -->/g, (_, table) => {
    found.push(table);
    return `<!-- generated: ${table} -->\n\n${tables[table]}\n\n<!-- end -->`;
  });
  expect(found).toEqual(Object.keys(tables));
  await expect(
    await format(fresh, { parser: "markdown", embeddedLanguageFormatting: "off" }),
  ).toMatchFileSnapshot(`../../../docs/reference/${name}`);
}
