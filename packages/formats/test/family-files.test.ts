import { connect, firCoefficients, type ModelName, type Traffic } from "@tcm-compass/core";
import { CAPTURE_HEADER, capturedReadings, captureLine } from "@tcm-compass/formats";
import { describeOutputSaving, fitProfile, isDistorted, LogWriter } from "@tcm-compass/formats";
import { parseComponents, readLog, readProfile, tapsWarning } from "@tcm-compass/formats";
import { writeProfile, type LogRow } from "@tcm-compass/formats";
import { Simulator, VirtualClock, type SimulatorOptions } from "@tcm-compass/simulator";
import { describe, expect, it } from "vitest";
import { sample, SAVED_AS } from "./files.js";

const TEXT = sample("profile-v2.json");
const PROFILE = {
  module: { type: "TRX2", revision: "M034" },
  settings: {
    declination: -13.1,
    baudRate: 9600,
    accelCoeffSet: 5,
    functionalMode: "compass",
    mergeRate: 2.5,
  },
  output: { components: ["heading", "quaternion", 200], streaming: true },
} as const;

describe("profiles", () => {
  it("give a TargetPoint3 back the list that it was found with", () => {
    const output = { components: ["heading", "pitch", "roll", "headingStatus"] } as const;
    const own = { module: { type: "????", revision: "1208" }, settings: {}, output };
    expect(fitProfile(own, "targetpoint3", {})).toEqual({ settings: {}, output, skipped: [] });
    const fromTrax = { ...own, module: PROFILE.module };
    expect(fitProfile(fromTrax, "targetpoint3", {}).output).toBeUndefined();
    expect(fitProfile(own, "tcm-xb", {}).output).toBeUndefined();
  });

  it("are written as version 2 only where version 1 cannot hold them", () => {
    expect(writeProfile(PROFILE)).toBe(TEXT);
    const settings = { declination: 1 };
    expect(writeProfile({ settings })).toContain('"version": 1');
    expect(writeProfile({ settings, output: { streaming: false } })).toContain('"version": 2');
    expect(writeProfile({ settings: { accelCoeffSet: 3 } })).toContain('"version": 2');
  });

  it.each(SAVED_AS)("read as version 2 with %s", (_, save) => {
    expect(readProfile(save(TEXT), "any")).toEqual(PROFILE);
  });

  it.each([
    ['"quaternion"', '"yaw"', /^Line 16: There is no component "yaw"/],
    ['"quaternion"', "5", /^Line 16: The component heading is given twice/],
    ['"streaming": true', '"streaming": "often"', /^Line 21: streaming must be true or false/],
    ['"streaming"', '"stream"', /^Line 21: "output" takes/],
    ["2.5", "30", /^Line 13: mergeRate must be a number from 0.1 to 20/],
  ])("refuse %s changed to %s", (from, to, message) => {
    expect(() => readProfile(TEXT.replace(from, to), "any")).toThrow(message);
  });

  it("still hold only a TCM XB's settings for a caller that names no model", () => {
    expect(() => readProfile(TEXT)).toThrow(/accelCoeffSet must be a whole number from 0 to 2/);
  });

  it("give another model what fits, and list the rest", () => {
    const current = { declination: 0, accelCoeffSet: 0 };
    expect(fitProfile(PROFILE, "tcm-xb", current)).toEqual({
      settings: { declination: -13.1 },
      skipped: [
        { name: "baudRate", reason: "The TCM XB has no baudRate in this firmware." },
        { name: "accelCoeffSet", reason: expect.stringMatching(/TCM XB.*0 to 2, not 5/) },
        { name: "functionalMode", reason: "The TCM XB has no functionalMode." },
        { name: "mergeRate", reason: "The TCM XB has no mergeRate." },
        { name: "output", reason: "The TCM XB has no quaternion." },
      ],
    });
  });

  it("are refused for a value out of range on their own model, unless the module holds it", () => {
    const profile = { module: { type: "TCM6", revision: "1208" }, settings: { accelCoeffSet: 5 } };
    expect(() => fitProfile(profile, "tcm-xb", { accelCoeffSet: 0 })).toThrow(/0 to 2/);
    expect(fitProfile(profile, "tcm-xb", { accelCoeffSet: 5 })).toEqual({
      settings: {},
      skipped: [],
    });
  });
});

describe("logs", () => {
  const reading = {
    time: Date.UTC(2026, 0),
    heading: 60,
    gyroZ: -1.5,
    quaternion: { x: 0, y: 0, z: 0.5, w: 0.8660254 },
    headingStatus: 3,
    headingError: 12.5,
  };
  const components = ["heading", "gyroZ", "quaternion", "headingStatus", "headingError"] as const;

  async function read(text: string) {
    const rows: LogRow[] = [];
    return { ...(await readLog(text, (row) => rows.push(row))), rows };
  }

  it.each(["csv", "jsonl"] as const)("hold the later models' components as %s", async (format) => {
    const text = sample(`log-gyros-v1.${format}`);
    const writer = new LogWriter({ format, components });
    expect(writer.header + writer.row(reading, { north: "magnetic", appliedDeclination: 0 })).toBe(
      text,
    );
    expect(await read(text)).toEqual({
      rows: [{ ...reading, north: "magnetic" }],
      components: ["heading"],
      allComponents: components,
      warnings: [],
    });
  });

  it("keep the heading error in degrees beside angles in mils", () => {
    const { header } = new LogWriter({ format: "csv", components, mils: true });
    expect(header).toMatch(/heading_mil.*headingError_deg/);
  });

  it("convert radians a second, and leave out half a quaternion or a status in words", async () => {
    const { rows, warnings } = await read(
      "heading,gyroX (rad/s),quaternionX,quaternionW,headingStatus\n10,1,0,1,good\n",
    );
    expect(rows).toEqual([{ heading: 10, gyroX: expect.closeTo(57.296, 3) }]);
    expect(warnings).toEqual([expect.stringContaining('headingStatus is "good"')]);
  });
});

it.each<[ModelName, SimulatorOptions]>([
  ["trax2", {}],
  ["prime", {}],
  ["tcm-xb", { start: "streaming", saved: { firTaps: 0 } }],
  ["tcm-xb", { silentSettings: ["milOutput"] }],
])("replays a capture of a %s with %j", async (model, options) => {
  const clock = new VirtualClock();
  const simulator = new Simulator({ clock, model, pose: { heading: 40 }, noise: 0, ...options });
  let text = CAPTURE_HEADER;
  const onTraffic = (traffic: Traffic) => (text += captureLine(traffic));
  const live = await clock.run(async () => {
    const compass = await connect(simulator.transport(), { onTraffic });
    return compass
      .read(model === "trax2" ? ["heading", "quaternion", "headingStatus"] : ["heading", "magX"])
      .finally(() => compass.close());
  });
  const played = [];
  const named: ModelName[] = [];
  for await (const { reading } of capturedReadings(text, { onModel: (m) => named.push(m) })) {
    played.push(reading);
  }
  expect(played).toEqual([{ ...live, time: expect.closeTo(live.time, -1) }]);
  expect(named.at(-1)).toBe(model);
});

it("reads a component list by names and IDs", () => {
  expect(parseComponents("Roll, mag-x,5,200")).toEqual(["roll", "magX", "heading", 200]);
  for (const text of ["", "heading,", "0", "256"]) {
    expect(() => parseComponents(text)).toThrow(/There is no component/);
  }
});

it("says that a TRAX2 saves its output, and that for a TCM XB this is not known", () => {
  expect(describeOutputSaving("trax2")).toMatch(/^On a TRAX2, a save stores/);
  expect(describeOutputSaving("tcm-xb")).toMatch(/not known.*TCM XB.*TRAX2/);
});

it("trusts neither taps that do not sum to 1 nor a status of 3", () => {
  for (const taps of [0, 32, [], firCoefficients(8), undefined] as const) {
    expect(tapsWarning(taps)).toBeUndefined();
  }
  for (const taps of [
    [1e253, 0, 0, 0],
    [NaN, 0, 0, 1],
    [0, 0, 0, 0],
  ]) {
    expect(tapsWarning(taps)).toContain("not 1");
  }
  expect([0, 1, 2, 3].map((headingStatus) => isDistorted({ headingStatus }))).toEqual([
    false,
    false,
    false,
    true,
  ]);
});
