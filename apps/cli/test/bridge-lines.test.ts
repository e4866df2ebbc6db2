import { createSocket } from "node:dgram";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { scratchDirectory, startTcm, tcm } from "./cli.js";
import { runTcm, stillModule } from "./in-process.js";
import { eventually, serveModule } from "./serve.js";

const QUICK = { saved: { firTaps: 0 } };

function objectsIn(text: string) {
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

it("gives JSON lines with the keys of `tcm read`, and north", async () => {
  const { port } = stillModule(QUICK);
  const shared = [...port, "--format", "jsonl", "--components", "all", "--count", "1"];
  const [read] = objectsIn((await runTcm(["read", ...shared])).stdout);
  expect(objectsIn((await runTcm(["bridge", ...shared])).stdout)).toEqual([
    { ...read, time: expect.any(String), north: "magnetic" },
  ]);
});

it("gives a line for an outage, and another as it stops", async () => {
  const { simulator, server, port } = await serveModule(QUICK);
  const run = startTcm(["bridge", ...port, "--format", "jsonl", "--declination", "10"]);
  await run.waitFor(/"heading":133\./);
  await server.unplug();
  await run.waitFor(/outage/);
  simulator.setPose({ heading: 80.5 });
  await server.plug();
  await run.waitFor(/"heading":90\./);
  const { stdout, status } = await run.stop();
  const rows = objectsIn(stdout);
  const kinds = rows.map((row) => (row.outage ? "-" : "h")).join("");
  expect([status, kinds]).toEqual([0, expect.stringMatching(/^h+-h+-$/)]);
  expect(rows.at(-1)).toEqual({
    time: expect.any(String),
    heading: null,
    pitch: null,
    roll: null,
    north: "true",
    outage: true,
  });
});

it("publishes no distorted orientation as good", async () => {
  const { port } = stillModule({ ...QUICK, hardIron: [200, 0, 0] });
  const { stdout } = await runTcm(["bridge", ...port, "--format", "ros", "--count", "1"]);
  const [imu, ...rest] = objectsIn(stdout);
  expect([imu.topic, imu.msg.orientation_covariance[0]]).toEqual(["imu/data_raw", -1]);
  expect(imu.msg.linear_acceleration.z).toBeCloseTo(9.75, 1);
  expect(rest).toMatchObject([{ op: "publish", topic: "imu/mag" }]);
});

it("withdraws its values from a receiver after --count, but adds nothing to stdout", async () => {
  const { port } = await serveModule(QUICK);
  const udp = createSocket("udp4");
  onTestFinished(() => void udp.close());
  await once(udp.bind(0, "127.0.0.1"), "listening");
  const attitudes = [];
  udp.on("message", (bytes) => attitudes.push(JSON.parse(bytes).updates[0].values[1].value));
  const to = ["--to", `udp://:${udp.address().port}`, "--to", "stdout"];
  const { stdout } = await tcm(["bridge", ...port, "--format", "signalk", "-n", "1", ...to]);
  expect(objectsIn(stdout)).toHaveLength(1);
  await eventually(() =>
    expect(attitudes).toMatchObject([
      { yaw: expect.closeTo(2.154) },
      { roll: null, pitch: null, yaw: null },
    ]),
  );
});

it("withholds a heading from a bent field, which the log keeps with its mark", async () => {
  const log = join(scratchDirectory(), "a.jsonl");
  const { port } = await serveModule({ ...QUICK, hardIron: [0, 0, 10] });
  const watched = ["--format", "jsonl", "--place", "38.44,-122.71", "--log", log];
  const { stdout } = await tcm(["bridge", ...port, ...watched, "--count", "1"]);
  expect(objectsIn(stdout)).toMatchObject([{ heading: null, disturbed: true }]);
  expect(objectsIn(readFileSync(log, "utf8"))[1]).toMatchObject({
    heading: expect.any(Number),
    disturbed: true,
  });
});
