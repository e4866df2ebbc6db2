import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { WebSocketServer } from "ws";
import { openWebSocket } from "../src/bridge/websocket.js";
import { note, warn } from "../src/terminal/output.js";
import { tcm } from "./cli.js";
import { eventually, serveModule } from "./serve.js";

vi.mock("../src/terminal/output.js");

afterEach(() => {
  vi.useRealTimers();
  vi.clearAllMocks();
});

/** A server on loopback that keeps the messages of each connection. */
async function serve(options = {}) {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0, ...options });
  const connections: string[][] = [];
  server.on("connection", (socket) => {
    const messages = (connections[connections.length] = []);
    socket.on("message", (data) => messages.push(String(data)));
  });
  onTestFinished(() => {
    server.clients.forEach((client) => client.terminate());
    server.close();
  });
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  return { server, connections, port, url: `ws://127.0.0.1:${port}` };
}

async function open(url: string) {
  const target = await openWebSocket(url, ["hello\n"]);
  onTestFinished(() => target.close());
  return target;
}

const connected = (times: number) => eventually(() => expect(note).toHaveBeenCalledTimes(times));

it("advertises, and then publishes", async () => {
  const [rosbridge, { port }] = [await serve(), await serveModule({ saved: { firTaps: 0 } })];
  const ros = ["--format", "ros", "--ros-version", "2", "--to", `ws://:${rosbridge.port}`];
  expect(await tcm(["bridge", ...port, ...ros, "-n", "1", "--heading-stddev", "2"])).toMatchObject({
    status: 0,
    stdout: "",
  });
  await eventually(() => expect(rosbridge.connections[0]).toHaveLength(5));
  const header = { stamp: { sec: expect.closeTo(Date.now() / 1000, -3) }, frame_id: "imu_link" };
  const [tilt, heading] = [expect.closeTo(1.2185e-5, 8), expect.closeTo(1.2185e-3, 6)];
  const covariance = [tilt, 0, 0, 0, tilt, 0, 0, 0, heading];
  const orientation = { z: expect.closeTo(-0.2881, 3), w: expect.closeTo(0.9561, 3) };
  expect(rosbridge.connections[0].map((text) => JSON.parse(text))).toMatchObject([
    { op: "advertise", topic: "imu/data", type: "sensor_msgs/msg/Imu" },
    { op: "advertise", topic: "imu/mag", type: "sensor_msgs/msg/MagneticField" },
    { op: "advertise", topic: "imu/data_raw", type: "sensor_msgs/msg/Imu" },
    { topic: "imu/data", msg: { header, orientation, orientation_covariance: covariance } },
    { topic: "imu/mag", msg: { header } },
  ]);
});

it("waits for a server that is not ready, and greets it again after a drop, with nothing old", async () => {
  let ready = false;
  const { server, connections, url } = await serve({ verifyClient: () => ready });
  const target = await open(url);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("Trying again"));
  target.send(["too early\n"]);
  ready = true;
  await connected(1);
  target.send(["first\n"]);
  await eventually(() => expect(connections).toEqual([["hello", "first"]]));

  ready = false;
  server.clients.forEach((client) => client.terminate());
  await eventually(() => expect(warn).toHaveBeenCalledTimes(2));
  target.send(["in the outage\n"]);
  ready = true;
  await connected(2);
  target.send(["second\n"]);
  await eventually(() => expect(connections[1]).toEqual(["hello", "second"]));
});

it("leaves a server that has stopped answering", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  await open((await serve({ autoPong: false })).url);
  vi.advanceTimersByTime(10_000);
  await eventually(() => expect(warn).toHaveBeenCalledWith(expect.stringMatching(/stopped answ/)));
});

it("passes on the server's complaint, and ignores the rest", async () => {
  const { server, url } = await serve();
  server.on("connection", (socket) => {
    for (const text of ["not JSON", "null", '{"op":"status","level":"info","msg":"Fine"}']) {
      socket.send(text);
    }
    socket.send('{"op":"status","level":"error","msg":"No such type"}');
  });
  await open(url);
  await eventually(() => expect(warn).toHaveBeenCalledExactlyOnceWith(`${url} says: No such type`));
});
