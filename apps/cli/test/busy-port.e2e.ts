import { closeSync, constants, openSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { holdPort, needsLinux } from "@tcm-compass/fixtures/posix";
import { expect, it, onTestFinished, vi } from "vitest";
import { describePort } from "../../studio/src/relay/describe.js";
import { RelayTransport } from "../../studio/src/relay/transport.js";
import { scratchDirectory, startTcm, tcm } from "./cli.js";
import { standInForBrowser } from "./relay-rig.js";

/** A simulated module in a process of its own, so that only that has the pty's other end. */
async function simulate() {
  needsLinux("/proc");
  const run = startTcm(["simulate"]);
  const [, path] = await run.waitFor(/^(.+)\n/);
  return { path: path!, stop: run.stop };
}

it.each([
  ["the module's port", (path: string) => ["--port", path]],
  ["a serial target", (path: string) => ["--port", "sim", "--to", path]],
])("refuses %s that another program has, unless told to share it", async (_, use) => {
  const { path } = await simulate();
  await holdPort(path);
  const command = ["bridge", "--count", "1", ...use(path)];
  expect(await tcm(command)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/in use by nav-daemon .*--share-port/),
  });
  expect(await tcm([...command, "--share-port"])).toMatchObject({ status: 0 });
});

it("tells a page of the relay who has the port", async () => {
  const { path } = await simulate();
  await holdPort(path);
  const run = startTcm(["studio", "--port", path, "--listen", "0"]);
  const [, address, key] = await run.waitFor(/^(http.*)#key=(\w+)\n/);
  standInForBrowser();
  onTestFinished(() => void vi.unstubAllGlobals());
  const access = { url: new URL("port", address), key: key! };
  const page = new RelayTransport(access, await describePort(access));
  await expect(page.open({ data() {}, lost() {} }, 38400)).rejects.toMatchObject({
    code: "PORT_BUSY",
    message: expect.stringContaining("nav-daemon"),
  });
});

it("does not count its own parent", async () => {
  const { path } = await simulate();
  const descriptor = openSync(path, constants.O_RDWR | constants.O_NOCTTY);
  onTestFinished(() => closeSync(descriptor));
  expect(await tcm(["read", "--port", path, "--count", "1"])).toMatchObject({ status: 0 });
});

it("says who took the port during an outage, and goes on once it is free", async () => {
  const [first, second] = [await simulate(), await simulate()];
  const link = join(scratchDirectory(), "compass");
  symlinkSync(first.path, link);
  const run = startTcm(["bridge", "--port", link]);
  await run.waitFor(/HCHDG/);
  const holder = await holdPort(second.path);
  symlinkSync(second.path, `${link}.new`);
  renameSync(`${link}.new`, link);
  await first.stop();
  await run.waitFor(/warning: .*in use by nav-daemon/, "stderr");
  run.output.stdout = "";
  await holder.release();
  await run.waitFor(/HCHDG/);
  expect(run.output.stderr.match(/in use by/g)).toHaveLength(1);
});
