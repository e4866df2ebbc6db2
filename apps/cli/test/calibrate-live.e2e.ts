import { expect, it } from "vitest";
import { startTcm, tcm } from "./cli.js";
import { serveModule } from "./module.js";
import { practice, QUICK } from "./practice.js";
import { startInTerminal } from "./terminal.js";

it("stops cleanly on Ctrl-C, and warns of an unknown model", async () => {
  const { simulator, port } = await serveModule(
    practice({
      saved: { firTaps: 4 },
      model: "targetpoint3",
      silentSettings: ["milOutput"],
      quirks: { firstCount: 1 },
    }),
  );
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
