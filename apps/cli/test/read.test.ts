import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { startTcm, tcm } from "./cli.js";
import { runTcm, virtualModule } from "./in-process.js";
import { serveModule } from "./module.js";
import { CTRL_C, ENTER, startInTerminal } from "./terminal.js";

const STILL = { pose: { heading: 90, pitch: 10, roll: -20 }, noise: 0 };
const TIME = String.raw`\d{4}-\d\d-\d\dT[\d:.]{12}Z`;

const near = (value: number) => expect.closeTo(value, 1);
const linesOf = (text: string) => text.trimEnd().split("\n");

describe("in a pipe", () => {
  it("prints a plain line for each reading", async () => {
    const { port } = await serveModule(STILL);
    const line = `${TIME}  heading   90.0° magnetic  pitch   10.0°  roll  -20.0°\n`;
    expect(await tcm(["read", "--count", "3", ...port])).toEqual({
      status: 0,
      stdout: expect.stringMatching(`^(${line}){3}$`),
      stderr: "",
    });
  });

  it.each(["poll", "continuous", "sync"])(
    "gives degrees in %s mode from a module left streaming little-endian mils",
    async (mode) => {
      const saved = { bigEndian: false, milOutput: true, firTaps: 4 };
      const { simulator, port } = virtualModule({ ...STILL, saved, start: "streaming" });
      const before = simulator.settings;
      const { stdout } = await runTcm(["read", "-n", "2", "-f", "jsonl", "--mode", mode, ...port]);
      const time = expect.stringMatching(TIME);
      const reading = { time, heading: near(90), pitch: near(10), roll: near(-20) };
      expect(linesOf(stdout).map((line) => JSON.parse(line))).toEqual([reading, reading]);
      expect([simulator.settings, simulator.saveCount]).toEqual([before, 0]);
    },
  );

  it("prints the chosen components as CSV, in mils, and says that north is true", async () => {
    const { port } = virtualModule({ ...STILL, saved: { declination: 45, trueNorth: true } });
    const args = ["-n", "1", "-f", "csv", "--mils", "-c", "Temperature,heading"];
    const { stdout, stderr } = await runTcm(["read", ...args, ...port]);
    const [header, row] = linesOf(stdout);
    expect(header).toBe("time,temperature,heading");
    expect(row.split(",").slice(1).map(Number)).toEqual([21.5, near(2400)]);
    expect(stderr).toMatch(/true north \(declination 45°\)/);
  });

  it("never rounds a heading up to 360, or a tilt to -0", async () => {
    const { port } = virtualModule({ pose: { heading: 359.98, pitch: -0.02 }, noise: 0 });
    const { stdout } = await runTcm(["read", "-n", "1", ...port]);
    expect(stdout).toMatch(/heading +0.0° magnetic +pitch +0.0°/);
  });

  it.each(["a closed pipe", "SIGINT", "SIGTERM"] as const)(
    "ends quietly on %s, and leaves the module as it was",
    async (cause) => {
      const { simulator, port } = await serveModule();
      const before = simulator.settings;
      const run = startTcm(["read", "--mode", "continuous", "--rate", "20", ...port]);
      await run.waitFor(/heading/);
      if (cause === "a closed pipe") run.child.stdout.destroy();
      else void run.stop(cause);
      expect(await run.done).toMatchObject({ status: 0, stderr: "" });
      expect([simulator.status.streaming, simulator.settings]).toEqual([false, before]);
    },
  );

  it("warns of a restart and reads on, but fails on an unplug", async () => {
    const { simulator, server, port } = await serveModule({ saved: { firTaps: 4 } });
    const run = startTcm(["read", ...port]);
    await run.waitFor(/heading/);
    simulator.powerCycle(200);
    await run.waitFor(/warning: No reading for [\d.]+ s/, "stderr");
    await server.unplug();
    const stderr = expect.stringMatching(/error: Lost tcp:/);
    expect(await run.done).toMatchObject({ status: 1, stderr });
  });

  it("warns that true north in mils may be wrong", async () => {
    const { port } = virtualModule({ saved: { milOutput: true, trueNorth: true } });
    expect((await runTcm(["read", "-n", "1", ...port])).stderr).toMatch(/mils and true north/);
  });
});

it("is one live display in a terminal, whatever keys are pressed", async () => {
  const { simulator, port } = await serveModule({ ...STILL, saved: { firTaps: 0 } });
  const { waitFor, press, screen, done } = startInTerminal(["read", ...port]);
  await waitFor(/magnetic north\n +Heading +90.0°.*\n +Pitch +10.0°.*\n +Roll +-20.0°/);
  press(`abc${ENTER}${ENTER}`);
  await waitFor(/Heading/);
  simulator.setPose({ heading: 200 });
  await waitFor(/Heading +200.0°/);
  press(CTRL_C);
  expect(await done).toBe(0);
  expect(screen().match(/TCM6 on|Heading/g)).toEqual(["TCM6 on", "Heading"]);
});

it("the demo shows a simulated module moving, then the command for a real one", async () => {
  const demo = fileURLToPath(new URL("../dist/demo.js", import.meta.url));
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [demo]);
  expect(stdout).toMatch(/simulated.*heading.*pitch.*roll.*npm run tcm -- read --port \S+/s);
  expect(new Set(stdout.match(/heading +[\d.]+/g)).size).toBeGreaterThan(5);
  expect(stderr).toBe("");
});
