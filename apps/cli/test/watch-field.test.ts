import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchDirectory, startTcm, tcm } from "./cli.js";
import { runTcm, virtualModule } from "./in-process.js";
import { serveModule } from "./module.js";

const SYDNEY = { latitude: -33.9, longitude: 151.2 };

it("marks the rows while a thruster runs, and again in a replay", async () => {
  const { simulator, port } = await serveModule({ saved: { firTaps: 0 } });
  const capture = join(scratchDirectory(), "capture.txt");
  const read = ["read", "--watch-field", "--format", "csv", "--components", "heading"];
  const run = startTcm([...read, ...port, "--capture", capture]);
  await run.waitFor(/first 3 s/, "stderr");
  simulator.addMagnet([0, 4, 3]);
  await run.waitFor(/(,true\n.*){2}/);
  const { stdout, stderr } = await run.stop();
  expect(stdout).toMatch(/^time,heading,disturbed\n(.*,false\n)+(.*,true\n)+$/);
  expect(stderr.match(/field is disturbed/g)).toHaveLength(1);

  const replay = await tcm([...read, "--port", `replay:${capture}`, "--rate", "32"]);
  expect(replay.stdout).toMatch(/^time,heading,disturbed\n(.*,false\n)+(.*,true\n)+$/);
});

it("logs against a place from the first row, and keeps watched rows apart from others", async () => {
  const { simulator, port } = virtualModule({ place: SYDNEY, saved: { firTaps: 0 } });
  const path = join(scratchDirectory(), "log.csv");
  const log = ["log", path, ...port, "--count", "1", "--components", "heading"];
  await runTcm([...log, "--place", "-33.9,151.2"]);
  simulator.addMagnet([4, 3, 0]);
  await runTcm([...log, "--place", "33°54'S 151°12'E"]);
  expect(await runTcm(log)).toMatchObject({ status: 1, stderr: expect.stringMatching(/header/) });
  const lines = readFileSync(path, "utf8").trimEnd().split("\n");
  expect(lines.map((line) => line.split(",")[2])).toEqual(["disturbed", "false", "true"]);
});

it("refuses a bad place before it writes anything", async () => {
  const path = join(scratchDirectory(), "log.csv");
  const { status, stderr } = await runTcm(["log", path, "--port", "sim", "--place", "151.2,-33.9"]);
  expect([status, existsSync(path)]).toEqual([2, false]);
  expect(stderr).toContain("not a latitude");
});
