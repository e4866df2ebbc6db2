import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { fetchPackage } from "../src/runtimes.js";
import { User } from "../src/user.js";
import { ROOT } from "../src/workspace.js";
import { expectReadings, read, SIMULATE, TCM } from "./module.js";

const RUNTIMES = [
  {
    name: "Bun",
    from: "@oven/bun-linux-x64",
    version: "1.5.0",
    program: "bin/bun",
    flags: ["--no-install"],
  },
  {
    name: "Deno",
    from: "@deno/linux-x64-glibc",
    version: "2.9.6",
    program: "deno",
    flags: [
      "run",
      "--allow-all",
      "--no-lock",
      "--no-config",
      "--cached-only",
      "--node-modules-dir=manual",
    ],
  },
];

/** Neither may report a crash or look for an update. */
const env = { DO_NOT_TRACK: "1", BUN_ENABLE_CRASH_REPORTING: "0", DENO_NO_UPDATE_CHECK: "1" };

const user = new User();
afterAll(() => user.leave());

describe.each(RUNTIMES)("on $name", ({ name, from, version, program, flags }) => {
  let runtime: string;
  beforeAll(async () => void (runtime = join(await fetchPackage(user, from, version), program)));

  const tcm = (args: string[]) =>
    user.run(user.home, [runtime, ...flags, TCM, ...args], { env, timeout: 120_000 });
  const serve = (...args: string[]) =>
    user.serve(ROOT, [process.execPath, TCM, ...SIMULATE, ...args]);

  test("tcm reads over TCP", async () => {
    expectReadings(await tcm(read(await serve("--listen", "0"))));
  });

  test("a serial port is an error that offers TCP", async () => {
    const error = new RegExp(`with 1:\nerror: .*${name}.*tcp://`);
    await expect(tcm(read(await serve()))).rejects.toThrow(error);
  });

  test("so is the simulator's pty", async () => {
    await expect(tcm(["simulate"])).rejects.toThrow(/with 1:\nerror: .*--listen/);
  });
});
