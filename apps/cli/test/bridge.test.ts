import { createSocket } from "node:dgram";
import { once } from "node:events";
import { connect, createServer, type AddressInfo } from "node:net";
import { expect, it, onTestFinished } from "vitest";
import { startTcm, tcm } from "./cli.js";
import { runTcm, stillModule } from "./in-process.js";
import { eventually, serveModule } from "./serve.js";

const XDR = "$HCXDR,A,5.2,D,PTCH,A,-3.1,D,ROLL*7F\r\n";
const MAGNETIC = `$HCHDG,123.4,,,,*46\r\n${XDR}`;
const TRUE = `$HCHDG,123.4,,,13.1,E*1E\r\n$HCHDT,136.5,T*28\r\n${XDR}`;
const ODD = { trueNorth: true, declination: 13.1, milOutput: true, bigEndian: false };

it.each([
  ["as it comes", {}, [], MAGNETIC],
  ["with a declination that it does not apply", { saved: { declination: 5 } }, [], MAGNETIC],
  ["on true north, in mils and little-endian", { saved: ODD }, [], TRUE],
  [
    "that keeps its declination in mils",
    { saved: ODD, quirks: { declinationInMils: true } },
    [],
    TRUE,
  ],
  [
    "whose declination is replaced",
    { saved: { trueNorth: true, declination: -150 } },
    ["--declination", "13.1"],
    TRUE,
  ],
])("gives the right north for a module %s", async (_, options, args, lines) => {
  const { simulator, port } = stillModule(options);
  const { settings } = simulator;
  expect(await runTcm(["bridge", ...port, "--count", "2", ...args])).toMatchObject({
    status: 0,
    stdout: lines + lines,
  });
  expect([simulator.settings, simulator.saveCount]).toEqual([settings, 0]);
});

it("follows a restart into other saved settings", async () => {
  const unsaved = { trueNorth: false, milOutput: false };
  const { simulator, port } = await serveModule({ saved: ODD, unsaved });
  const run = startTcm(["bridge", ...port]);
  await run.waitFor(/XDR/);
  simulator.powerCycle();
  await run.waitFor(/HDT/);
  const { stdout } = await run.stop();
  expect(stdout.replaceAll(MAGNETIC, "m").replaceAll(TRUE, "t")).toMatch(/^m+t+$/);
});

it("warns once of a module with no user calibration, and sends its headings", async () => {
  const { port } = stillModule();
  const { stdout, stderr } = await runTcm(["bridge", ...port, "--count", "3"]);
  expect([stdout, stderr.match(/no user calibration/g)?.length]).toEqual([MAGNETIC.repeat(3), 1]);
});

it("withholds a distorted heading", async () => {
  const { port } = stillModule({ hardIron: [200, 0, 0] });
  const { stdout, stderr } = await runTcm([
    "bridge",
    ...port,
    "-n",
    "1",
    "--declination",
    "1",
    "--sentences",
    "all",
  ]);
  expect(stdout).toMatch(/^\$HCTHS,,V\*..\r\n\$HCXDR.*\r\n$/);
  expect(stderr).toContain("out of range");
});

it("withdraws the heading in an outage, and then sends only the new one", async () => {
  const { simulator, server, port } = await serveModule({ saved: { firTaps: 0 } });
  const run = startTcm(["bridge", ...port, "--format", "signalk"]);
  await run.waitFor(/headingMagnetic","value":2\.15/);
  await server.unplug();
  await run.waitFor(/headingMagnetic","value":null/);
  simulator.setPose({ heading: 90 });
  await server.plug();
  await run.waitFor(/headingMagnetic","value":1\.57/);
  const { stdout, status } = await run.stop();
  const headings = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).updates[0].values[0].value?.toFixed(2) ?? "none");
  expect([status, headings.join(" ")]).toEqual([
    0,
    expect.stringMatching(/^(2\.15 )+(none )+(1\.57 ?)+/),
  ]);
  expect(headings.lastIndexOf("2.15")).toBeLessThan(headings.indexOf("none"));
});

it("feeds TCP on loopback and UDP at once, and takes no command from a client", async () => {
  const { simulator, port } = await serveModule();
  const udp = createSocket("udp4");
  onTestFinished(() => void udp.close());
  await once(udp.bind(0, "127.0.0.1"), "listening");
  const datagrams = new Set<string>();
  udp.on("message", (bytes) => datagrams.add(String(bytes)));
  const run = startTcm([
    "bridge",
    ...port,
    "--to",
    "tcp://:0",
    "--to",
    `udp://:${udp.address().port}`,
  ]);
  const [, listening] = await run.waitFor(/Listening on tcp:\/\/127\.0\.0\.1:(\d+)\n/, "stderr");

  let text = "";
  const client = connect(Number(listening), "127.0.0.1").on("data", (bytes) => (text += bytes));
  const kSave = Buffer.from("0005096edc", "hex");
  client.on("error", () => {}).end(kSave);
  await eventually(() => expect(text.slice(0, MAGNETIC.length * 5)).toBe(MAGNETIC.repeat(5)));
  await eventually(() => expect([...datagrams].join("")).toBe(MAGNETIC));
  expect(await run.stop()).toMatchObject({ status: 0, stdout: "" });
  expect(simulator.saveCount).toBe(0);
});

it("says that its port is taken", async () => {
  const other = createServer();
  onTestFinished(() => void other.close());
  await once(other.listen(0, "127.0.0.1"), "listening");
  const to = `tcp://:${(other.address() as AddressInfo).port}`;
  expect(await tcm(["bridge", "--port", "sim", "--to", "tcp://:0", "--to", to])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("another program has that port"),
  });
});

it.each([
  [["--to", "10110"], "is not a target"],
  [["--to", "udp://:70000"], "is not a target"],
  [["--port", "./no-such-tty", "--to", "./no-such-tty"], "the module's own port"],
  [["--format", "signalk", "--sentences", "HDG"], "is for --format nmea"],
])("refuses %j as wrong usage", async (args, cause) => {
  expect(await runTcm(["bridge", "--port", "sim", ...args])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});
