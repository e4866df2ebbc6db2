import { readFileSync } from "node:fs";
import { join } from "node:path";
import GithubSlugger from "github-slugger";
import { marked, type MarkedToken } from "marked";
import { ROOT, sourceFiles } from "./workspace.js";

export interface Sample {
  /** As `docs/library.md:12`. */
  where: string;
  language: string;
  /** The fence says `no-run` after the language. */
  noRun: boolean;
  code: string;
}

export interface Page {
  /** From the root. */
  file: string;
  anchors: string[];
  links: string[];
  samples: Sample[];
}

export function readPage(file: string): Page {
  const text = readFileSync(join(ROOT, file), "utf8");
  const page: Page = { file, anchors: [], links: [], samples: [] };
  const slugger = new GithubSlugger();
  let searchFrom = 0;
  marked.walkTokens(marked.lexer(text), (any) => {
    const token = any as MarkedToken;
    if (token.type === "link" || token.type === "image") page.links.push(token.href);
    if (token.type === "heading") {
      page.anchors.push(slugger.slug(token.text.replace(/\]\(.*?\)/g, "")));
    }
    if (token.type === "code" && token.lang) {
      searchFrom = text.indexOf("```" + token.lang, searchFrom) + 1;
      const where = `${file}:${text.slice(0, searchFrom).split("\n").length}`;
      const [language = "", ...words] = token.lang.split(" ");
      page.samples.push({ where, language, noRun: words.includes("no-run"), code: token.text });
    }
  });
  return page;
}

/** Every page that is written by hand. */
export const PAGES = sourceFiles()
  .filter((file) => file.endsWith(".md") && !/\.api\.md$|CHANGELOG|\/test\//.test(file))
  .map(readPage);

export function samplesIn(...languages: string[]): Sample[] {
  return PAGES.flatMap(({ samples }) => samples).filter((one) => languages.includes(one.language));
}
