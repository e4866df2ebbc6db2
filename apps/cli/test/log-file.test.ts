import * as fs from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { LogFile, type Rotation } from "../src/log/log-file.js";
import { prepareLog } from "../src/log/prepare.js";
import { scratchDirectory } from "./cli.js";

vi.mock("node:fs", async (original) => {
  const real = await original<typeof fs>();
  return { ...real, writeFileSync: vi.fn(real.writeFileSync), fdatasync: vi.fn(real.fdatasync) };
});
vi.mock("../src/terminal/output.js");

const HEADER = "time,heading_deg,logVersion\n";
const MIDNIGHT = Date.UTC(2026, 1, 1);
const row = (time: number) => `${new Date(time).toISOString()},90,1\n`;

let directory: string;
let path: string;
beforeEach(() => void (path = join((directory = scratchDirectory()), "a.csv")));
afterEach(() => void vi.useRealTimers());

function open(rotation: Rotation = {}, after?: number) {
  const file = new LogFile(path, HEADER, rotation, after);
  onTestFinished(() => file.close().catch(() => {}));
  return (time: number) => file.write(row(time), time);
}

function files() {
  const names = fs.readdirSync(directory);
  return Object.fromEntries(
    names.map((name) => [name, fs.readFileSync(join(directory, name), "utf8")]),
  );
}

it("rotates at midnight UTC, also across a restart, and replaces no file", async () => {
  fs.writeFileSync(path, HEADER + row(MIDNIGHT - 100));
  fs.writeFileSync(join(directory, "a-20260131T235959.900Z.csv"), "mine");
  const write = open({ rotateEvery: 86_400_000 }, await prepareLog(path, HEADER));
  await write(MIDNIGHT);
  await write(MIDNIGHT + 86_399_999);
  expect(files()).toEqual({
    "a-20260131T235959.900Z.csv": "mine",
    "a-20260131T235959.901Z.csv": HEADER + row(MIDNIGHT - 100),
    "a.csv": HEADER + row(MIDNIGHT) + row(MIDNIGHT + 86_399_999),
  });
});

it("rotates before a file would pass its size", async () => {
  const write = open({ rotateSize: (HEADER + row(0) + row(1)).length });
  for (const time of [0, 1, 2]) await write(time);
  expect(Object.values(files())).toEqual([HEADER + row(0) + row(1), HEADER + row(2)]);
});

it("says that the disk is full, and takes back half a row", async () => {
  const write = open();
  await write(0);
  vi.mocked(fs.writeFileSync).mockImplementationOnce((descriptor) => {
    fs.writeSync(descriptor as number, "1970-");
    throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
  });
  await expect(write(1)).rejects.toThrow(`Cannot write ${path}: the disk is full.`);
  expect(files()).toEqual({ "a.csv": HEADER + row(0) });
});

it("forces rows onto the disk within a second, and reports a failure to", async () => {
  vi.useFakeTimers();
  const write = open();
  await write(0);
  vi.mocked(fs.fdatasync).mockImplementationOnce((_, done) => done(new Error("i/o error")));
  await vi.advanceTimersByTimeAsync(1000);
  await expect(write(1)).rejects.toThrow("i/o error");
});

it.each([
  ["moved", () => fs.renameSync(path, `${path}.1`)],
  ["emptied", () => fs.truncateSync(path)],
])("starts afresh if the file is %s", async (_, takeAway) => {
  const write = open();
  await write(0);
  takeAway();
  await write(1);
  expect(files()["a.csv"]).toBe(HEADER + row(1));
});

it("stops if another program writes to the file", async () => {
  const write = open();
  await write(0);
  fs.appendFileSync(path, row(5));
  await expect(write(1)).rejects.toThrow("Another program");
});

it.each([
  ["half a row", `${row(7)}1970-01-01T00:00:01.000Z,9`, row(7)],
  ["zeros", row(7) + "\0".repeat(5000), row(7)],
  ["megabytes of zeros", row(7) + "\0".repeat(3_000_000), row(7)],
  ["half a row and zeros", `${row(7)}1970-01${"\0".repeat(1 << 20)}`, row(7)],
  ["zeros in place of a line break", `${row(7).trim()}\0`, row(7)],
  ["a row without its line break", row(7).trim(), row(7)],
  ["a remark", `${row(7)}# anchored`, `${row(7)}# anchored\n`],
])("continues a log that ends in %s", async (_, before, after) => {
  fs.writeFileSync(path, HEADER + before);
  expect(await prepareLog(path, HEADER)).toBe(7);
  expect(files()).toEqual({ "a.csv": HEADER + after });
});

it.each(["", "time,head", HEADER])(
  "starts afresh if only %j is left before zeros",
  async (left) => {
    fs.writeFileSync(path, left + "\0".repeat(2_000_000));
    await open({}, await prepareLog(path, HEADER))(7);
    expect(files()).toEqual({ "a.csv": HEADER + row(7) });
  },
);

it.each([
  "time,heading_mil,logVersion\n",
  "time,heading_deg,logVersion,note\n",
  "time",
  "mine\0\0",
])("does not continue under the header %j", async (header) => {
  fs.writeFileSync(path, header);
  await expect(prepareLog(path, HEADER)).rejects.toThrow("different header");
  expect(files()).toEqual({ "a.csv": header });
});
