import { expect, it } from "vitest";
import { runTcm, virtualModule } from "./in-process.js";

const CALIBRATE = ["calibrate", "--method", "hard-iron", "--points", "4"];
const PRACTICE = { hardIron: 8, pace: 0, quirks: { scoreTime: 0 } };
/** Idle, but a stream of its would be too slow to hear. */
const SLOW = {
  ...PRACTICE,
  model: "trax2",
  saved: { acquisitionMode: "continuous", sampleDelay: 60, firTaps: 0 },
} as const;

/** The arguments of the last command that a message advises with this flag. */
function advised(text: string, flag: string) {
  const commands = [...text.matchAll(/`tcm (.*?)`/g)].map(([, command]) => command!.split(" "));
  return commands.findLast((args) => args.includes(flag))!;
}

it.each([
  ["--stream", ["--save"], 1],
  ["--no-stream", ["--save"], 1],
  ["--no-stream", [], 0],
])("the advised %s keeps the result of calibrate %j", async (flag, flags, status) => {
  const { simulator, port } = virtualModule(SLOW);
  const first = await runTcm([...CALIBRATE, ...port, ...flags]);
  expect([first.status, simulator.saveCount]).toEqual([status, 0]);
  expect(first.stdout).toMatch(/It is in use, .* but not saved/);
  expect(first.stdout + first.stderr).not.toContain("config save");

  const second = await runTcm(advised(status ? first.stderr : first.stdout, flag));
  expect([second.status, second.stderr]).toEqual([0, ""]);
  expect(simulator.snapshot("saved").streaming).toBe(flag === "--stream");
  simulator.powerCycle();
  const { stdout } = await runTcm(["read", "-c", "calStatus", "--count", "1", ...port]);
  expect(stdout).toContain("calStatus yes");
});

it("neither saves nor exports a guess at the stream", async () => {
  const { simulator, port } = virtualModule(SLOW);
  const { status, stderr } = await runTcm(["config", "output", "-c", "heading", "--save", ...port]);
  expect([status, simulator.saveCount]).toEqual([1, 0]);
  expect(stderr).toMatch(/^warning: It is not known whether the module was streaming/);
  const { stdout } = await runTcm(["config", "export", "--with-output", ...port]);
  expect(JSON.parse(stdout).output).toEqual({ components: ["heading"] });
});

it("tells of a stream that a save stores, with a command that undoes it", async () => {
  const { simulator, port } = virtualModule({ model: "trax2", start: "streaming" });
  const { stderr } = await runTcm(["config", "save", ...port]);
  expect(stderr).toContain("will stream from power-up");
  await runTcm(advised(stderr, "--no-stream"));
  expect([simulator.saveCount, simulator.snapshot("saved").streaming]).toEqual([2, false]);
});

it.each(["ABCD", "TCM5"])("saves the calibration of a TCM MB of type %s", async (type) => {
  const { simulator, port } = virtualModule({ ...PRACTICE, quirks: { scoreTime: 0, type } });
  expect((await runTcm([...CALIBRATE, ...port, "--save"])).status).toBe(0);
  expect(simulator.saveCount).toBe(1);
  // Its own profile is no foreign one, whose bad values would only be left out.
  const profile = JSON.parse((await runTcm(["config", "export", ...port])).stdout);
  profile.settings.accelCoeffSet = 5;
  const applied = await runTcm(["config", "apply", "-", ...port], {
    input: JSON.stringify(profile),
  });
  expect(applied).toMatchObject({ status: 2, stderr: expect.stringContaining("accelCoeffSet") });
});
