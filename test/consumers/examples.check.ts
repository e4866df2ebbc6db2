import { writeFileSync } from "node:fs";
import { connect } from "node:net";
import { once } from "node:events";
import { delimiter, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { MAIN, scratchDirectory } from "../../apps/cli/test/cli.js";
import { eventually, serveModule } from "../../apps/cli/test/serve.js";
import { freePort, start } from "./programs.js";

/** Debian's, since its ROS packages are installed for no other. */
const PYTHON = "/usr/bin/python3";
const QUICK = { saved: { firTaps: 0 } };

const example = (name: string) => fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));

/** An environment in which the built command is installed as `tcm`. */
function withTcm() {
  const bin = scratchDirectory();
  writeFileSync(join(bin, "tcm"), `#!/bin/sh\nexec "$TCM_NODE" "$TCM_MAIN" "$@"\n`, {
    mode: 0o755,
  });
  return { PATH: bin + delimiter + process.env.PATH, TCM_NODE: process.execPath, TCM_MAIN: MAIN };
}

async function startRosMaster() {
  const port = await freePort();
  const env = {
    ...withTcm(),
    ROS_MASTER_URI: `http://127.0.0.1:${port}`,
    // With a loopback name for itself, each ROS process listens on loopback only.
    ROS_HOSTNAME: "127.0.0.1",
    ROS_IP: undefined,
    ROS_HOME: scratchDirectory(),
    PYTHONUNBUFFERED: "1",
  };
  start(["rosmaster", "--core", "-p", String(port)], { env });
  await eventually(async () => {
    const socket = connect(port, "127.0.0.1");
    await once(socket, "connect").finally(() => socket.destroy());
  });
  return env;
}

/** Follows a topic with `rostopic`, and gives a function for the messages so far. */
function echo(topic: string, env: NodeJS.ProcessEnv) {
  const { output } = start(["rostopic", "echo", "-p", topic], { env });
  return () => {
    const [names, ...rows] = output.stdout.split("\n").slice(0, -1);
    const keys = names?.replace(/(?<=,)field\./g, "").split(",");
    return rows.map((row) =>
      Object.fromEntries(row.split(",").map((cell, i) => [keys[i], isNaN(+cell) ? cell : +cell])),
    );
  };
}

it("the Python example prints headings, and outlives an unplug", async () => {
  const { simulator, server, port } = await serveModule(QUICK);
  const { output } = start([PYTHON, example("heading.py"), ...port], { env: withTcm() });
  await eventually(() => expect(output.stdout).toContain("123.4 magnetic"));
  await server.unplug();
  await eventually(() => expect(output.stdout).toContain("no heading"));
  simulator.setPose({ heading: 270 });
  await server.plug();
  await eventually(() => expect(output.stdout).toContain("270.0 magnetic"));
  expect(output.stdout).toMatch(/^(123\.4 magnetic\n)+no heading\n(270\.0 magnetic\n)+/);
});

it("the Python example ends quietly when its reader goes", async () => {
  const { port } = await serveModule(QUICK);
  const { child, output, done } = start([PYTHON, example("heading.py"), ...port], {
    env: withTcm(),
  });
  await eventually(() => expect(output.stdout).toContain("123.4 magnetic"));
  child.stdout.destroy();
  expect(await done).toMatchObject({ status: 0, stderr: expect.not.stringMatching(/Error/) });
});

it("the Python example skips the lines that waited while it was stalled", async () => {
  const { simulator, port } = await serveModule(QUICK);
  const { child, output } = start([PYTHON, example("heading.py"), ...port], { env: withTcm() });
  await eventually(() => expect(output.stdout).toContain("123.4 magnetic"));
  child.kill("SIGSTOP");
  for (const heading of [200, 270]) {
    simulator.setPose({ heading });
    await delay(1000);
  }
  child.kill("SIGCONT");
  await eventually(() => expect(output.stdout).toContain("270.0 magnetic"));
  expect(output.stdout).not.toContain("200.0");
});

// Status 1 is the bridge's, which cannot hand back a module that is away.
it.each([
  ["heading.py", "SIGINT", 1],
  ["heading.py", "SIGTERM", 1],
  ["heading.py", "SIGKILL", null],
  ["ros1_node.py", "SIGTERM", 1],
] as const)("%s ends on %s in an outage, with its bridge", async (name, signal, status) => {
  const env = name === "heading.py" ? withTcm() : await startRosMaster();
  const { server, port } = await serveModule(QUICK);
  const { child, output, done } = start([PYTHON, example(name), ...port], { env });
  await eventually(() => expect(output.stderr).toContain("True heading is not known"));
  await server.unplug();
  await eventually(() => expect(output.stderr).toContain("Reconnecting"));
  child.kill(signal);
  // The bridge shares the example's stderr, so this waits for it too.
  expect(await done).toMatchObject({ status, stderr: expect.not.stringMatching(/Trace/) });
});

it("the ROS 1 node publishes what rostopic reads back, and hands the module back", async () => {
  const env = await startRosMaster();
  const { simulator, server, port } = await serveModule({ saved: { firTaps: 0, milOutput: true } });
  const node = start([PYTHON, example("ros1_node.py"), ...port, "imu/mag:=compass/mag"], { env });
  const [imu, raw, mag] = ["/imu/data", "/imu/data_raw", "/compass/mag"].map((topic) =>
    echo(topic, env),
  );
  await eventually(() => expect(Math.min(imu().length, mag().length)).toBeGreaterThan(0));
  expect(imu()[0]).toMatchObject({
    "header.frame_id": "imu_link",
    "header.stamp": expect.closeTo(Date.now() * 1e6, -12),
    "orientation.x": expect.closeTo(-0.0389, 3),
    "orientation.y": expect.closeTo(-0.0357, 3),
    "orientation.z": expect.closeTo(-0.2881, 3),
    "orientation.w": expect.closeTo(0.9561, 3),
    // (0.2°)² and (0.3°)², in radians.
    orientation_covariance0: expect.closeTo(1.2185e-5, 8),
    orientation_covariance8: expect.closeTo(2.7416e-5, 8),
    angular_velocity_covariance0: -1,
    // g × (sin pitch, cos pitch sin roll, cos pitch cos roll)
    "linear_acceleration.x": expect.closeTo(0.889, 2),
    "linear_acceleration.y": expect.closeTo(-0.528, 2),
    "linear_acceleration.z": expect.closeTo(9.752, 2),
  });
  // The Earth's field, which dips in the simulator's California, in tesla.
  const [x, y, z] = [..."xyz"].map((axis) => mag()[0][`magnetic_field.${axis}`]);
  expect(Math.hypot(x, y, z)).toBeCloseTo(48e-6, 5);
  expect(z).toBeLessThan(-35e-6);

  const removeMagnet = simulator.addMagnet([200, 0, 0]);
  await eventually(() => expect(raw().at(-1)).toMatchObject({ orientation_covariance0: -1 }));
  removeMagnet();
  await server.unplug();
  simulator.setPose({ heading: 90, pitch: 0, roll: 0 });
  await server.plug();
  await eventually(() => expect(imu().at(-1)["orientation.w"]).toBeCloseTo(1, 3));
  expect(imu().filter((message) => !message["orientation.w"])).toEqual([]);

  node.child.kill("SIGINT");
  expect(await node.done).toMatchObject({ status: 0, stderr: expect.not.stringMatching(/Trace/) });
  expect(simulator.settings.milOutput).toBe(true);
});

it("the ROS 2 node is valid Python", async () => {
  const parse = "import ast, sys; ast.parse(open(sys.argv[1]).read())";
  const { done } = start([PYTHON, "-c", parse, example("ros2_node.py")]);
  expect(await done).toMatchObject({ status: 0 });
});
