import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchDirectory, startTcm } from "./cli.js";
import { runTcm, stillModule } from "./in-process.js";
import { serveModule } from "./serve.js";

/** On a module that heads 90° and adds 10° for true north, the correction adds 2° + 15°. */
async function rig(
  module = { mountingRef: "std-0", magCoeffSet: 0 },
  unsaved = {},
  start = stillModule,
) {
  const cwd = scratchDirectory();
  const coefficients = { A: 2, B: 15, C: 8, D: 0, E: 0 };
  const file = { format: "tcm-deviation", version: 1, coefficients, module };
  writeFileSync(join(cwd, "d.json"), JSON.stringify(file));
  const saved = { firTaps: 0, trueNorth: true, declination: 10 };
  const { simulator, port } = await start({ pose: { heading: 90 }, saved, unsaved });
  const flags = [...port, "--deviation", "d.json"];
  const once = (...args: string[]) => runTcm([...args, ...flags, "--count", "1"], { cwd });
  return { cwd, simulator, flags, once };
}

it("corrects what read shows and log records, in mils too", async () => {
  const { cwd, once } = await rig();
  expect((await once("read")).stdout).toMatch(/heading +117.0° true/);
  await once("log", "h.jsonl", "--mils");
  expect(JSON.parse(readFileSync(join(cwd, "h.jsonl"), "utf8").split("\n")[1])).toMatchObject({
    heading: expect.closeTo(2080, 1),
    moduleHeading: expect.closeTo(1777.8, 1),
  });
});

it("corrects every format of the bridge, and its log keeps both headings", async () => {
  const { cwd, once } = await rig();
  const sent = async (...args: string[]) => (await once("bridge", "--format", ...args)).stdout;
  expect(await sent("nmea", "--log", "h.csv")).toMatch(/HDG,107.0,,,10.0,E.*HDT,117.0,T/s);
  expect(readFileSync(join(cwd, "h.csv"), "utf8")).toMatch(/moduleHeading_deg.*Z,117,.*,100,true/s);
  expect(JSON.parse(await sent("jsonl")).heading).toBeCloseTo(117);
  expect(await sent("signalk")).toMatch(/headingTrue","value":2.042/);
  const ros = (await sent("ros")).trim().split("\n").map(JSON.parse);
  const [imu, mag] = ros.filter(({ op }) => op === "publish").map(({ msg }) => msg);
  // ROS counts from east, to the left.
  expect((360 / Math.PI) * Math.atan(imu.orientation.z / imu.orientation.w)).toBeCloseTo(-27);
  expect(mag.magnetic_field.y).toBeGreaterThan(0);
});

it("refuses a correction for another mounting before any heading", async () => {
  const { cwd, once } = await rig({ mountingRef: "std-90", magCoeffSet: 0 });
  const refused = {
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/d.json.*mounting "std-90"/),
  };
  for (const args of [["read"], ["bridge"], ["log", "h.csv"]]) {
    expect(await once(...args)).toMatchObject(refused);
  }
  expect(existsSync(join(cwd, "h.csv"))).toBe(false);
});

it("stops when a restart brings back another coefficient set", async () => {
  const { cwd, simulator, flags } = await rig(
    { mountingRef: "std-0", magCoeffSet: 1 },
    { magCoeffSet: 1 },
    serveModule,
  );
  const bridge = startTcm(["bridge", ...flags], { cwd });
  await bridge.waitFor(/HDT,117.0/);
  simulator.powerCycle();
  expect(await bridge.done).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/coefficient set "1", but this module's is "0"/),
  });
});
