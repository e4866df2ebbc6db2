import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { fetchNode, fetchPackage } from "../src/runtimes.js";
import { User } from "../src/user.js";
import { ROOT } from "../src/workspace.js";
import { expectStudioToBeServed, expectTcmToRead } from "./installed.js";

const README = readFileSync(join(ROOT, "README.md"), "utf8");
const INSTALL = /`(npm install [^`]*)git\+URL`/.exec(README)![1]!.trim().split(" ");

const user = new User();
let url: string;
beforeAll(async () => void (url = `git+${pathToFileURL(await user.clone()).href}`));
afterAll(() => user.leave());

describe.each([
  { npm: "10", node: "20" },
  { npm: "11", node: "24" },
  { npm: "12", node: "26" },
])("installed from git with npm $npm on Node $node", ({ npm, node }) => {
  const project = user.folder(`project-${npm}`);

  beforeAll(async () => {
    const prefer = [
      await fetchNode(user, node),
      join(await fetchPackage(user, "npm", npm), "../.bin/npm"),
    ];
    const { stdout: version } = await user.run(project, ["npm", "--version"], { prefer });
    expect(version.split(".")[0]).toBe(npm);
    // Only the first install builds.
    const env = { TURBO_CACHE_DIR: user.folder("builds") };
    await user.run(project, [...INSTALL, "--prefix", project, url], { prefer, env });
  });

  test("tcm reads a module over a pty", () => expectTcmToRead(user, project));

  test("tcm serves Studio", () => expectStudioToBeServed(user, project));
});
