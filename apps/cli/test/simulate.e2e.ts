import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { needsLinux, needsPosix } from "@tcm-compass/fixtures/posix";
import { connect } from "@tcm-compass/node";
import { FAULTS, QUIRKS, SCENE } from "@tcm-compass/simulator/switches";
import { expect, it, onTestFinished } from "vitest";
import { scratchDirectory, startTcm, tcm } from "./cli.js";
import { eventually } from "./serve.js";

async function simulate(...args: string[]) {
  const run = startTcm(["simulate", ...args]);
  const [, address] = await run.waitFor(/^(.+)\n/);
  return { ...run, address: address! };
}

async function open(address: string, options = {}) {
  const compass = await connect(address, options);
  onTestFinished(() => compass.close());
  return compass;
}

it("serves a pty named by its first line, and removes it on Ctrl-C", async () => {
  needsLinux("a pty that shows its baud rate");
  const { address, stop } = await simulate(
    ...["--pose", "90,-10", "--noise", "0", "--baud", "9600", "--type", "TCTA"],
    ...["--start", "streaming", "--poll-flag", "0", "--set", "bigEndian=false", "milOutput=true"],
  );
  const compass = await open(address);
  expect(compass.info).toMatchObject({
    type: "TCTA",
    baudRate: 9600,
    bigEndian: false,
    milOutput: true,
  });
  expect(await compass.read()).toMatchObject({
    heading: expect.closeTo(90),
    pitch: expect.closeTo(-10),
  });
  await compass.close();
  expect(await stop()).toMatchObject({ status: 0, stdout: `${address}\n` });
  expect(existsSync(address)).toBe(false);
});

it("keeps only what was saved, over a power cycle and over a restart", async () => {
  const args = ["--listen", "0", "--state", join(scratchDirectory(), "module.json")];
  const first = await simulate(...args, "--cycle-on-enter");
  expect(first.address).toMatch(/^tcp:\/\/127\.0\.0\.1:\d+$/);
  const compass = await open(first.address);
  await compass.configure({ declination: 4.5, baudRate: 19200 });
  await compass.save();
  await compass.configure({ trueNorth: true });
  await compass.close();
  first.child.stdin.write("\r\n");
  await first.waitFor(/Power cycled.*19200/, "stderr");
  await first.stop("SIGKILL");
  const again = await open((await simulate(...args)).address);
  expect(await again.settings()).toMatchObject({ declination: 4.5, trueNorth: false });
});

it("unplugs and comes back under the name given", async () => {
  needsPosix("a pty");
  const link = join(scratchDirectory(), "compass");
  const { address, waitFor } = await simulate("--link", link, "--unplug-every", "2500");
  expect(address).toBe(link);
  await waitFor(/Plugged in/, "stderr");
  // On a busy machine the next unplugging may come before the first answer.
  const compass = await eventually(() => open(link, { reconnect: true, baudRate: 38400 }));
  expect(await new Promise((resolve) => compass.on("disconnect", resolve))).toMatchObject({
    code: "DISCONNECTED",
  });
});

it("has a flag for every switch", async () => {
  const { stdout } = await tcm(["simulate", "--help"]);
  const flags = [...stdout.matchAll(/^ {2}--([\w-]+)/gm)].map(([, flag]) =>
    flag!.replaceAll("-", ""),
  );
  const names = Object.keys({ ...SCENE, ...FAULTS, ...QUIRKS }).map((name) => name.toLowerCase());
  expect(flags).toEqual(expect.arrayContaining(names));
  expect(new Set(flags).size).toBe(flags.length);
});

it.each([
  [["--junk", "2"], "from 0 to 1"],
  [["--type", "TCM"], "4 characters"],
  [["--place", "95,0"], "not a latitude"],
  [["--pose", "north"], "heading,pitch,roll"],
  [["--set", "firTaps=5"], "firTaps"],
  [["--port", "4001"], "--listen"],
])("refuses %j as wrong usage", async (args, reason) => {
  expect(await tcm(["simulate", ...args])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(reason),
  });
});

it("fails on a state file that it cannot use, and leaves it as it is", async () => {
  const path = join(scratchDirectory(), "notes.txt");
  writeFileSync(path, "my notes");
  for (const state of [path, join(`${path}.d`, "state.json")]) {
    const { status, stderr } = await tcm(["simulate", "--listen", "0", "--state", state]);
    expect([status, stderr]).toEqual([1, expect.stringContaining(state)]);
  }
  expect(readFileSync(path, "utf8")).toBe("my notes");
});

it("plays a model with the list and stream that its owner saved, and fewer settings", async () => {
  const { address } = await simulate(
    ...["--listen", "0", "--model", "trax2", "--start", "streaming", "--saved-output"],
    ...["--components", "gyroZ,200:4,5", "--silent-settings", "hprDuringCal"],
  );
  const compass = await open(address);
  expect(compass.info).toMatchObject({ type: "TRX2", serialNumber: 1031747 });
  expect(await compass.output()).toEqual({
    components: ["gyroZ", 200, "heading"],
    streaming: true,
  });
  await expect(compass.settings(["hprDuringCal"])).rejects.toMatchObject({ code: "UNSUPPORTED" });
});
