import { expect, it } from "vitest";
import { runTcm, stillModule } from "./in-process.js";

/** The simulator's turn is 6°/s to starboard. */
const TURNING = {
  model: "trax2",
  motion: "turn",
  pose: { heading: 0, pitch: 0, roll: 0 },
} as const;

async function bridge(module: object, ...args: string[]) {
  const { port } = stillModule(module);
  return runTcm(["bridge", ...port, "--count", "1", ...args]);
}

it("gives a TRAX2's rate of turn, but not a heading that it is unsure of", async () => {
  const { simulator, port } = stillModule(TURNING);
  simulator.addMagnet([0, 25, 0], "earth");
  const run = await runTcm(["bridge", ...port, "--count", "1", "--sentences", "HDG,ROT"]);
  expect(run.stdout).toMatch(/^\$HCROT,360\.0,A\*..\r\n$/);
  expect(run.stderr).toContain("over 10°");
});

it("gives ROS the gyros", async () => {
  const { stdout } = await bridge(TURNING, "--format", "ros");
  const { angular_velocity, angular_velocity_covariance } = JSON.parse(stdout.split("\n")[0]).msg;
  expect([angular_velocity.z, angular_velocity_covariance[0]]).toEqual([expect.closeTo(-0.105), 0]);
});

it("gives no rate of turn in compass mode, whatever the status is there", async () => {
  const module = { saved: { functionalMode: "compass" }, quirks: { compassModeStatus: 1 } };
  const { stdout, stderr } = await bridge({ ...TURNING, ...module }, "--format", "signalk");
  expect(stdout).toMatch(/"navigation.headingMagnetic","value":\d/);
  expect(stdout).not.toContain("rateOfTurn");
  expect(stderr).toContain("compass mode");
});

it("refuses ROT from a model without gyros", async () => {
  expect(await bridge({}, "--sentences", "HDG,ROT")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/TCM XB.* has no gyros/),
  });
});

it.each([
  ["prime", ["magZ"], ["temperature", "gyroZ"]],
  ["trax2", ["temperature", "gyroZ", "quaternionW", "headingStatus"], ["headingError"]],
])("takes `all` to mean all that a %s has", async (model, has, lacks) => {
  const { stdout } = await bridge({ model }, "--format", "jsonl", "--components", "all");
  const keys = Object.keys(JSON.parse(stdout));
  expect([...has, ...lacks].filter((name) => keys.includes(name))).toEqual(has);
});
