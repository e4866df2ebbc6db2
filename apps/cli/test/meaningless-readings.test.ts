import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratchDirectory, startTcm } from "./cli.js";
import { runTcm, stillModule } from "./in-process.js";
import { serveModule } from "./serve.js";

const pose = { heading: 90, pitch: 10, roll: 20 };

describe.each(["read", "log"])("tcm %s", (command) => {
  it.each([
    ["compass", "heading,gyroZ", true],
    ["compass", "heading", false],
    ["ahrs", "heading,gyroZ", false],
  ])("in %s mode, asked for %s, warns of the gyros: %s", async (functionalMode, list, warns) => {
    const { port } = stillModule({ model: "trax2", saved: { functionalMode, firTaps: 0 } });
    const file = command === "log" ? [join(scratchDirectory(), "log.csv")] : [];
    const { status, stderr } = await runTcm([command, ...file, ...port, "-n", "1", "-c", list]);
    expect([status, stderr.includes("warning: In compass mode the gyros")]).toEqual([0, warns]);
  });
});

describe("tcm bridge with garbled taps", () => {
  async function bridge(module: object, ...args: string[]) {
    const { port } = stillModule({ garbledTaps: true, pose, ...module });
    return runTcm(["bridge", ...port, "--count", "2", ...args]);
  }

  it("sends no angle, and blames the taps alone", async () => {
    const { stdout, stderr } = await bridge({}, "--sentences", "all", "--watch-field");
    expect(stdout).toMatch(/^(\$HCTHS,,V\*..\r\n){2}$/);
    expect(stderr.match(/warning: .*/g)).toEqual([
      expect.stringContaining("Readings are withheld. The filter's taps sum to"),
    ]);
  });

  it("passes AHRS mode, which does not use the filter", async () => {
    const { stdout, stderr } = await bridge({ model: "trax2" }, "--format", "jsonl");
    expect(JSON.parse(stdout.split("\n")[0]).pitch).toBeCloseTo(10, 0);
    expect(stderr).toMatch(/warning: The filter's taps/);
  });

  it("begins to withhold when a restart brings them back", async () => {
    const { simulator, port } = await serveModule({
      garbledTaps: true,
      unsaved: { firTaps: 0 },
      pose,
    });
    const run = startTcm(["bridge", ...port, "--format", "jsonl"]);
    await run.waitFor(/"pitch":\d/);
    simulator.powerCycle();
    await run.waitFor(/Readings are withheld/, "stderr");
    await run.waitFor(/"pitch":null(?!.*outage).*\n/);
    const { stdout } = await run.stop("SIGKILL");
    expect(stdout).not.toMatch(/"pitch":0[,}]/);
  });
});
