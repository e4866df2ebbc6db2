import { expect, it } from "vitest";
import { tcm } from "./cli.js";
import { runTcm, virtualModule } from "./in-process.js";
import { serveModule } from "./module.js";

it.each([{}, { silentPowerDown: true, junkOnWake: true, swallowsFirstCommand: true }])(
  "sleep leaves the module asleep, and wake wakes it, with quirks %j",
  async (quirks) => {
    const { simulator, port } = virtualModule({ quirks });
    expect((await runTcm(["sleep", ...port])).status).toBe(0);
    expect(simulator.status.power).toBe("asleep");
    expect((await runTcm(["wake", ...port])).status).toBe(0);
    expect([simulator.status.power, simulator.saveCount]).toEqual(["awake", 0]);
  },
);

it.each(["streaming", "calibrating"] as const)("wake stops a module left %s", async (start) => {
  const { simulator, port } = await serveModule({ start, operator: "none" });
  expect(simulator.status[start]).toBe(true);
  await tcm(["wake", ...port]);
  expect(simulator.status[start]).toBe(false);
});
