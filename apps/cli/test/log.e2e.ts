import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { needsPosix } from "@tcm-compass/fixtures/posix";
import { readLog, type FamilyLogRow } from "@tcm-compass/formats";
import { expect, it } from "vitest";
import { MAIN, scratchDirectory, startTcm, tcm } from "./cli.js";
import { runTcm } from "./in-process.js";
import { eventually, serveModule } from "./serve.js";

const SIM = ["--port", "sim", "--rate", "30"];

async function rowsIn(path: string) {
  const rows: FamilyLogRow[] = [];
  const { warnings } = await readLog(readFileSync(path), (row) => rows.push(row));
  expect(warnings).toEqual([]);
  return rows;
}

function rowsBeyond(path: string, count: number) {
  return eventually(async () => {
    const rows = await rowsIn(path);
    expect(rows.length).toBeGreaterThan(count);
    return rows;
  });
}

it.each(["csv", "jsonl"])("leaves a whole %s file on kill -9, and continues it", async (format) => {
  const { port } = await serveModule({
    saved: { trueNorth: true, declination: 10, bigEndian: false },
  });
  const path = join(scratchDirectory(), `log.${format}`);
  const run = startTcm(["log", path, ...port]);
  await rowsBeyond(path, 3);
  await run.stop("SIGKILL");
  const before = await rowsIn(path);
  expect(readFileSync(path, "utf8")).toMatch(format === "csv" ? /^time,.*\n$/s : /^\{.*\n$/s);
  expect(before[0]).toMatchObject({
    heading: expect.closeTo(133.4),
    north: "true",
    declination: 10,
  });

  expect(await tcm(["log", path, ...port, "--count", "2"])).toMatchObject({
    status: 0,
    stdout: "",
  });
  const rows = await rowsIn(path);
  expect(rows.slice(0, -2)).toEqual(before);
  expect(rows.at(-2)!.gap).toBe((rows.at(-2)!.time! - before.at(-1)!.time!) / 1000);
});

it.each([["log"], ["bridge", "--log"]])(
  "%s gives true times after a row from the future",
  async (...command) => {
    const path = join(scratchDirectory(), "log.csv");
    const header = "time,heading_deg,pitch_deg,roll_deg,north,declination_deg,gap_s,logVersion\n";
    writeFileSync(path, `${header}2236-01-01T00:00:00.000Z,100,1,2,magnetic,,,1\n`);
    const start = Date.now();
    const { status, stderr } = await tcm([...command, path, ...SIM, "--count", "2"]);
    const [future, first, second] = await rowsIn(path);
    expect([status, stderr.match(/clock has gone back/g)?.length]).toEqual([0, 1]);
    expect(first!.time).toBeGreaterThanOrEqual(start);
    expect(second!.time).toBeLessThanOrEqual(Date.now());
    expect(first!.gap).toBe((first!.time! - future!.time!) / 1000);
  },
);

it("reconnects after an unplug, and marks the gap", async () => {
  const { server, port } = await serveModule();
  const path = join(scratchDirectory(), "log.csv");
  const run = startTcm(["log", path, ...port]);
  await rowsBeyond(path, 1);
  await server.unplug();
  await run.waitFor(/Reconnecting/, "stderr");
  const { length } = await rowsIn(path);
  await server.plug();
  const rows = await rowsBeyond(path, length);
  expect(rows[length]!.gap).toBe((rows[length]!.time! - rows[length - 1]!.time!) / 1000);
  expect(await run.stop("SIGTERM")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("Connected to: TCM XB (TCM6 "),
  });
});

it("rotates into files that each stand alone, and sort in order", async () => {
  const cwd = scratchDirectory();
  await tcm(["log", "a.csv", ...SIM, "--count", "40", "--rotate-size", "1kB"], { cwd });
  const files = readdirSync(cwd)
    .sort()
    .map((name) => join(cwd, name));
  const times = (await Promise.all(files.map(rowsIn))).flat().map((row) => row.time!);
  expect(files.length).toBeGreaterThan(2);
  expect(times).toHaveLength(40);
  expect(times).toEqual([...new Set(times)].sort());
});

it("stops by itself after --duration", async () => {
  const cwd = scratchDirectory();
  expect(await tcm(["log", "a.csv", ...SIM, "--duration", "1s"], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/Wrote \d+ rows?/),
  });
});

it("ends on a whole row when the file cannot grow", async () => {
  needsPosix("a shell with ulimit");
  const path = join(scratchDirectory(), "log.csv");
  const command = ['ulimit -f 1; exec "$@"', "sh", process.execPath, MAIN, "log", path, ...SIM];
  const { status, stderr } = spawnSync("sh", ["-c", ...command], {
    encoding: "utf8",
    timeout: 50_000,
  });
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining(`error: Cannot write ${path}: the file has reached`),
  ]);
  expect(stderr).toContain(`Wrote ${(await rowsIn(path)).length} rows`);
});

it.each([
  [["notes.txt", ...SIM], 1, "different header"],
  [[".", ...SIM], 1, "not a plain file"],
  [["no/log.csv", ...SIM], 1, "no such file or folder"],
  [["-", ...SIM], 2, "tcm read"],
  [["log.csv"], 2, "No port"],
  [["log.csv", ...SIM, "--rotate-size", "5 furlongs"], 2, "such as 50MB"],
])("refuses %j, and touches no file", async (args, status, cause) => {
  const cwd = scratchDirectory();
  writeFileSync(join(cwd, "notes.txt"), "mine");
  expect(await runTcm(["log", ...args], { cwd })).toMatchObject({
    status,
    stderr: expect.stringContaining(cause),
  });
  expect([readdirSync(cwd), readFileSync(join(cwd, "notes.txt"), "utf8")]).toEqual([
    ["notes.txt"],
    "mine",
  ]);
});
