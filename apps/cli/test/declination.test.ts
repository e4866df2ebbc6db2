import { expect, it } from "vitest";
import { tcm } from "./cli.js";
import { runTcm, virtualModule } from "./in-process.js";

/** One of NOAA's test values for WMM2025: 17.49° west at 13°S 59°W, in the middle of 2027. */
const NOAA = ["declination", "--date", "2027-07-02"];

it.each([
  ["-13", "-59"],
  ["13S", "59,0w"],
  ["-13°00'", "-59°00'"],
  ["-13.0,-59.0"],
  ["13°00'00\"S 59°00'00\"W"],
  ["13", "0", "S", "59", "0", "W"],
  ["S", "13", "W", "59"],
])("reads the place %j %j", async (...place) => {
  const { stdout, stderr } = await runTcm([...NOAA, ...place, "--json"]);
  const found = { declination: -17.49, dip: -15.26, latitude: -13, longitude: -59 };
  expect(JSON.parse(stdout)).toMatchObject(found);
  expect(stderr).toBe("");
});

it.each([
  ["86 135 --date 2026-01-01", /warning: Near the magnetic pole/],
  ["10 10 --date 2030-01-01", /warning: WMM2025 ends/],
])("answers %s with a warning", async (line, warning) => {
  expect(await tcm(["declination", ...line.split(" ")])).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^Declination/),
    stderr: expect.stringMatching(warning),
  });
});

it.each([
  ["122W 47N", /Latitude comes first/],
  ["47,6", /a latitude and a longitude/],
  ["47 36 122 18", /a latitude and a longitude/],
  ["1 2 --date 2027-02-30", /real date/],
  ["1 2 --date 01/02/2027", /YYYY-MM-DD/],
  ["1 2 --save", /needs --apply/],
  ["1 2 --aply", /unknown option/],
])("refuses %s", async (line, message) => {
  const stderr = expect.stringMatching(message);
  expect(await runTcm(["declination", ...line.split(" ")])).toEqual({
    status: 2,
    stdout: "",
    stderr,
  });
});

it("touches a module only with --apply, which turns its headings true", async () => {
  const { simulator, port } = virtualModule({ pose: { heading: 10 }, noise: 0 });
  const command = [...NOAA, "-13", "-59", ...port];
  expect((await runTcm(command)).stdout).toMatch(/-17.49° \(west\) at 13°S 59°W on 2027-07-02/);
  expect(simulator.settings.trueNorth).toBe(false);
  const { stdout } = await runTcm([...command, "--apply", "--save", "--json"]);
  expect(JSON.parse(stdout)).toMatchObject({ applied: true, saved: true });
  simulator.powerCycle();
  expect((await runTcm(["read", "-n", "1", ...port])).stdout).toMatch(/heading +352.5° true/);
});
