import { existsSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { fetchNode } from "../src/runtimes.js";
import { User } from "../src/user.js";
import { ROOT } from "../src/workspace.js";
import { expectReadings, read, SIMULATE, TCM } from "./module.js";

const SERIAL_TESTS = [
  "packages/node/test/contract.test.ts",
  "packages/node/test/wake-up.test.ts",
  "packages/simulator/test/pty.test.ts",
];

const user = new User();
let clone: string;
beforeAll(async () => void (clone = await user.clone()));
afterAll(() => user.leave());

test.for(["12", "20.18", "22.12", "23"])(
  "on Node %s, npm start says in one line what it needs, and installs nothing",
  async (version) => {
    const setUp = user.run(clone, [await fetchNode(user, version), "scripts/setup.js"]);
    await expect(setUp).rejects.toThrow(/with 1:\n.*needs Node 20\.19.*\n$/);
    expect(existsSync(join(clone, "node_modules"))).toBe(false);
  },
);

describe.each(["26", "24", "22", "20"])("on Node %s", (version) => {
  let node: string;
  beforeAll(async () => void (node = await fetchNode(user, version)));

  test("npm start shows headings in a fresh clone", async () => {
    await user.run(clone, ["git", "clean", "-dxff"]);
    // Only the first, on the newest Node, builds.
    const env = { TURBO_CACHE_DIR: user.folder("builds") };
    const { stdout } = await user.run(clone, ["npm", "start"], { prefer: [node], env });
    expect(stdout).toMatch(/heading +\d+\.\d/);
  });

  test("tcm reads a module over a pty", async () => {
    const port = await user.serve(ROOT, [node, TCM, ...SIMULATE]);
    expectReadings(await user.run(ROOT, [node, TCM, ...read(port)]));
  });

  test("the transports keep their contract", async () => {
    const vitest = [node, "node_modules/vitest/vitest.mjs", "run"];
    const { stdout } = await user.run(ROOT, [...vitest, ...SERIAL_TESTS]);
    expect(stdout).toContain(" 0 failed, 0 skipped");
  });

  test("the flasher stores the module over a pty", async () => {
    const vitest = [node, "node_modules/vitest/vitest.mjs", "run"];
    const only = [
      "--config",
      "test/e2e.config.ts",
      "flash.e2e.ts",
      "-t",
      "stores the module alone",
    ];
    expect((await user.run(ROOT, [...vitest, ...only])).stdout).toContain("e2e: 1 passed");
  });
});
