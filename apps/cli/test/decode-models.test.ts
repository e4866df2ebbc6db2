import { expect, it } from "vitest";
import { runTcm } from "./in-process.js";

/** A Prime's captured identity, and a score of 0.5, 91, 88, 55, 0 and 0. */
const PRIME = "000d0250524d453031303965b3";
const SCORE = "001d123f00000042b6000042b00000425c00000000000000000000965a";

it.each([
  ["the capture", [], PRIME + SCORE],
  ["--model", ["--model", "prime"], SCORE],
])("tcm decode takes the model from %s", async (_, args, input) => {
  const { stdout } = await runTcm(["decode", "-", ...args], { input });
  expect(stdout).toMatch(/^# Prime from here$.*kCalScore magStdDev=0.5 xCoverage=91 /ms);
});
