import { describe, expect, it } from "vitest";
import { startTcm, tcm } from "./cli.js";
import { serveModule } from "./module.js";
import { startInTerminal } from "./terminal.js";

/** The shortest calibration there is, since these run in real time. */
const QUICK = ["calibrate", "--method", "hard-iron", "--points", "4"];

function module({ quirks = {}, ...options } = {}) {
  return serveModule({ hardIron: 8, pace: 0, quirks: { scoreTime: 0, ...quirks }, ...options });
}

describe("tcm calibrate", () => {
  it("saves a pass into the chosen set, without the settings that it borrowed", async () => {
    const saved = { firTaps: 8, userCalNumPoints: 20, userCalAutoSampling: false };
    const { simulator, port } = await module({ saved });
    const { status, stdout, stderr } = await tcm([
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

    const listed = await tcm(["coefficients", "list", ...port]);
    expect(listed.stdout).toMatch(/magnetic +3 +user calibration +selected/);
    const reset = await tcm(["coefficients", "reset", "--yes", ...port]);
    expect(reset.stdout).toMatch(/magnetic set 3.*Not saved/s);
    const { mag } = JSON.parse((await tcm(["coefficients", "list", "--json", ...port])).stdout);
    expect(mag[3]).toEqual({ set: 3, selected: true, calibrated: false });
    expect(simulator.saveCount).toBe(1);
  });

  it("never saves a failure, and says how to get the old coefficients back", async () => {
    const { simulator, port } = await module({ operator: "flat" });
    const { status, stdout } = await tcm([...QUICK, ...port, "--save"]);
    expect(stdout).toMatch(/calibration failed.*Tilt further.*off and on/s);
    expect([status, simulator.saveCount]).toEqual([1, 0]);
  });

  it("stops cleanly on Ctrl-C, and warns of an unknown model", async () => {
    const { simulator, port } = await module({
      saved: { firTaps: 4 },
      model: "targetpoint3",
      silentSettings: ["milOutput"],
      quirks: { firstCount: 1 },
    });
    const before = simulator.settings;
    const run = startTcm(["calibrate", ...port, "--set", "2", "--manual", "--save"]);
    await run.waitFor(/Point 1 of 12/, "stderr");
    const { status, stdout, stderr } = await run.stop();
    expect(stderr).toMatch(/warning: .*not judged.*--model/);
    expect(stdout).toMatch(/stopped after 1 point\..*off and on/s);
    expect([status, simulator.saveCount, simulator.status.calibrating]).toEqual([1, 0, false]);
    expect(simulator.settings).toEqual(before);
  });

  it("coaches in a terminal, with a bell for each point", async () => {
    const { waitFor, bells, screen, done } = startInTerminal([...QUICK, "--port", "sim"]);
    await waitFor(/Points +●+○+ \d of 4.*Target +heading.*Now +heading.*^> \w+/ms);
    expect([await done, bells()]).toEqual([0, 4]);
    expect(screen()).toMatch(/Magnetic score .* ok .*calibration passed/s);
    expect(screen()).not.toContain("Target");
  });

  it("runs through on sim, also in manual mode with no terminal", async () => {
    const { status, stdout } = await tcm([...QUICK, "--port", "sim", "--manual"]);
    expect(stdout).toMatch(/calibration passed.*not saved/s);
    expect(status).toBe(0);
  });
});

it.each([
  ["calibrate --points 9", /10 to 32 points/],
  ["calibrate --method accel --set 3 --model tcm-xb", /accelCoeffSet/],
  ["calibrate --method 2d --tilt 10", /0 to 5°/],
  ["calibrate --tilt 10", /--tilt is for/],
  ["calibrate --accel-set 1", /--accel-set is for/],
])("refuses `%s` before it looks for a port", async (command, message) => {
  expect(await tcm(command.split(" "))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
