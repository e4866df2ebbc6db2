import { connect } from "@tcm-compass/core";
import { Simulator, VirtualClock } from "@tcm-compass/simulator";
import { beforeAll, expect, it } from "vitest";
import { tcm } from "./cli.js";
import { runTcm, virtualModule } from "./in-process.js";
import { serveModule } from "./module.js";
import { CTRL_C, ENTER, startInTerminal } from "./terminal.js";

/** Of a module with calibrations saved in magnetic sets 2 and 5, the latter selected. */
let memory;

beforeAll(async () => {
  const clock = new VirtualClock();
  const simulator = new Simulator({ clock, hardIron: 8 });
  await clock.run(async () => {
    const compass = await connect(simulator.transport());
    for (const magCoeffSet of [2, 5]) await compass.calibrate({ magCoeffSet }).result;
    await compass.save();
    await compass.close();
  });
  memory = simulator.memory;
});

async function calibratedSets(port: string[], run = runTcm) {
  const { mag } = JSON.parse((await run(["coefficients", "list", "--json", ...port])).stdout);
  return mag.filter(({ calibrated }) => calibrated).map(({ set }) => set);
}

it("lists 8 magnetic and 3 accelerometer sets, and leaves the selection alone", async () => {
  const { simulator, port } = virtualModule({ memory });
  const before = simulator.settings;
  const { stdout } = await runTcm(["coefficients", "list", ...port]);
  expect(stdout.match(/^magnetic +\d +(user|factory)/gm)).toHaveLength(8);
  expect(stdout.match(/^accelerometer +\d +unknown/gm)).toHaveLength(3);
  expect(stdout).toMatch(/2 +user calibration\n.*5 +user calibration +selected\n/s);
  expect([simulator.settings, simulator.saveCount]).toEqual([before, 0]);
});

it("resets only the set named, and for good only with --save", async () => {
  const { simulator, port } = virtualModule({ memory });
  const reset = ["coefficients", "reset", "mag", "--set", "2", "--yes", ...port];
  expect((await runTcm(reset)).stdout).toMatch(/magnetic set 2.*Not saved/s);
  expect(await calibratedSets(port)).toEqual([5]);
  simulator.powerCycle();
  expect(await calibratedSets(port)).toEqual([2, 5]);
  await runTcm([...reset, "--save"]);
  simulator.powerCycle();
  expect([await calibratedSets(port), simulator.settings.magCoeffSet]).toEqual([[5], 5]);
});

it.each([
  ["Enter", ENTER, 1, [2, 5]],
  ["Ctrl-C", CTRL_C, 1, [2, 5]],
  ["y", "y", 0, [2]],
])("asks in a terminal, and is answered with %s", async (_, key, status, left) => {
  const { port } = await serveModule({ memory });
  const { waitFor, press, done } = startInTerminal(["coefficients", "reset", ...port]);
  await waitFor(/Erase any user calibration in magnetic set 5\?/);
  press(key);
  expect([await done, await calibratedSets(port, tcm)]).toEqual([status, left]);
});

it.each([
  ["reset", /Add --yes/],
  ["reset accel --set 3 --yes --model tcm-xb", /accelCoeffSet/],
])("refuses `%s` before it looks for a port", async (line, message) => {
  const stderr = expect.stringMatching(message);
  expect(await runTcm(["coefficients", ...line.split(" ")])).toMatchObject({ status: 2, stderr });
});
