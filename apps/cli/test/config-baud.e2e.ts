import { needsLinux } from "@tcm-compass/fixtures/posix";
import { expect, it } from "vitest";
import { startTcm, tcm } from "./cli.js";

it("config set explains a change of baud rate, which the next command finds", async () => {
  needsLinux("a pty that shows its baud rate");
  const module = startTcm(["simulate"]);
  const [, pty] = await module.waitFor(/^(.+)\n/);
  const port = ["--port", pty];
  const rate = async () => JSON.parse((await tcm(["info", "--json", ...port])).stdout).baudRate;
  const { stdout } = await tcm(["config", "set", "baudRate=115200", "--save", ...port]);
  expect(stdout).toMatch(/until you switch it off and on.*finds it at 115200/s);
  expect(await rate()).toBe(38400);
  module.child.kill("SIGUSR2");
  await module.waitFor(/Power cycled/, "stderr");
  expect(await rate()).toBe(115200);
  const stale = await tcm(["info", "--baud", "38400", ...port]);
  expect(stale).toMatchObject({ status: 1, stderr: expect.stringMatching(/Without --baud/) });
  await module.stop();
});
