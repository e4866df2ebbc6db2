import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { connect, Decoder, encode, type AnyMessage, type Transport } from "@tcm-compass/core";
import { describe, expect, it } from "vitest";
import { scratchDirectory } from "./cli.js";
import { runTcm, virtualModule } from "./in-process.js";

/** Every setting off its default. */
const UNUSUAL = {
  declination: -12.5,
  trueNorth: true,
  bigEndian: false,
  mountingRef: "x-up-90",
  userCalNumPoints: 18,
  userCalAutoSampling: false,
  baudRate: 9600,
  milOutput: true,
  hprDuringCal: false,
  magCoeffSet: 5,
  accelCoeffSet: 2,
  firTaps: [0.125, 0.375, 0.375, 0.125],
  acquisitionMode: "continuous",
  flushFilter: true,
  acquireDelay: 0.25,
  sampleDelay: 0.5,
} as const;

function file(content: string | Buffer) {
  const path = join(scratchDirectory(), "profile.json");
  writeFileSync(path, content);
  return path;
}

/** Makes a line lose the commands for which `loses` is true. */
function losing(loses: (message: AnyMessage) => boolean) {
  return (line: Transport): Transport => {
    const decoder = new Decoder((message) => loses(message) || line.write(encode(message)));
    return { ...line, write: (bytes) => decoder.push(bytes) };
  };
}

const setsMounting = (message: AnyMessage) =>
  message.frame === "kSetConfig" && message.setting === "mountingRef";

it("get shows every setting, or those named in any spelling", async () => {
  const { port } = virtualModule({ saved: UNUSUAL });
  expect(JSON.parse((await runTcm(["config", "get", "--json", ...port])).stdout)).toEqual(UNUSUAL);
  const { stdout } = await runTcm(["config", "get", "kMountingRef", "true-north", ...port]);
  expect(stdout).toMatch(/^mountingRef +x-up-90 .*\ntrueNorth +true .*\n$/);
});

describe("set", () => {
  it("changes settings, saves only when told to, and says which it did", async () => {
    const { simulator, port } = virtualModule();
    const unsaved = await runTcm(["config", "set", "declination=13,5", "firtaps=8", ...port]);
    expect(unsaved.stdout).toMatch(/declination +0° +-> +13.5°\nfirTaps +32 +-> +8\nNot saved/);
    expect(simulator.settings).toMatchObject({ declination: 13.5, firTaps: 8 });
    expect(simulator.saveCount).toBe(0);

    const saved = await runTcm(["config", "set", "trueNorth=yes", "--save", ...port]);
    expect(saved.stdout).toMatch(/^Saved/m);
    simulator.powerCycle();
    expect(simulator.settings).toMatchObject({ declination: 13.5, trueNorth: true });
  });

  it.each([
    ["declination=181", /declination .*-180 to 180/],
    ["firTaps=5", /firTaps .*0, 4, 8, 16, 32/],
    ["colour=red", /no setting "colour"/],
    ["declination", /NAME=VALUE/],
    ["true-north=no", /trueNorth is given twice/],
  ])("refuses %s before it writes anything", async (assignment, message) => {
    const { simulator, port } = virtualModule();
    const result = await runTcm(["config", "set", "trueNorth=true", assignment, ...port]);
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
    expect(simulator.settings.trueNorth).toBe(false);
  });

  const CHANGE = ["config", "set", "declination=7", "mountingRef=std-90", "--save"];

  it("rolls back a failure half-way", async () => {
    let halfWay;
    const fault = losing((message) => {
      if (setsMounting(message)) halfWay = simulator.settings.declination;
      return setsMounting(message);
    });
    const { simulator, port } = virtualModule({ saved: { declination: 3 } }, fault);
    const stderr = expect.stringMatching(/The change was rolled back/);
    expect(await runTcm([...CHANGE, ...port])).toEqual({ status: 1, stdout: "", stderr });
    expect([halfWay, simulator.settings.declination, simulator.saveCount]).toEqual([7, 3, 0]);
  });

  it("names what is in doubt if the line dies half-way", async () => {
    let dead = false;
    const fault = losing((message) => (dead ||= setsMounting(message)));
    const { simulator, port } = virtualModule({}, fault);
    const { status, stderr } = await runTcm([...CHANGE, ...port]);
    expect(stderr).toMatch(/not be rolled back: declination, mountingRef .*Nothing was saved/);
    expect([status, simulator.saveCount]).toEqual([1, 0]);
  });

  it("fails when the save does, and says that the change is in force", async () => {
    const { port } = virtualModule({ faults: { failedSave: true } });
    expect(await runTcm([...CHANGE, ...port])).toEqual({
      status: 1,
      stdout: expect.stringMatching(/In force now, but do not count on it/),
      stderr: expect.stringMatching(/save failed/),
    });
  });

  it("warns of mils with true north on making that state, and not on mending it", async () => {
    const { port } = virtualModule({ saved: { trueNorth: true } });
    expect((await runTcm(["config", "set", "milOutput=on", ...port])).stderr).toMatch(/warning/);
    expect((await runTcm(["config", "set", "milOutput=off", ...port])).stderr).toBe("");
  });
});

describe("profiles", () => {
  it("clone one module to another, even one that reads the acquisition flag otherwise", async () => {
    const source = virtualModule({ saved: UNUSUAL });
    const { simulator, port } = virtualModule({ quirks: { pollFlag: 0 } });
    const { stdout: profile } = await runTcm(["config", "export", ...source.port]);
    expect(JSON.parse(profile)).toMatchObject({ format: "tcm-profile", version: 1 });
    const path = file(profile);

    const changes = JSON.parse((await runTcm(["config", "diff", path, "--json", ...port])).stdout);
    expect(changes).toContainEqual({ name: "declination", from: 0, to: -12.5 });
    expect(simulator.settings.declination).toBe(0);

    const applied = await runTcm(["config", "apply", path, "--save", ...port]);
    expect(applied.stdout).toMatch(/set the device server to 9600 baud/);
    expect(applied.stderr).toMatch(/selects a calibration but holds none/);
    simulator.powerCycle();
    expect(simulator.settings).toEqual(source.simulator.settings);
    const same = await runTcm(["config", "diff", "-", ...port], { input: profile });
    expect(same).toMatchObject({ status: 0, stdout: "" });
  });

  it("may be partial, and saved by PowerShell", async () => {
    const { simulator, port } = virtualModule({ saved: { firTaps: 8 } });
    const path = file(Buffer.from('\ufeff{\r\n "Declination": "2,5"\r\n}\r\n', "utf16le"));
    expect((await runTcm(["config", "apply", path, ...port])).status).toBe(0);
    expect(simulator.settings).toMatchObject({ declination: 2.5, firTaps: 8 });
  });

  it.each([
    ['{\n"trueNorth": true,\n"magCoeffSet": 8\n}', 2, /json: Line 3: magCoeffSet .*0 to 7/],
    ['{\n"trueNorth": true\n"magCoeffSet": 1\n}', 1, /json: Line 3: .*not valid JSON/],
    [" ".repeat(70_000), 1, /over 64 KiB/],
  ])("are refused by line and cause before a port is needed (%#)", async (text, status, cause) => {
    const stderr = expect.stringMatching(cause);
    expect(await runTcm(["config", "apply", file(text)])).toEqual({ status, stdout: "", stderr });
  });

  it("are not made from a module with an impossible value, which can be mended", async () => {
    const { simulator, clock, port } = virtualModule();
    const compass = await clock.run(connect(simulator.transport()));
    const taps = { frame: "kSetFIRFilters", taps: [1, 1, 1, 1] } as const;
    await clock.run(compass.raw((line) => line.request(taps, 20)));
    await clock.run(compass.close());
    const stderr = expect.stringMatching(/module holds .*firTaps.*tcm config set/);
    expect(await runTcm(["config", "export", ...port])).toEqual({ status: 1, stdout: "", stderr });
    await runTcm(["config", "set", "firTaps=32", ...port]);
    expect((await runTcm(["config", "export", ...port])).status).toBe(0);
  });
});

it("defaults gives the settings of a new module, and save keeps them", async () => {
  const fresh = virtualModule();
  const { simulator, port } = virtualModule({ saved: UNUSUAL });
  expect((await runTcm(["config", "defaults", ...port])).stdout).toMatch(/Not saved/);
  expect((await runTcm(["config", "save", ...port])).status).toBe(0);
  simulator.powerCycle();
  expect([simulator.settings, simulator.saveCount]).toEqual([fresh.simulator.settings, 1]);
});
