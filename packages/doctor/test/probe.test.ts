import { Decoder, encode, type Settings, type Transport } from "@tcm-compass/core";
import { probe, type ProbeReport } from "@tcm-compass/doctor";
import { Simulator, type Quirks, type SimulatorOptions } from "@tcm-compass/simulator";
import { QUIRKS } from "@tcm-compass/simulator/switches";
import { describe, expect, test } from "vitest";
import { onModule } from "./module.js";

type Answers = Record<string, string | null>;

/** What the likeliest reading of PNI's manuals implies. */
const LIKELIEST: Answers = {
  flagAsFound: "1",
  identity: "TCM6 1208",
  serialNumber: "no",
  stableCheck: "no",
  streamsWithFlag: "0",
  pollsWithFlag: "1",
  commandsInStream: "yes",
  outputAsFound: "heading, pitch, roll; not streaming",
  listKeepsOrder: "yes",
  savesOutput: null,
  float64Order: "DCBA HGFE",
  reversedIdentity: "no",
  syncMode: "yes",
  syncReadsOnEntry: "yes",
  syncReply: "angles",
  syncAnnouncesWake: "no",
  syncJunk: "no",
  commandsInSync: "no",
  gravitySign: "+1 g",
  mountingSense: "clockwise",
  vectorsFollowMounting: "yes",
  declinationUnit: "degrees",
  stopWhenIdle: "nothing",
  startCalFormat: "UInt32",
  firstCount: "1",
  commandsInCalibration: "yes",
  stopAfterPoint: "an aborted score",
  calibrationKeepsList: "yes",
  stopAtOnce: "an aborted score",
  stopLate: null,
};

// prettier-ignore
const READINGS: [Partial<Quirks>, Answers][] = [
  [{}, {}],
  [{ pollFlag: 0 }, { flagAsFound: "0", streamsWithFlag: "1", pollsWithFlag: "0" }],
  [{ pollFlag: "ignored" }, { streamsWithFlag: "both", pollsWithFlag: "both" }],
  [{ pollsInContinuous: true }, { pollsWithFlag: "both" }],
  [{ deafWhileStreaming: true }, { commandsInStream: "no" }],
  [{ plainFloat64: true }, { float64Order: "HGFE DCBA" }],
  [{ reversedIds: true }, { reversedIdentity: "yes" }],
  [{ type: "TCMB", revision: "s901" }, { identity: "TCMB s901" }],
  [{ junkOnWake: true }, { syncJunk: "yes" }],
  [{ announcesSyncWake: true }, { syncAnnouncesWake: "yes" }],
  [{ syncReply: "components" }, { syncReply: "the chosen components" }],
  [{ syncTakesCommands: true }, { commandsInSync: "yes" }],
  [{ firstCount: 0 }, { firstCount: "0" }],
  [{ afterStopCal: "nothing" }, { stopAfterPoint: "nothing", stopAtOnce: "nothing" }],
  [{ answersIdleStopCal: true }, { stopWhenIdle: "an aborted score" }],
  [{ calibrationResetsList: true }, { calibrationKeepsList: "no" }],
  [{ deafWhileCalibrating: true }, { commandsInCalibration: "no" }],
  [{ floatCalOption: true }, { startCalFormat: "Float32" }],
  [{ declinationInMils: true }, { declinationUnit: "mils, converted" }],
  [{ answersSerialNumber: true }, { serialNumber: "yes" }],
  [{ answersStableCheck: true }, { stableCheck: "yes" }],
  [{ anticlockwiseMountings: true }, { mountingSense: "anticlockwise" }],
  [{ vectorsInBoardAxes: true }, { vectorsFollowMounting: "no" }],
  [{ invertedGravity: true }, { gravitySign: "-1 g" }],
  [{ statusAtPowerOn: true }, { outputAsFound: "heading, pitch, roll, headingStatus; not streaming" }],
  [{ defersStreamChanges: true }, { streamsWithFlag: "neither", commandsInStream: null }],
  [{ afterStopCal: "score" }, {}],
  [{ refusedSample: "dropped" }, {}],
  [{ sampleRate: 25, wakeDelay: 7, syncAwakeTime: 20 }, {}],
];

/** Every other switch must change no answer. */
for (const [name, spec] of Object.entries(QUIRKS)) {
  if (spec.default === false && !READINGS.some(([quirks]) => name in quirks)) {
    READINGS.push([{ [name]: true }, {}]);
  }
}

const UNUSUAL: Partial<Settings> = {
  declination: -7.5,
  trueNorth: true,
  bigEndian: false,
  milOutput: true,
  mountingRef: "y-up-270",
  userCalNumPoints: 18,
  hprDuringCal: false,
  magCoeffSet: 7,
  firTaps: [0.125, 0.375, 0.375, 0.125],
  acquisitionMode: "continuous",
  flushFilter: true,
  acquireDelay: 0.25,
  sampleDelay: 2,
};

function answersOf({ checks }: ProbeReport): Answers {
  return Object.fromEntries(checks.flatMap(({ answers }) => answers.map((a) => [a.id, a.answer])));
}

/** Probes with no one's hands, and checks that the module is left as it was found. */
async function probed(options: SimulatorOptions, wrap?: (transport: Transport) => Transport) {
  const scene: SimulatorOptions = { operator: "none", ...options };
  const { result, simulator } = await onModule(scene, (compass) => probe(compass), wrap);
  expectUntouched(simulator, scene);
  expect(result.unrestored).toEqual([]);
  return result;
}

function expectUntouched(simulator: Simulator, options: SimulatorOptions) {
  expect(simulator.settings).toEqual(new Simulator(options).settings);
  expect(simulator.saveCount).toBe(0);
  expect(simulator.status).toMatchObject({ streaming: false, sync: false, calibrating: false });
}

describe("tells each reading from the others", () => {
  test.for(READINGS)("%j", async ([quirks, differences]) => {
    const report = await probed({ quirks });
    expect(answersOf(report)).toEqual({ ...LIKELIEST, ...differences });
    expect(report.warnings).toEqual([]);
  });
});

describe("restores unusual settings that were never saved", () => {
  test.for(READINGS)("%j", async ([quirks, differences]) => {
    const answers = answersOf(await probed({ quirks, unsaved: UNUSUAL }));
    const flagAsFound = quirks.pollFlag === 0 ? "1" : "0";
    expect(answers).toEqual({ ...LIKELIEST, ...differences, flagAsFound });
  });
});

test.for<SimulatorOptions>([
  { saved: { baudRate: 300 } },
  { saved: { baudRate: 115200 } },
  { pose: { heading: 350, roll: 180 } },
  { pose: { heading: 123, pitch: 80 } },
  { pose: { heading: 10, pitch: -30, roll: 70 }, hardIron: 10 },
  { faults: { chunkSize: 1 } },
  { faults: { instantReplies: true } },
])("gives the same answers with %j", async (options) => {
  expect(answersOf(await probed(options))).toEqual(LIKELIEST);
});

test("leaves open what movement hides", async () => {
  const { result } = await onModule({ operator: "none" }, (compass, simulator) => {
    compass.on("traffic", ({ time }) => simulator.setPose({ heading: (time / 5) % 360 }, "turn"));
    return probe(compass);
  });
  const open = { mountingSense: null, declinationUnit: null, firstCount: null };
  expect(answersOf(result)).toMatchObject(open);
});

test("warns of a module that takes the same number as mils", async () => {
  const rescale = (factor: number, pass: (bytes: Uint8Array) => void) => {
    const decoder = new Decoder((message) => {
      if ("setting" in message && message.setting === "declination" && "value" in message) {
        message.value *= factor;
      }
      pass(encode(message));
    });
    return (bytes: Uint8Array) =>
      bytes.length === 10 && bytes[3] === 1 ? decoder.push(bytes) : pass(bytes);
  };
  const report = await probed({ faults: { instantReplies: true } }, (inner) => ({
    name: inner.name,
    clock: inner.clock,
    open: (listener, baudRate) =>
      inner.open({ ...listener, data: rescale(6400 / 360, listener.data) }, baudRate),
    write: rescale(360 / 6400, (bytes) => inner.write(bytes)),
    close: () => inner.close(),
  }));
  expect(answersOf(report).declinationUnit).toBe("mils, not converted");
  expect(report.warnings).toEqual([expect.stringContaining("milOutput off")]);
});

test("records the raw bytes, as JSON keeps them", async () => {
  const report: ProbeReport = JSON.parse(JSON.stringify(await probed({})));
  const bytes = (direction: string) =>
    report.checks
      .flatMap(({ traffic }) => traffic.filter((entry) => entry.direction === direction))
      .map(({ hex }) => hex)
      .join(" ");
  expect(bytes("sent")).toContain("FF 00 05 31 D9 87");
  expect(bytes("sent")).not.toContain("00 05 09 6E DC");
  expect(bytes("received")).toContain("32 EA A7 3F 49 B2 23 7A");
});

test("keeps an unsaved calibration", async () => {
  const { result } = await onModule({ hardIron: 20, noise: 0 }, async (compass, simulator) => {
    await compass.calibrate().result;
    simulator.setOperator("none");
    simulator.setPose({ heading: 70, pitch: 0, roll: 0 });
    await probe(compass);
    return compass.read(["heading", "calStatus"]);
  });
  expect(result).toMatchObject({ heading: expect.closeTo(70, 1), calStatus: true });
});

test("restores everything when aborted at any moment", async () => {
  const options: SimulatorOptions = { operator: "none", unsaved: UNUSUAL };
  for (let ms = 0; ms < 25_000; ms += 530) {
    const controller = new AbortController();
    const { result, simulator } = await onModule(options, (compass) => {
      compass.clock.setTimeout(() => controller.abort(), ms);
      return probe(compass, { signal: controller.signal }).catch((error) => error);
    });
    expect(result).toMatchObject({ code: "ABORTED" });
    expectUntouched(simulator, options);
  }
});

test("on a line that loses frames, an answer is right or left open", async () => {
  const answers = [];
  for (let seed = 1; seed <= 20; seed++) {
    const faults = { lostReplies: 0.01, lostCommands: 0.01 };
    answers.push(...Object.entries(answersOf(await probed({ seed, faults }))));
  }
  const given = answers.filter(([, answer]) => answer !== null);
  expect(given.filter(([id, answer]) => answer !== LIKELIEST[id])).toEqual([]);
  expect(given.length).toBeGreaterThan(0.8 * answers.length);
});
