import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, it, vi } from "vitest";
import { SideLog } from "../src/bridge/side-log.js";
import { note, warn } from "../src/terminal/output.js";
import { scratchDirectory, tcm } from "./cli.js";
import { eventually, serveModule } from "./serve.js";

vi.mock("../src/terminal/output.js");

afterEach(() => {
  vi.restoreAllMocks();
  vi.clearAllMocks();
});

const MAGNETIC = { north: "magnetic", appliedDeclination: 0 } as const;
const components = ["heading"] as const;
const add = (log: SideLog, heading: number) => log.add({ time: heading * 1000, heading }, MAGNETIC);

function rowsOf(path: string) {
  const [, ...lines] = readFileSync(path, "utf8").trim().split("\n");
  return lines.map((line) => line.split(",").slice(1).join(","));
}

it("continues a log of `tcm log`, with the module's own heading", async () => {
  const cwd = scratchDirectory();
  const { port } = await serveModule({ saved: { firTaps: 0 } });
  const shared = [...port, "--count", "1", "--components", "heading,temperature"];
  await tcm(["log", "a.csv", ...shared], { cwd });
  const bridge = ["bridge", "--log", "a.csv", "--declination", "10,5W", "--talker", "he"];
  expect(await tcm([...bridge, ...shared], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("$HEHDT,112.9,T"),
  });
  expect(rowsOf(join(cwd, "a.csv"))).toEqual([
    expect.stringMatching(/^123\.[34]\d*,[\d.]+,magnetic,,,1$/),
    expect.stringMatching(/^123\.[34]\d*,[\d.]+,magnetic,,[\d.]+,1$/),
  ]);
});

it("sends every heading though the file is another's, leaves it alone, and ends with 1", async () => {
  const cwd = scratchDirectory();
  writeFileSync(join(cwd, "notes.csv"), "mine\n");
  const { port } = await serveModule({ saved: { firTaps: 0 } });
  const run = await tcm(["bridge", ...port, "-n", "3", "--log", "notes.csv"], { cwd });
  expect([run.status, run.stdout.match(/HDG/g)?.length]).toEqual([1, 3]);
  expect(run.stderr).toMatch(/warning: .*different header.*ends here.*error: .*not logged: 3/s);
  expect(readFileSync(join(cwd, "notes.csv"), "utf8")).toBe("mine\n");
});

it("tries a missing disk again every 10 s, also after losing it once more", async () => {
  const now = vi.spyOn(performance, "now").mockReturnValue(0);
  const disk = join(scratchDirectory(), "disk");
  const path = join(disk, "a.csv");
  const log = await SideLog.open(path, { components });
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("tried again"));
  mkdirSync(disk);
  add(log, 1);
  expect(existsSync(path)).toBe(false);
  now.mockReturnValue(10_000);
  add(log, 2);
  await eventually(() => expect(note).toHaveBeenCalledWith(expect.stringContaining("again")));
  expect(rowsOf(path)).toEqual(["2,magnetic,,,1"]);

  // Windows keeps a folder while a file in it is open.
  if (process.platform === "win32") return log.close();
  rmSync(disk, { recursive: true });
  add(log, 3);
  await log.close();
  expect(warn).toHaveBeenCalledTimes(2);
  expect(() => log.assertWhole()).toThrow("not logged: 2");
});

it("bounds what waits for a slow disk, and marks the gap", async () => {
  const path = join(scratchDirectory(), "a.csv");
  const log = await SideLog.open(path, { components });
  for (let heading = 1; heading <= 1100; heading++) add(log, heading);
  await eventually(() => expect(rowsOf(path)).toHaveLength(1025));
  add(log, 1101);
  await log.close();
  expect(rowsOf(path).slice(-2)).toEqual(["1025,magnetic,,,1", "1101,magnetic,,76,1"]);
  expect(() => log.assertWhole()).toThrow(/too slow.*not logged: 75/);
});

it("rotates", async () => {
  const folder = scratchDirectory();
  const log = await SideLog.open(join(folder, "a.jsonl"), { components, rotateEvery: 2000 });
  for (const heading of [1, 2, 3]) add(log, heading);
  await log.close();
  log.assertWhole();
  expect(readdirSync(folder)).toEqual(["a-19700101T000001.000Z.jsonl", "a.jsonl"]);
});

it("refuses stdout as a log", async () => {
  await expect(SideLog.open("-", { components })).rejects.toMatchObject({ code: "INVALID_VALUE" });
});
