import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchDirectory, tcm } from "./cli.js";
import { runTcm } from "./in-process.js";

/** A spiral of radius 50 about (10, -20, 5), or a circle on that sphere. */
function points(level = false) {
  return Array.from({ length: 120 }, (_, i) => {
    const z = level ? 0.8 : i / 60 - 0.99;
    const radius = 50 * Math.sqrt(1 - z * z);
    const point = [10 + radius * Math.cos(2.4 * i), -20 + radius * Math.sin(2.4 * i), 5 + 50 * z];
    return point.map((value) => value.toFixed(3));
  });
}

function file(content: string | Buffer) {
  const path = join(scratchDirectory(), "log.txt");
  writeFileSync(path, content);
  return path;
}

const lines = (rows, separator) => rows.map((row) => `${row.join(separator)}\r\n`).join("");

it.each([
  ["three bare columns", lines(points(), "\t")],
  [
    "a log",
    `heading,magZ,magY,magX\n${lines(
      points().map((point) => [0, ...point.reverse()]),
      ",",
    )}`,
  ],
  [
    "a spreadsheet's export",
    Buffer.from(`\ufeffMAGX;MAGY;MAGZ\n${lines(points(), ";").replaceAll(".", ",")}`, "utf16le"),
  ],
])("finds the offset in %s", async (_, content) => {
  const { status, stdout } = await runTcm(["analyze", file(content), "--json"]);
  expect(JSON.parse(stdout)).toMatchObject({
    verdict: "recalibrate",
    samples: 120,
    hardIron: [10, -20, 5].map((value) => expect.closeTo(value)),
  });
  expect(status).toBe(0);
});

it("says that level data from stdin cannot fix the vertical axis", async () => {
  const { stdout } = await tcm(["analyze", "-"], { input: lines(points(true), " ") });
  expect(stdout).toMatch(/X 10.00 +Y -20.00 +Z unknown.*cannot fix the vertical axis/s);
});

it("names the file and the cause when it cannot read one", async () => {
  const failure = (pattern) => ({ status: 1, stdout: "", stderr: expect.stringMatching(pattern) });
  const angles = file("heading,pitch,roll\n1,2,3\n");
  expect(await runTcm(["analyze", angles])).toMatchObject(
    failure(/log.txt: No row has all of magX/),
  );
  expect(await runTcm(["analyze", `${angles}.gone`])).toMatchObject(
    failure(/Cannot read .*log.txt.gone: there is no such file/),
  );
});

it("asks which columns are the field, and takes --columns and --unit", async () => {
  const path = file(
    lines(
      points().map((point) => [0, 0, 1, ...point.map((value) => value / 1e6)]),
      ",",
    ),
  );
  const [asked, inTesla, converted, wrong] = await Promise.all(
    [[], ["--columns", "4-6"], ["--columns", "4,5,6", "--unit", "tesla"], ["--unit", "feet"]].map(
      (flags) => runTcm(["analyze", path, ...flags]),
    ),
  );
  expect(asked).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no header.*likely --columns 4,5,6\./),
  });
  expect(inTesla.stdout).toMatch(/X 1e-5 +Y -2e-5 +Z 5e-6 +\(in the log's unit\)/);
  expect(converted.stdout).toMatch(/X 10.00 +Y -20.00 +Z 5.00 +\(µT\)/);
  expect(wrong).toMatchObject({ status: 2, stderr: expect.stringContaining("uT, nT") });
});

it("doubts a ring if the log's gyros did not turn", async () => {
  const rows = points(true).map((point, i) => [i / 10, ...point, 0.002, -0.001, 0.003]);
  const header = "Time (s),mx,my,mz,gx (rad/s),gy (rad/s),gz (rad/s)\n";
  const { stdout } = await runTcm(["analyze", "-"], { input: header + lines(rows, ",") });
  expect(stdout).toMatch(/cannot tell.*the gyros turned by only 3°/s);
});
