/** The shipped file on the interpreter that `ESPRUINO_BIN` names. Skipped without one. */
import { describe, expect, test } from "vitest";
import { minified, pretokenised } from "../bench/transforms.js";
import { GLOBALS, MEMBERS } from "../build/built-ins.js";
import { adapter } from "./suites/adapter.js";
import { examples } from "./suites/examples.js";
import { flasher } from "./suites/flasher.js";
import { family } from "./suites/family.js";
import { golden } from "./suites/golden.js";
import { guest } from "./suites/guest.js";
import { operations } from "./suites/operations.js";
import { BUNDLE } from "./support/board.js";
import {
  ESPRUINO_BIN,
  interpreter,
  interpreterConsole,
  interpreterVersion,
} from "./support/interpreter.js";
import { CONNECT, connected, expectPose, wired } from "./support/rig.js";

describe.skipIf(!ESPRUINO_BIN)("on Espruino (needs ESPRUINO_BIN)", { timeout: 240e3 }, () => {
  test("every built-in that the build allows exists", async () => {
    const { run } = await wired(interpreter);
    for (const [owner, names] of Object.entries({ ...GLOBALS, ...MEMBERS })) {
      const members = [owner, ...names.map((name) => `${owner}.${name}`)];
      expect(await run(`[${members}].map(member => typeof member)`), owner).not.toContain(
        "undefined",
      );
    }
  });

  for (const suite of [golden, operations, guest, family, adapter, examples]) {
    describe(suite.name, () => suite(interpreter));
  }

  describe.for(Object.entries({ minified, pretokenised }))(
    "%s by EspruinoTools",
    ([, transform]) => {
      const modules = () => ({ tcm: transform(BUNDLE, interpreterVersion()) });
      operations({
        ...interpreter,
        start: (wire, clock) => interpreter.start(wire, clock, modules()),
      });
    },
  );

  test("runs from RAM", async () => {
    const { run } = await wired(interpreter, {}, {});
    await run(`Modules.addCached("tcm", function () {${BUNDLE}}); 0`);
    expectPose(await run(`${CONNECT}.read()`));
  });

  describe("flasher", () => flasher(interpreterConsole));

  test("counts each real overflow of the input queue, and recovers", async () => {
    const { run, until } = await connected(interpreter, { saved: { firTaps: 0 } });
    await run('compass.readings(keep, { rate: 5 }); LoopbackB.on("data", () => {}); 0');
    for (const overflows of [1, 2]) {
      await until(`got.length > ${await run("got.length + 2")}`);
      await run("LoopbackA.write({ data: 0, count: 3000 }); 0");
      await until(`compass.stats.overflows >= ${overflows}`);
    }
    await until(`got.length > ${await run("got.length + 2")}`);
    (await run("got")).forEach((reading) => expectPose(reading));
  });
});
