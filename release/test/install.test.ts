/** Installing without a registry, by the very commands that the manual gives. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PAGES, readPage } from "../src/pages.js";
import { fetchNode, fetchPackage } from "../src/runtimes.js";
import { User, type RunOptions } from "../src/user.js";
import { readManifest, ROOT, SCOPE } from "../src/workspace.js";
import { expectStudioToBeServed, expectTcmToRead, installedTcm, simulate } from "./installed.js";

/** Every different line in the pages' shell samples that begins as `start` does. */
function linesOf(start: RegExp, pages = PAGES): string[] {
  const samples = pages.flatMap((page) => page.samples).filter(({ language }) => language === "sh");
  const lines = samples.flatMap(({ code }) => code.split("\n"));
  return [...new Set(lines.filter((line) => start.test(line)))];
}

function scriptOf(page: string): string {
  return readPage(page).samples.find(({ language }) => language === "js")!.code;
}

const INSTALLS = linesOf(/^(sudo )?npm (install|i) /);
const GLOBAL = INSTALLS.filter((line) => line.includes(" ./tarballs/"));
const IN_A_PROJECT = INSTALLS.filter((line) => line.includes(" ../tcm-compass/tarballs/"));
const FROM_GIT = INSTALLS.filter((line) => line.endsWith(" git+URL"));

const user = new User();
const clone = join(user.home, "tcm-compass");
/** Only the first build does the work. */
const builds = { TURBO_CACHE_DIR: user.folder("builds") };
let url: string;

async function type(folder: string, lines: string[], options: RunOptions): Promise<void> {
  const script = lines.join("\n").replaceAll("URL", url);
  await user.run(folder, ["bash", "-ec", script], options);
}

beforeAll(async () => {
  url = pathToFileURL(await user.clone()).href;
  const packing = linesOf(/^(git clone|cd|npm run) /, [readPage("docs/getting-started.md")]);
  await type(user.home, packing, { env: builds });
});
afterAll(() => user.leave());

test("the manual gives no other way to install than those that are tried here", () => {
  expect([...GLOBAL, ...IN_A_PROJECT, ...FROM_GIT].sort()).toEqual([...INSTALLS].sort());
});

describe.each([
  { npm: "10", node: "20" },
  { npm: "11", node: "24" },
  { npm: "12", node: "26" },
])("with npm $npm on Node $node", ({ npm, node }) => {
  const prefix = user.folder(`global-${npm}`);
  const globalTcm = join(prefix, "bin/tcm");
  const project = user.folder(`project-${npm}`, { "package.json": {} });
  let options: RunOptions;

  beforeAll(async () => {
    const prefer = [
      await fetchNode(user, node),
      join(await fetchPackage(user, "npm", npm), "../.bin/npm"),
    ];
    options = { prefer, env: { ...builds, npm_config_prefix: prefix } };
    const { stdout: version } = await user.run(project, ["npm", "--version"], options);
    expect(version.split(".")[0]).toBe(npm);
    await type(clone, GLOBAL, options);
    await type(project, IN_A_PROJECT, options);
  });

  test("the command reads a module over a pty", () => expectTcmToRead(user, globalTcm));

  test("the command serves Studio", () => expectStudioToBeServed(user, globalTcm));

  test("the README's sample reads, and hands the module back on Ctrl-C", async () => {
    const port = await simulate(user, globalTcm);
    const output = () => user.run(project, [globalTcm, "config", "output", "--port", port]);
    const found = await output();
    writeFileSync(join(project, "main.mjs"), scriptOf("README.md").replace("/dev/ttyUSB0", port));
    const { stdout } = await user.interrupt(project, ["node", "main.mjs"], options);
    expect(Math.round(parseFloat(stdout))).toBe(123);
    expect(await output()).toEqual(found);
  });

  test("the flasher packs the guide's application with the driver", async () => {
    writeFileSync(join(project, "app.js"), scriptOf("docs/espruino.md"));
    const flash = ["flash", "--out", "upload.js", "app.js"];
    await user.run(project, ["npx", "--no", "tcm-espruino", ...flash], options);
    expect(readFileSync(join(project, "upload.js"), "utf8")).toContain("tcm.app.js");
  });

  test("the packages share one core from the clone, and the lockfile installs them again", async () => {
    const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
    const cores = Object.keys(packages).filter((path) => path.endsWith(`${SCOPE}/core`));
    expect(cores).toEqual([`node_modules/${SCOPE}/core`]);
    expect(packages[cores[0]!].resolved).toMatch(/^file:/);
    await user.run(project, ["npm", "ci", "--ignore-scripts"], options);
    const { version } = readManifest(join(ROOT, "packages/core"));
    expect(readManifest(join(project, cores[0]!))).toMatchObject({ version });
  });

  describe("from git", () => {
    const project = user.folder(`git-project-${npm}`, { "package.json": {} });
    beforeAll(() => type(project, FROM_GIT, options));

    test("the command reads a module", () => expectTcmToRead(user, installedTcm(project)));

    test("the command serves Studio", () => expectStudioToBeServed(user, installedTcm(project)));
  });
});
