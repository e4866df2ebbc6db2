import { MODELS } from "@tcm-compass/core";
import { FAMILY_GOLDEN } from "@tcm-compass/fixtures";
import { expect, test } from "vitest";
import type { Platform } from "../support/board.js";
import { connected, POSE } from "../support/rig.js";

const QUICK = { saved: { firTaps: 0 } };

function closeTo(value) {
  if (typeof value === "number") return expect.closeTo(value, 3);
  if (typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, closeTo(item)]));
}

/** Every model, through the build's own copy of the tables. */
export function family(platform: Platform): void {
  test.for(Object.keys(MODELS))("knows a %s, and reads all that it has", async (model) => {
    const { run, simulator } = await connected(platform, { ...QUICK, model });
    const found = simulator.snapshot();
    const { components } = MODELS[model];
    const reading = await run(`compass.read(${JSON.stringify(components)})`);
    expect(Object.keys(reading).sort()).toEqual([...components, "time"].sort());
    expect(reading.heading).toBeCloseTo(POSE.heading, 1);
    // The simulator's unknown model answers as an XB does.
    expect(await run("compass.info.model")).toBe(model === "unknown" ? "tcm-xb" : model);
    await run("compass.close()");
    expect(simulator.snapshot()).toEqual(found);
  });

  test("streams a TRAX2's heading status", async () => {
    const { run, until, simulator } = await connected(platform, { ...QUICK, model: "trax2" });
    await run('compass.readings(keep, { rate: 5, components: ["heading", "headingStatus"] }); 0');
    await until("got.some(reading => reading.headingStatus === 1)");
    await run("got = []");
    simulator.addMagnet([0, 25, 0], "earth");
    await until("got.some(reading => reading.headingStatus === 3)");
    expect(await run("typeof compass.info.serialNumber")).toBe("number");
  });

  test("reads the captured readings of a TRAX and a TRAX2", async () => {
    const { run, replies } = await connected(platform, { ...QUICK, model: "trax2" });
    await run("compass.read()");
    const captured = FAMILY_GOLDEN.filter(({ expected }) => expected.frame === "kGetDataResp");
    for (const { hex, expected } of captured) {
      replies.set("000504bf71", hex);
      const reading = await run(`compass.read(${JSON.stringify(Object.keys(expected.reading))})`);
      expect(reading).toMatchObject(closeTo(expected.reading));
    }
    expect(captured.length).toBeGreaterThan(4);
  });

  test("refuses what a model lacks, and a value outside its range, before sending it", async () => {
    const { run, writes } = await connected(platform, { ...QUICK, model: "prime" });
    await run("compass.wake()");
    const before = writes.length;
    for (const [call, code] of [
      ['read(["temperature"])', "UNSUPPORTED"],
      ['readings(keep, { components: ["gyroX"] })', "UNSUPPORTED"],
      ["syncRead()", "UNSUPPORTED"],
      ["configure({ milOutput: true })", "UNSUPPORTED"],
      ['calibrate({ method: "2d" })', "UNSUPPORTED"],
      ["configure({ userCalNumPoints: 11 })", "INVALID_VALUE"],
    ]) {
      await expect(run(`compass.${call}`), call).rejects.toMatchObject({ code });
    }
    expect(writes).toHaveLength(before);
  });

  test.for([
    ["trax2", "score"],
    ["prime", "coverageScore"],
  ])("calibrates a %s, and puts its settings back", async ([model, layout]) => {
    const options = { ...QUICK, model, hardIron: 20, operator: "careful" };
    const { run, simulator } = await connected(platform, options);
    const found = simulator.settings;
    const result = await run("compass.calibrate().result");
    expect(Object.keys(result).sort()).toEqual(["aborted", "count", "method", layout].sort());
    expect(result.aborted).toBe(false);
    expect(simulator.settings).toEqual(found);
  });
}
