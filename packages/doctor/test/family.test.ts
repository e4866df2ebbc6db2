import { ALL_FRAMES, Decoder, hasFrame, MODELS, settingSpec } from "@tcm-compass/core";
import type { AnyMessage, ModelName } from "@tcm-compass/core";
import { examine, probe, type DoctorReport, type ProbeReport } from "@tcm-compass/doctor";
import { Simulator, type SimulatorOptions } from "@tcm-compass/simulator";
import { describe, expect, test } from "vitest";
import { onModule } from "./module.js";

const ALL_MODELS = Object.keys(MODELS) as ModelName[];
const POSE = { heading: 70, pitch: 10, roll: -20 };
const TRUE_NORTH = { trueNorth: true, declination: 13 };
const STREAM = { components: ["roll", "magX", "heading"], streaming: true } as const;

/** Runs `task`, and checks that the module is handed back as it was found. */
async function asGuest<T>(given: SimulatorOptions, task: Parameters<typeof onModule<T>>[1]) {
  const options: SimulatorOptions = { operator: "none", pose: POSE, ...given };
  const { result, simulator } = await onModule(options, task);
  expect(simulator.snapshot("live")).toEqual(new Simulator(options).snapshot("live"));
  expect(simulator.saveCount).toBe(0);
  return result;
}

function concerns({ findings }: DoctorReport) {
  const notable = findings.filter(({ id, level }) => level !== "ok" && id !== "calibration");
  return Object.fromEntries(notable.map(({ id, level }) => [id, level]));
}

function summary({ findings }: DoctorReport, id: string) {
  return findings.find((finding) => finding.id === id)?.summary;
}

function answersOf({ checks }: ProbeReport) {
  return Object.fromEntries(checks.flatMap(({ answers }) => answers.map((a) => [a.id, a.answer])));
}

describe("examine", () => {
  test.for(ALL_MODELS)("finds nothing wrong with a %s, and names it", async (model) => {
    const report = await asGuest({ model }, (compass) => examine(compass));
    // A TargetPoint3 knows that it is uncalibrated.
    const expected = { targetpoint3: { headingError: "warning" } };
    expect(concerns(report)).toEqual(expected[model] ?? {});
    expect(summary(report, "module")).toContain(
      MODELS[model === "unknown" ? "tcm-xb" : model].label,
    );
    expect(JSON.stringify(report.findings)).not.toMatch(/undefined|NaN/);
  });

  // prettier-ignore
  const cases: [string, SimulatorOptions, Record<string, string>][] = [
    ["an inverse quaternion", { model: "trax2", quirks: { inverseQuaternion: true } }, { quaternion: "warning" }],
    ["a true quaternion", { model: "trax2", saved: TRUE_NORTH }, {}],
    ["a magnetic quaternion", { model: "trax2", saved: TRUE_NORTH, quirks: { magneticQuaternion: true } }, { quaternion: "warning" }],
    ["a quaternion that is its own inverse", { model: "trax", pose: { heading: 180 }, quirks: { inverseQuaternion: true } }, { quaternion: "note" }],
    ["a flush that AHRS mode ignores", { model: "trax2", saved: { flushFilter: true } }, {}],
    ["unequal merge rates", { model: "trax2", saved: { magMergeRate: 5 } }, { magMergeRate: "note" }],
    ["garbled taps, and not the sensors", { garbledTaps: true }, { firTaps: "problem", bigEndian: "note" }],
    ["firmware with few settings", { silentSettings: ["milOutput", "magCoeffSet", "firTaps", "baudRate", "mountingRef", "declination"] }, {}],
    ["a round trip of 2 s", { faults: { roundTrip: 2000 } }, { sampleRate: "note" }],
  ];
  test.for(cases)("judges %s", async ([, options, expected]) => {
    const report = await asGuest(options, (compass) => examine(compass));
    expect(concerns(report)).toEqual(expected);
    expect(JSON.stringify(report.findings)).not.toMatch(/undefined|NaN|TX and RX|connectors/);
  });

  test("counts a heading status of 3 as distorted", async () => {
    const report = await asGuest({ model: "trax2" }, (compass, simulator) => {
      simulator.addMagnet([0, 25, 0], "earth");
      return examine(compass);
    });
    expect(concerns(report)).toEqual({ headingStatus: "problem" });
    expect(report.measurements.sensors).toMatchObject({ distorted: true, headingStatus: 3 });
  });

  test("waits for the gyros of a module that was just switched on", async () => {
    const report = await asGuest({ model: "trax2" }, (compass, simulator) => {
      simulator.powerCycle();
      return examine(compass);
    });
    expect(report.measurements.sensors!.headingStatus).toBe(1);
  });

  test("shows the list and the stream as found, and a lag only where the filter applies", async () => {
    const options = { model: "trax2", savedOutput: STREAM } as const;
    const ahrs = await asGuest(options, (compass) => examine(compass));
    expect(ahrs.output).toEqual(STREAM);
    expect(summary(ahrs, "output")).toBe("roll, magX, heading; streaming");
    expect(summary(ahrs, "firTaps")).not.toContain("lag");
    const saved = { functionalMode: "compass" } as const;
    const plain = await asGuest({ ...options, saved }, (compass) => examine(compass));
    expect(summary(plain, "firTaps")).toContain("lag by 0.52 s");
  });

  test("does not blame the cable for replies that are only lost", async () => {
    const { result } = await onModule({}, (compass, simulator) => {
      simulator.setFaults({ lostReplies: 0.04 });
      return examine(compass);
    });
    const { advice } = result.findings.find(({ id }) => id === "link")!;
    expect(advice).toMatch(/^The module answers, but some replies are lost/);
  });
});

describe("probe", () => {
  const SYNC = "sync mode";
  const QUATERNION = "the quaternion";
  const FEW = [SYNC, "declination in mil mode", QUATERNION, "starting and stopping a calibration"];

  test.for<[ModelName, string[]]>([
    ["seatrax", [QUATERNION]],
    ["trax", [SYNC]],
    ["trax2", [SYNC]],
    ["targetpoint3", [SYNC, QUATERNION]],
    ["prime", FEW],
    ["tcm5", FEW],
  ])("uses only what a %s has, and hands its stream back", async ([model, skipped]) => {
    const sent: AnyMessage[] = [];
    const decoder = new Decoder((message) => sent.push(message), { model: "unknown" });
    const report = await asGuest({ model, savedOutput: STREAM }, (compass) => {
      compass.on("traffic", ({ direction, bytes }) => direction === "sent" && decoder.push(bytes));
      return probe(compass);
    });
    expect(report.skipped!.map(({ title }) => title)).toEqual(skipped);
    expect([report.warnings, report.unrestored]).toEqual([[], []]);
    expect(answersOf(report)).toMatchObject({
      outputAsFound: "roll, magX, heading; streaming",
      // A TRAX ignores the flag, and a TargetPoint3's stream cannot be stopped.
      streamsWithFlag: ["trax", "targetpoint3"].includes(model) ? "both" : "0",
      mountingSense: "clockwise",
    });
    // Any greeting ends sync mode, and frame 52 is asked for on purpose.
    const lacking = sent.filter(
      (message) =>
        (message.frame === "kSetConfig" && !settingSpec(model, message.setting)) ||
        (message.frame in ALL_FRAMES && !("payload" in message) && !hasFrame(model, message.frame)),
    );
    const harmless = [{ frame: "kSetSyncMode", sync: false }, { frame: "kSerialNumber" }];
    for (const message of lacking) expect(harmless).toContainEqual(message);
  });

  test.for<[SimulatorOptions, string, string]>([
    [{ pose: { heading: 0 } }, "body to earth", "true"],
    [
      { pose: { heading: 30, roll: 180 }, quirks: { inverseQuaternion: true } },
      "earth to body",
      "true",
    ],
    [{ quirks: { magneticQuaternion: true } }, "body to earth", "magnetic"],
  ])("settles the quaternion with %j", async ([options, quaternionSense, quaternionNorth]) => {
    const report = await asGuest({ model: "trax2", ...options }, (compass) => probe(compass));
    expect(answersOf(report)).toMatchObject({ quaternionSense, quaternionNorth });
  });

  test("gives the same answers over a 2 s round trip, and on garbled taps", async () => {
    const run = (options: SimulatorOptions) => asGuest(options, (compass) => probe(compass));
    const usual = answersOf(await run({}));
    for (const options of [{ faults: { roundTrip: 2000 } }, { garbledTaps: true }]) {
      const report = await run(options);
      expect(answersOf(report)).toEqual(usual);
      expect([report.warnings, report.unrestored]).toEqual([[], []]);
    }
  });

  test("leaves out what the firmware is silent about", async () => {
    const silentSettings = ["milOutput", "magCoeffSet", "firTaps", "sampleDelay"] as const;
    const report = await asGuest({ silentSettings }, (compass) => probe(compass));
    expect(report.skipped).toContainEqual({
      title: "declination in mil mode",
      reason: "This module has no milOutput.",
    });
    expect(answersOf(report)).toMatchObject({ mountingSense: "clockwise", syncMode: "yes" });
    expect(report.warnings).toEqual([]);
  });

  test("says what a found stream shows about saving, and claims no more", async () => {
    const { checks } = await asGuest({ savedOutput: STREAM }, (compass) => probe(compass));
    expect(checks.flatMap(({ answers }) => answers)).toContainEqual(
      expect.objectContaining({
        id: "savesOutput",
        answer: null,
        remark: expect.stringMatching(/a running stream.*since power-on/),
      }),
    );
  });
});
