import { describe, expect, it } from "vitest";
import { startTcm } from "./cli.js";
import { runTcm, virtualModule } from "./in-process.js";
import { serveModule } from "./module.js";
import { practice, QUICK } from "./practice.js";

describe("tcm calibrate", () => {
  it("saves on a little-endian module whose taps are garbled, and leaves them so", async () => {
    const { simulator, port } = virtualModule(practice({ garbledTaps: true }));
    const { taps } = simulator.snapshot();
    const { status, stderr } = await runTcm([...QUICK, ...port, "--save"]);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/warning: The filter's taps sum/)]);
    expect(simulator.saveCount).toBe(1);
    for (const found of [simulator.snapshot(), simulator.snapshot("saved")]) {
      expect(found).toMatchObject({ taps, settings: { bigEndian: false } });
    }
  });

  it("advises no save after a failed restore", async () => {
    const { simulator, port } = await serveModule(
      practice({
        saved: { firTaps: 4 },
        quirks: { scoreTime: 1000 },
      }),
    );
    const run = startTcm([...QUICK, ...port, "--timeout", "100ms"]);
    await run.waitFor(/Point 4 of 4/, "stderr");
    simulator.setFaults({ lostCommands: 1 });
    const { status, stdout, stderr } = await run.done;
    expect(stdout).toMatch(/calibration passed/);
    expect(stderr).toMatch(/Do not save, since .*firTaps.* could not be put back/);
    expect([status, (stdout + stderr).includes("config save")]).toEqual([1, false]);
  });
});

it.each([
  ["calibrate --model prime --method 2d", 1, /The Prime has no 2d calibration/],
  ["calibrate --model trax2 --points 19", 2, /10 to 18 points/],
  ["coefficients copy --to 0 --yes --port sim --model trax2", 2, /set 0 onto itself/],
  ["coefficients copy --to 1 --yes --port sim", 1, /The TCM XB has no way to copy/],
  ["coefficients reset --yes --port sim --model prime", 0, /^$/],
])("`%s` ends with status %i", async (command, status, message) => {
  const stderr = expect.stringMatching(message);
  expect(await runTcm(command.split(" "))).toMatchObject({ status, stderr });
});

it("copies a TRAX2's set for good", async () => {
  const { simulator, port } = virtualModule(practice({ model: "trax2" }));
  const copy = ["coefficients", "copy", "accel", "--from", "7", "--to", "4", "--yes", "--save"];
  const { stdout, stderr } = await runTcm([...copy, ...port, "--verbose"]);
  expect(stderr).toContain("> 00 07 2b 01 74 ");
  expect(stdout).toBe("Copied accelerometer set 7 to set 4.\nSaved.\n");
  expect(simulator.saveCount).toBe(1);
});
