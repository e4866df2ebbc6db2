import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { createInterface } from "node:readline";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { eventually } from "../../apps/cli/test/serve.js";
import { serveGateway } from "./nmea2000-gateway.js";
import { freePort, start } from "./programs.js";
import { HEADINGS, readRecipe, trueOf } from "./recipes.js";
import { installServer, startServer } from "./signalk-server.js";

const [pitch, roll] = [5.2, -3.1];
const degrees = (angle: number) => expect.closeTo(angle, 1);
const radians = (angle: number) => expect.closeTo((angle * Math.PI) / 180, 3);
const signed = (heading: number) => (heading > 180 ? heading - 360 : heading);

beforeAll(installServer);

it("Signal K deltas reach REST and NMEA 2000, and are withdrawn from both", async () => {
  const { ports, startBridge } = await readRecipe("Signal K server");
  const { bus, connection } = await serveGateway();
  const { navigation, output } = await startServer(
    ports[10110],
    ["SignalK", { type: "udp", port: ports[4123] }],
    ["NMEA2000", connection],
  );
  const { simulator, server, run } = await startBridge();

  async function expectHeading(heading: number) {
    simulator.setPose({ heading, pitch, roll });
    await eventually(async () => {
      expect(await navigation()).toMatchObject({
        headingMagnetic: radians(heading),
        headingTrue: radians(trueOf(heading)),
        magneticVariation: radians(13.1),
        attitude: { yaw: radians(signed(heading)), pitch: radians(pitch), roll: radians(roll) },
      });
      expect(bus).toEqual({
        magnetic: degrees(heading),
        true: degrees(trueOf(heading)),
        yaw: degrees(signed(heading)),
        pitch: degrees(pitch),
        roll: degrees(roll),
      });
    });
  }
  const expectNothing = () =>
    eventually(async () => {
      const attitude = { yaw: null, pitch: null, roll: null };
      const headings = { headingMagnetic: null, headingTrue: null, magneticVariation: null };
      expect(await navigation()).toMatchObject({ ...headings, attitude });
      expect(bus).toEqual({ magnetic: null, true: null, ...attitude });
    });

  for (const heading of HEADINGS) await expectHeading(heading);
  await server.unplug();
  await expectNothing();
  await server.plug();
  await expectHeading(270);
  expect((await run.stop()).status).toBe(0);
  await expectNothing();
  expect(output.stderr).not.toMatch(/error/i);
});

it("a TRAX2's rate of turn reaches REST, and is withdrawn", async () => {
  const { ports, startBridge } = await readRecipe("Signal K server");
  const udp = { type: "udp", port: ports[4123] };
  const { navigation } = await startServer(ports[10110], ["SignalK", udp]);
  const { run } = await startBridge({ model: "trax2", motion: "turn" });
  await eventually(async () => expect((await navigation()).rateOfTurn).toEqual(radians(6)));
  await run.stop();
  await eventually(async () => expect((await navigation()).rateOfTurn).toBeNull());
});

it("NMEA 0183 reaches REST and NMEA 2000 beside the server's own port, and is steady", async () => {
  const { ports, startBridge } = await readRecipe("Signal K server, by NMEA 0183");
  const { bus, connection } = await serveGateway();
  const { navigation, stream } = await startServer(
    ports[10110],
    ["NMEA0183", { type: "tcp", host: "127.0.0.1", port: ports[10111], validateChecksum: true }],
    ["NMEA2000", connection],
  );
  const { simulator } = await startBridge();
  for (const heading of HEADINGS) {
    simulator.setPose({ heading, pitch, roll });
    const rest = { headingMagnetic: radians(heading), headingTrue: radians(trueOf(heading)) };
    await eventually(async () => {
      expect(await navigation()).toMatchObject(rest);
      expect(bus).toEqual({ magnetic: degrees(heading), true: degrees(trueOf(heading)) });
    });
  }
  // A value that stands only between two sentences would slip past REST.
  const trueHeadings = await stream("navigation.headingTrue", 20);
  expect(trueHeadings).toEqual(trueHeadings.map(() => radians(trueOf(HEADINGS.at(-1)))));
});

it("gpsd reports the true heading", async ({ skip }) => {
  skip(spawnSync("gpsd", ["-V"]).status !== 0, "gpsd is not installed");
  const { command, startBridge } = await readRecipe("gpsd");
  const { simulator, run } = await startBridge();
  await run.waitFor(/Listening/, "stderr");
  const port = await freePort();
  // Its own key keeps it out of the shared memory of a gpsd that is in use.
  const env = { GPSD_SHM_KEY: "0x54434d30" };
  onTestFinished(() => void spawnSync("ipcrm", ["-M", env.GPSD_SHM_KEY]));
  start([...command("gpsd"), "-S", `${port}`], { env });
  const client = await eventually(async () => {
    const socket = connect(port, "127.0.0.1");
    await once(socket, "connect");
    return socket;
  });
  onTestFinished(() => void client.destroy());
  let attitude;
  createInterface(client).on("line", (line) => {
    const report = JSON.parse(line);
    if (report.class === "ATT") attitude = report;
  });
  client.write('?WATCH={"enable":true,"json":true};');
  for (const heading of HEADINGS) {
    simulator.setPose({ heading });
    await eventually(() => expect(attitude).toMatchObject({ heading: degrees(trueOf(heading)) }));
  }
});
