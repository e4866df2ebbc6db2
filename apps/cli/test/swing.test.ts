import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchDirectory, tcm } from "./cli.js";
import { runTcm } from "./in-process.js";

/** NGA Handbook of Magnetic Compass Adjustment, 2004, article 501. */
const HANDBOOK = "0,10.5 45,65 90,101.5 135,133.8 180,174.5 225,217 270,257.5 315,308.2".split(" ");

function withBearings(rows = HANDBOOK) {
  const cwd = scratchDirectory();
  writeFileSync(join(cwd, "b.csv"), ["Compass,Magnetic", ...rows].join("\r\n"));
  const swing = (...flags: string[]) => runTcm(["swing", "--bearings", "b.csv", ...flags], { cwd });
  return { cwd, swing, text: (name: string) => readFileSync(join(cwd, name), "utf8") };
}

it("finds the 2° by which the example drive's module sits askew", async () => {
  const cwd = scratchDirectory();
  const { stderr } = await tcm(["simulate", "--drive", "demo"], { cwd });
  const advised = /tcm (swing .*)/.exec(stderr)[1].split(" ");
  const { coefficients, bound } = JSON.parse((await tcm([...advised, "--json"], { cwd })).stdout);
  expect(Math.abs(coefficients.A - 2)).toBeLessThan(Math.min(0.4, bound));
});

it("prints the handbook's card, and writes it as a page and as a correction", async () => {
  const { swing, text } = withBearings();
  const { stdout } = await swing("--out", "d.json", "--card", "c.html", "--port", "sim");
  expect(stdout).toMatch(/^180° +5.5° W +174.5°.*A 1.00° +B 11.94° +C 7.96°.*cannot know/ms);
  expect(text("c.html")).toMatch(/<polyline.*<td>180°<\/td><td> 5.5° W/s);
  expect(JSON.parse(text("d.json"))).toMatchObject({
    coefficients: { D: expect.closeTo(5), E: expect.closeTo(1.5) },
    module: { mountingRef: "std-0", magCoeffSet: 0 },
  });
});

it("writes nothing when it refuses, and overwrites nothing", async () => {
  const { cwd, swing, text } = withBearings(HANDBOOK.slice(3));
  const [few, taken, mixed] = await Promise.all([
    swing("--out", "d.json"),
    swing("--out", "d.json", "--card", "b.csv"),
    swing("log.csv"),
  ]);
  expect(few).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(/too few/) });
  expect(taken).toMatchObject({ status: 1, stderr: expect.stringMatching(/b.csv: it exists/) });
  expect(mixed.status).toBe(2);
  expect([readdirSync(cwd), text("b.csv").slice(0, 7)]).toEqual([["b.csv"], "Compass"]);
});
