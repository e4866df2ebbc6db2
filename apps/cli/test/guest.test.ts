import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { AnySimulatorOptions } from "@tcm-compass/simulator";
import { expect, it } from "vitest";
import { scratchDirectory, startTcm } from "./cli.js";
import { runTcm, stillModule } from "./in-process.js";
import { eventually, serveModule } from "./serve.js";

const QUICK: AnySimulatorOptions = { saved: { firTaps: 0 } };
const STREAM = { components: ["roll", "magX", "heading"], streaming: true } as const;

it("shows the list and the stream as found, and only wake stops the stream", async () => {
  const { simulator, port } = stillModule({ ...QUICK, savedOutput: STREAM });
  const before = simulator.snapshot("live");
  const info = await runTcm(["info", ...port]);
  expect(info.stdout).toMatch(/^Model +TCM XB$.*^Output +roll, magX, heading; streaming$/ms);
  expect(simulator.snapshot("live")).toEqual(before);

  const woken = await runTcm(["wake", ...port]);
  expect(woken.stderr).toContain("tcm config output --stream");
  expect(simulator.snapshot("live")).toEqual({ ...before, streaming: false });
});

it("sets the list and the stream on purpose, and says what is known of saving them", async () => {
  const { simulator, port } = stillModule({ ...QUICK, quirks: { savesStreaming: true } });
  const set = await runTcm(["config", "output", "-c", "pitch,5", "--stream", "--save", ...port]);
  expect(set.stdout).toMatch(/heading,pitch,roll +-> +pitch,heading.*Saved.*not known.*TCM XB/s);
  expect(simulator.snapshot("saved")).toMatchObject({
    componentIds: [24, 5],
    streaming: true,
    settings: { acquisitionMode: "continuous" },
  });

  const stop = await runTcm(["config", "output", "--no-stream", ...port]);
  expect(stop.stdout).toContain("Not saved");
  expect(simulator.snapshot("live")).toMatchObject({
    componentIds: [24, 5],
    streaming: false,
    settings: { acquisitionMode: "poll" },
  });
});

it("refuses a component that the model lacks before it changes the mode", async () => {
  const { simulator, port } = stillModule(QUICK);
  const before = simulator.snapshot("live");
  const { status, stderr } = await runTcm(["config", "output", "-c", "gyroZ", "--stream", ...port]);
  expect([status, stderr]).toEqual([1, "error: The TCM XB has no gyroZ\n"]);
  expect(simulator.snapshot("live")).toEqual(before);
});

it("clones the output only if it was exported", async () => {
  const from = stillModule({ ...QUICK, savedOutput: STREAM });
  const to = stillModule(QUICK);
  const plain = JSON.parse((await runTcm(["config", "export", ...from.port])).stdout);
  expect([plain.version, plain.output]).toEqual([1, undefined]);
  const { stdout: input } = await runTcm(["config", "export", "--with-output", ...from.port]);
  await runTcm(["config", "apply", "-", ...to.port], { input });
  expect(to.simulator.snapshot("live")).toEqual(from.simulator.snapshot("live"));
});

it("warns of garbled taps when reading, logging and bridging, and leaves them be", async () => {
  const path = join(scratchDirectory(), "log.csv");
  const runs = [["read"], ["log", path], ["bridge"]].map(async (command) => {
    const { simulator, port } = stillModule({ garbledTaps: true, saved: { firTaps: 4 } });
    const before = simulator.snapshot("live");
    const { stderr } = await runTcm([...command, "--count", "1", ...port]);
    expect(stderr).toMatch(/^warning: .*The filter's taps sum to \S+, not 1/m);
    expect(simulator.snapshot("live")).toEqual(before);
  });
  await Promise.all(runs);
  expect(readFileSync(path, "utf8").split("\n")).toHaveLength(3);
});

it("warns, and advises no save, when Ctrl-C cannot hand the module back", async () => {
  const { simulator, port } = await serveModule({ ...QUICK, savedOutput: STREAM });
  const run = startTcm(["read", "--rate", "0.01", ...port]);
  await eventually(() => expect(run.output.stdout).toContain("heading"));
  simulator.setFaults({ lostCommands: 1 });
  const { status, stderr } = await run.stop();
  expect(stderr).toMatch(/Do not save, since .*the component list and the stream could not be/);
  expect(status).toBe(1);
});
