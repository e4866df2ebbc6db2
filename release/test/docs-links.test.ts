import { posix } from "node:path";
import { expect, test } from "vitest";
import { PAGES, readPage } from "../src/pages.js";
import { sourceFiles } from "../src/workspace.js";

const FILES = sourceFiles();

function resolve(from: string, link: string) {
  const [path, anchor] = decodeURI(link).split("#");
  return { file: path ? posix.join(posix.dirname(from), path).replace(/\/$/, "") : from, anchor };
}

function leadsSomewhere(from: string, link: string): boolean {
  // Other sites are not asked, so that the check needs no network.
  if (URL.canParse(link)) return true;
  const { file, anchor } = resolve(from, link);
  if (!FILES.some((known) => known === file || known.startsWith(`${file}/`))) return false;
  return !anchor || !file.endsWith(".md") || readPage(file).anchors.includes(anchor);
}

test.for(PAGES)("the links of $file lead to files and headings", ({ file, links }) => {
  expect(links.filter((link) => !leadsSomewhere(file, link))).toEqual([]);
});

test("the README lists every page of the manual", () => {
  const listed = readPage("README.md").links.map((link) => resolve("README.md", link).file);
  const manual = PAGES.map(({ file }) => file).filter((file) => file.startsWith("docs/"));
  expect(manual.filter((file) => !listed.includes(file))).toEqual([]);
});
