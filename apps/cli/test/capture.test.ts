import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchDirectory, startTcm, tcm } from "./cli.js";
import { runTcm } from "./in-process.js";
import { serveModule } from "./serve.js";

const objectsIn = (text: string) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

it("captures a session, explains it, and plays it to read and bridge", async () => {
  const cwd = scratchDirectory();
  const { port } = await serveModule({
    saved: { bigEndian: false, trueNorth: true, declination: 13.1 },
  });
  const read = ["read", "--format", "jsonl"];
  const live = await tcm([...read, ...port, "--count", "3", "--capture", "c.txt"], { cwd });

  const entries = objectsIn((await runTcm(["decode", "c.txt", "--json"], { cwd })).stdout);
  expect(entries).toContainEqual(
    expect.objectContaining({ frame: "kGetModInfo", direction: "sent" }),
  );
  expect(entries.find(({ frame }) => frame === "kGetDataResp")).toMatchObject({
    direction: "received",
    bigEndian: false,
    reading: { heading: expect.closeTo(136.5) },
  });

  const replay = ["--port", "replay:c.txt"];
  const played = objectsIn((await runTcm([...read, ...replay], { cwd })).stdout).slice(0, 3);
  expect(played).toEqual(
    objectsIn(live.stdout).map((row) => ({ ...row, time: expect.any(String) })),
  );
  expect(
    await tcm(["bridge", ...replay, "--count", "1", "--sentences", "hdg,hdt"], { cwd }),
  ).toMatchObject({
    status: 0,
    stdout: "$HCHDG,123.4,,,13.1,E*1E\r\n$HCHDT,136.5,T*28\r\n",
  });
  expect(await runTcm([...read, ...replay, "--components", "magX"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("lack magX"),
  });
});

it("bridges no heading from a capture in mils with true north", async () => {
  const cwd = scratchDirectory();
  const { port } = await serveModule({
    saved: { milOutput: true, trueNorth: true, declination: 13.1 },
  });
  await tcm(["read", ...port, "--count", "1", "--capture", "c.txt"], { cwd });
  const { stdout, stderr } = await tcm(["bridge", "--port", "replay:c.txt", "--count", "1"], {
    cwd,
  });
  expect([stdout, stderr]).toEqual([
    expect.stringMatching(/^\$HCXDR.*\r\n$/),
    expect.stringContaining("withheld"),
  ]);
});

it.each([
  [["info", "--port", "sim", "--capture", "old.txt"], 1, "never overwritten"],
  [["info", "--port", "replay:old.txt"], 2, "Only read and bridge"],
  [["read", "--port", "replay:"], 2, "replay:FILE"],
  [["read", "--port", "replay:old.txt"], 1, "old.txt: The file is a dump"],
  [["decode", "none.txt"], 1, "Cannot read none.txt: there is no such file"],
  [["decode", "old.txt", "--input", "capture"], 1, "no capture"],
])("refuses %j", async (args, status, cause) => {
  const cwd = scratchDirectory();
  writeFileSync(join(cwd, "old.txt"), "00 05 01 EF D4");
  expect(await runTcm(args, { cwd })).toEqual({
    status,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
  expect(readFileSync(join(cwd, "old.txt"), "utf8")).toBe("00 05 01 EF D4");
});

it("decodes hex on stdin, with the damage and the byte order", async () => {
  expect(await runTcm(["decode", "-"], { input: "000501efd4 a5a5 000a0601000020418afd" })).toEqual({
    status: 0,
    stdout: [
      "       0  kGetModInfo",
      "       5  damage (stray bytes), 2 bytes: A5 A5",
      "# little-endian from here (inferred)",
      "       7  kSetConfig declination=10°\n",
    ].join("\n"),
    stderr: "2 frames, 2 damaged bytes in 1 place.\n",
  });
});

it("decodes before its input ends, and stops when its reader has seen enough", async () => {
  const { child, waitFor, done } = startTcm(["decode", "-"]);
  const frames = Buffer.from("000501efd4".repeat(2000), "hex");
  child.stdin.write(frames);
  await waitFor(/kGetModInfo/);
  child.stdout.destroy();
  const feeder = setInterval(() => child.stdin.write(frames), 20);
  expect(await done.finally(() => clearInterval(feeder))).toMatchObject({ status: 0, stderr: "" });
});
