import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchDirectory, startTcm } from "./cli.js";
import { runTcm, virtualModule } from "./in-process.js";
import { serveModule } from "./module.js";

it("gives advice and a command for each warning, and exits 0", async () => {
  const { port } = virtualModule({ saved: { trueNorth: true } });
  const { status, stdout, stderr } = await runTcm(["doctor", ...port]);
  expect(stdout).toMatch(/Link: \d+ frames.*Sample rate: [\d.]+.*Gravity: 1.000 g/s);
  expect(stdout).toMatch(/^warning +North.*pass for true.*Try: tcm declination/ms);
  expect(stdout).toMatch(/^warning +Calibration.*Try: tcm calibrate/ms);
  expect([status, stderr]).toEqual([0, ""]);
});

it("exits 1 for a problem", async () => {
  const { port } = virtualModule({ hardIron: [200, 0, 0] });
  const { status, stdout } = await runTcm(["doctor", "--json", ...port]);
  const { level, findings } = JSON.parse(stdout);
  expect(findings).toContainEqual(expect.objectContaining({ id: "field", level: "problem" }));
  expect([status, level]).toEqual([1, "problem"]);
});

it("probes into one file, saves nothing and restores all", { timeout: 180_000 }, async () => {
  const { simulator, port } = virtualModule({
    saved: { declination: 5, mountingRef: "std-180", firTaps: 8 },
    quirks: { answersSerialNumber: true },
  });
  const before = simulator.settings;
  const path = join(scratchDirectory(), "probe.json");
  const { status, stdout } = await runTcm(["doctor", "--probe", "--output", path, ...port]);
  expect(stdout).toMatch(/serial number\? yes.*Nothing was saved. Every setting reads as/s);
  const { format, probe } = JSON.parse(readFileSync(path, "utf8"));
  expect([format, probe.format, probe.unrestored]).toEqual(["tcm-doctor", "tcm-probe", []]);
  expect(probe.checks[0].traffic[0]).toMatchObject({ direction: "sent" });
  expect([status, simulator.settings, simulator.saveCount]).toEqual([0, before, 0]);
});

it("restores the settings, and leaves no file, when a probe is stopped", async () => {
  const { simulator, port } = await serveModule({ saved: { declination: 5 } });
  const before = simulator.settings;
  const path = join(scratchDirectory(), "probe.json");
  const run = startTcm(["doctor", "--probe", "--verbose", "--output", path, ...port]);
  await run.waitFor(/Probing: identity/, "stderr");
  expect(simulator.settings).not.toEqual(before);
  const { status } = await run.stop();
  expect([status, simulator.settings, existsSync(path)]).toEqual([130, before, false]);
});

it("never overwrites a report", async () => {
  const path = join(scratchDirectory(), "probe.json");
  writeFileSync(path, "earlier");
  const { status, stderr } = await runTcm(["doctor", "--port", "sim", "--output", path]);
  expect(stderr).toMatch(/probe.json: it exists already/);
  expect([status, readFileSync(path, "utf8")]).toEqual([1, "earlier"]);
});
