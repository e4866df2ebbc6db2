import { expect, it } from "vitest";
import { tcm } from "./cli.js";
import { runTcm, virtualModule } from "./in-process.js";

it("tells the identity, the link and the settings, and marks those off their default", async () => {
  const { port } = virtualModule({
    saved: { bigEndian: false, declination: -4.5, trueNorth: true },
    quirks: { revision: "1301" },
  });
  const { status, stdout, stderr } = await runTcm(["info", ...port]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/TCM6\n.*1301\n.*little-endian\n.*true north \(declination -4.5°\)/);
  expect(stdout).toMatch(/^declination +-4.5° +\(default 0°\)$/m);
  expect(stdout).toMatch(/^firTaps +32$/m);
});

it("prints JSON", async () => {
  const { stdout } = await tcm(["info", "--port", "sim", "--json"]);
  expect(JSON.parse(stdout)).toMatchObject({
    type: "TCM6",
    revision: "1208",
    baudRate: 38400,
    north: "magnetic",
    settings: { mountingRef: "std-0", userCalNumPoints: 12 },
  });
});
