/** The shipped file in Node's `vm`, stripped of built-ins. This is not a test on Espruino. */
import { describe, expect, test } from "vitest";
import { minified } from "../bench/transforms.js";
import { adapter } from "./suites/adapter.js";
import { examples } from "./suites/examples.js";
import { family } from "./suites/family.js";
import { golden } from "./suites/golden.js";
import { guest } from "./suites/guest.js";
import { operations } from "./suites/operations.js";
import { BUNDLE } from "./support/board.js";
import { connected, expectPose, wired } from "./support/rig.js";
import { strippedVm } from "./support/stripped-vm.js";

describe("in a stripped vm, which is not Espruino", () => {
  test("what Espruino lacks is missing", async () => {
    const { run } = await wired(strippedVm);
    const missing = `Map Set Symbol RangeError Reflect Object.freeze Array.from Math.fround
      Promise.race Promise.prototype.finally Array.prototype.flat Uint8Array.from`.split(/\s+/);
    for (const name of missing) expect(await run(`typeof ${name}`), name).toBe("undefined");
  });

  for (const suite of [golden, operations, guest, family, adapter, examples]) {
    describe(suite.name, () => suite(strippedVm));
  }

  describe("after EspruinoTools' minifier", () => {
    const modules = { tcm: minified(BUNDLE) };
    operations({ ...strippedVm, start: (wire, clock) => strippedVm.start(wire, clock, modules) });
  });

  test.for([300, 2400, 115200])("the default timeouts suit %i baud", async (baudRate) => {
    const { run, simulator } = await wired(strippedVm, { saved: { baudRate } });
    await run(`var compass = require("tcm").connect(Serial2, { baudRate: ${baudRate} }); 0`);
    expectPose(await run("compass.configure({ firTaps: 16 }).then(() => compass.read())"));
    expect(simulator.settings.firTaps).toBe(16);
    expect((await run("compass.stats")).timeouts).toBe(0);
  });

  test.for([1, 2, 3])(
    "ten minutes of noise and brown-outs give no wrong value, seed %i",
    async (seed) => {
      const { board, run } = await connected(strippedVm, {
        seed,
        saved: { bigEndian: false, milOutput: true, firTaps: 4 },
        unsaved: { bigEndian: true, milOutput: false },
        faults: { flippedBits: 0.02, junk: 0.02, truncation: 0.02, brownOutEvery: 30e3 },
      });
      await run("compass.readings(keep, { onError() {} }); 0");
      await board.wait(600e3);
      const got = await run("got");
      expect(got.length).toBeGreaterThan(3000);
      got.forEach((reading) => expectPose(reading));
    },
  );
});
