import { describe, expect, it } from "vitest";
import { runTcm, virtualModule } from "./in-process.js";
import { practice, QUICK } from "./practice.js";

describe("tcm calibrate", () => {
  it("saves a pass into the chosen set, without the settings that it borrowed", async () => {
    const saved = { firTaps: 8, userCalNumPoints: 20, userCalAutoSampling: false };
    const { simulator, port } = virtualModule(practice({ saved }));
    const { status, stdout, stderr } = await runTcm([
      ...QUICK,
      ...port,
      "--set",
      "3",
      "--save",
      "--json",
    ]);
    expect(JSON.parse(stdout)).toMatchObject({
      passed: true,
      saved: true,
      magCoeffSet: 3,
      taken: 4,
    });
    expect(stderr).toMatch(/no earlier calibration.*stand-in.*Pose 1: .*Point 4 of 4/s);
    expect(stderr).not.toContain("\x1b");
    expect([status, simulator.saveCount]).toEqual([0, 1]);
    expect(simulator.memory.settings).toMatchObject({ ...saved, magCoeffSet: 3 });

    const listed = await runTcm(["coefficients", "list", ...port]);
    expect(listed.stdout).toMatch(/magnetic +3 +user calibration +selected/);
    const reset = await runTcm(["coefficients", "reset", "--yes", ...port]);
    expect(reset.stdout).toMatch(/magnetic set 3.*Not saved/s);
    const { mag } = JSON.parse((await runTcm(["coefficients", "list", "--json", ...port])).stdout);
    expect(mag[3]).toEqual({ set: 3, selected: true, calibrated: false });
    expect(simulator.saveCount).toBe(1);
  });

  it("never saves a failure, and says how to get the old coefficients back", async () => {
    const { simulator, port } = virtualModule(practice({ operator: "flat" }));
    const { status, stdout } = await runTcm([...QUICK, ...port, "--save"]);
    expect(stdout).toMatch(/calibration failed.*Tilt further.*off and on/s);
    expect([status, simulator.saveCount]).toEqual([1, 0]);
  });
});

it.each([
  ["calibrate --points 9", /10 to 32 points/],
  ["calibrate --method accel --set 3 --model tcm-xb", /accelCoeffSet/],
  ["calibrate --method 2d --tilt 10", /0 to 5°/],
  ["calibrate --tilt 10", /--tilt is for/],
  ["calibrate --accel-set 1", /--accel-set is for/],
])("refuses `%s` before it looks for a port", async (command, message) => {
  expect(await runTcm(command.split(" "))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
