import type { Quirks, AnySimulatorOptions } from "@tcm-compass/simulator";
import { QUIRKS } from "@tcm-compass/simulator/switches";
import { expect, it } from "vitest";
import { acquire, get, GET_DATA, INFO, POWER_DOWN, probe, raw, SAVE } from "./probe.js";
import { component, payloads, select, set, START, STOP, SYNC_READ } from "./probe.js";

type Probe = Awaited<ReturnType<typeof probe>>;

interface Case {
  value?: unknown;
  given?: AnySimulatorOptions;
  observe(probe: Probe): Promise<unknown>;
  usually: unknown;
  then: unknown;
}

const CALIBRATE = { frame: "kStartCal", method: "hard-iron" } as const;
const STOP_CAL = { frame: "kStopCal" } as const;
const TAKE = { frame: "kTakeUserCalSample" } as const;
const LITTLE = { saved: { bigEndian: false, firTaps: 4 } } as const;
const QUIET = { saved: { hprDuringCal: false, userCalNumPoints: 4 } };
const [DATA, MOD_INFO, UP] = ["kGetDataResp", "kGetModInfoResp", "kPowerUpDone"];

type Steps = Parameters<Probe["play"]>;
const frames =
  (...steps: Steps) =>
  (p: Probe) =>
    p.frames(...steps);
const count =
  (name: string, ...steps: Steps) =>
  async (p: Probe) =>
    (await p.frames(...steps)).filter((frame) => frame === name).length;
const fields =
  (name: string, ...steps: Steps) =>
  async (p: Probe) =>
    (await p.play(...steps)).messages.flatMap((message) => message[name] ?? []);
const payload =
  (...steps: Steps) =>
  async (p: Probe) =>
    (await p.play(...steps)).hex.slice(6, -4);
const rounded = (name: string) => async (p: Probe) => Math.round((await p.read(name))[name]!) + 0;
const afterCycle =
  (look: (p: Probe) => unknown, ...steps: Steps) =>
  async (p: Probe) => {
    await p.play(...steps);
    p.simulator.powerCycle();
    return look(p);
  };
const pipe =
  (look: (p: Probe) => unknown, ...steps: Steps) =>
  (p: Probe) =>
    p.play(...steps).then(() => look(p));

const TRAX2 = { model: "trax2", noise: 0 } as const;
const COMPASS_MODE = { ...TRAX2, saved: { functionalMode: "compass" } } as const;
const wire = (id: number) => async (p: Probe) =>
  (await component(p, id)).map((value) => +value.toFixed(1) + 0);
const replies =
  (...steps: Steps) =>
  async (p: Probe) =>
    payloads(await p.play(...steps));
const calibrating = (p: Probe) => p.simulator.status.calibrating;

// prettier-ignore
const CASES: Record<keyof Quirks, Case> = {
  pollFlag: { value: 0, observe: count(DATA, acquire(1), START, 120), usually: 0, then: 3 },
  pollsInContinuous: { observe: count(DATA, acquire(0), GET_DATA), usually: 0, then: 1 },
  deafWhileStreaming: { given: { start: "streaming" }, observe: count(MOD_INFO, INFO, STOP, INFO), usually: 2, then: 1 },
  delaysPolledSamples: { given: { saved: { acquireDelay: 1 } }, observe: count(DATA, GET_DATA, GET_DATA), usually: 2, then: 1 },
  sampleRate: { value: 25, given: { start: "streaming" }, observe: count(DATA, 1010), usually: 30, then: 25 },
  plainFloat64: { given: LITTLE, observe: async (p) => (await payload(raw(13, "0301"))(p)).slice(6, 22), usually: "32eaa73f49b2237a", then: "49b2237a32eaa73f" },
  type: { value: "TRAX", observe: fields("type", INFO), usually: ["TCM6"], then: ["TRAX"] },
  revision: { value: "P733", observe: fields("revision", INFO), usually: ["1208"], then: ["P733"] },
  reversedIds: { given: LITTLE, observe: fields("type", INFO), usually: ["TCM6"], then: ["6MCT"] },
  wakeDelay: { value: 7, given: { start: "asleep" }, observe: frames("ff", 3, INFO), usually: [UP, MOD_INFO], then: [UP] },
  junkOnWake: { given: { start: "asleep" }, observe: async (p) => (await p.play("ff")).hex, usually: "0005179d23", then: "000005179d23" },
  swallowsFirstCommand: { given: { start: "asleep" }, observe: count(MOD_INFO, "ff", 9, INFO, INFO), usually: 2, then: 1 },
  silentPowerDown: { observe: frames(POWER_DOWN, 50, "ff"), usually: ["kPowerDownDone", UP], then: [UP] },
  announcesColdStart: { observe: afterCycle(frames(300)), usually: [], then: [UP] },
  announcesSyncWake: { given: { start: "sync" }, observe: frames("ff", 7, SYNC_READ, 1100), usually: [DATA], then: [UP, DATA] },
  announcesWhenAwake: { observe: frames("ff"), usually: [], then: [UP] },
  sleepIsPowerCycle: { given: { unsaved: { trueNorth: true } }, observe: fields("value", POWER_DOWN, 50, "ff", 9, get("trueNorth")), usually: [true], then: [false] },
  syncAwakeTime: { value: 20, given: { start: "sync" }, observe: frames("ff", 50, SYNC_READ, 1100), usually: [DATA], then: [] },
  syncReply: { value: "components", observe: async (p) => (await p.play(select("distortion"), raw(46, "64"))).hex.length / 2, usually: 6 + 21, then: 6 + 8 },
  syncTakesCommands: { given: { start: "sync" }, observe: frames("ff", 7, INFO), usually: [], then: [MOD_INFO] },
  savesStreaming: { observe: afterCycle((p) => [p.simulator.status.streaming, p.simulator.status.components.length], select("magX"), acquire(0), START, SAVE), usually: [false, 3], then: [true, 1] },
  savesSyncMode: { given: { start: "sync", quirks: { syncTakesCommands: true } }, observe: afterCycle((p) => p.simulator.status.sync, "ff", 7, SAVE), usually: false, then: true },
  forgetsTaps: { given: { unsaved: { firTaps: 8 } }, observe: afterCycle((p) => p.simulator.settings.firTaps, SAVE), usually: 8, then: 32 },
  firstCount: { value: 0, given: { saved: { ...QUIET.saved, userCalAutoSampling: false } }, observe: fields("count", CALIBRATE, 9000), usually: [1], then: [0] },
  omitsFinalCount: { given: QUIET, observe: fields("count", CALIBRATE, 20_000), usually: [1, 2, 3, 4], then: [1, 2, 3] },
  afterStopCal: { value: "nothing", given: QUIET, observe: fields("tiltRange", CALIBRATE, STOP_CAL), usually: ["aborted"], then: [] },
  answersIdleStopCal: { observe: fields("magCalScore", STOP_CAL), usually: [], then: ["aborted"] },
  refusedSample: { value: "dropped", given: { saved: { ...QUIET.saved, userCalAutoSampling: false }, quirks: { firstCount: 0 } }, observe: fields("count", CALIBRATE, TAKE, 5000), usually: [0, 1], then: [0] },
  calibrationResetsList: { observe: pipe((p) => p.simulator.status.components.length, select("magX"), CALIBRATE, STOP_CAL), usually: 1, then: 3 },
  deafWhileCalibrating: { given: { start: "calibrating" }, observe: count(MOD_INFO, INFO, STOP_CAL, INFO), usually: 2, then: 1 },
  calibrationRate: { value: 2, observe: count(DATA, CALIBRATE, 1050), usually: 10, then: 2 },
  scoreTime: { value: 70_000, given: QUIET, observe: count("kCalScore", CALIBRATE, 70_000), usually: 1, then: 0 },
  statusCoversAccel: { observe: pipe(rounded("calStatus"), { frame: "kStartCal", method: "accel" }, 40_000), usually: 0, then: 1 },
  floatCalOption: { observe: pipe((p) => p.simulator.status.calibrating, raw(10, "41200000")), usually: false, then: true },
  declinationInMils: { given: { saved: { milOutput: true, declination: 9 } }, observe: fields("value", get("declination"), raw(6, "0144480000"), get("declination")), usually: [9, 9], then: [160, 800] },
  answersSerialNumber: { given: LITTLE, observe: payload(raw(52)), usually: "", then: "43be0f00" },
  answersStableCheck: { observe: pipe(payload(raw(7, "0b")), raw(6, "0b00")), usually: "", then: "0b00" },
  eightAccelSets: { observe: fields("value", raw(6, "1300000007"), raw(6, "1300000008"), get("accelCoeffSet")), usually: [0], then: [7] },
  shiftedBaudIndexes: { observe: pipe(async (p) => [p.simulator.settings.baudRate, await payload(get("baudRate"))(p)], set("baudRate", 115200)), usually: [115200, "0e0e"], then: [57600, "0e0e"] },
  anticlockwiseMountings: { given: { pose: { heading: 10 }, saved: { mountingRef: "std-90" } }, observe: rounded("heading"), usually: 10, then: 190 },
  vectorsInBoardAxes: { given: { saved: { mountingRef: "z-down-0" } }, observe: rounded("accelZ"), usually: 1, then: -1 },
  invertedGravity: { observe: rounded("accelZ"), usually: 1, then: -1 },
  stallsOnFalseLength: { observe: count(MOD_INFO, "ff", INFO, 400, INFO, 150, INFO), usually: 3, then: 1 },
  statusAtPowerOn: { value: false, given: { model: "targetpoint3" }, observe: async (p) => p.simulator.snapshot().componentIds, usually: [5, 24, 25, 79], then: [5, 24, 25] },
  compassModeStatus: { value: 3, given: COMPASS_MODE, observe: wire(79), usually: [0], then: [3] },
  statusFromZero: { given: TRAX2, observe: wire(79), usually: [1], then: [0] },
  invertedGyros: { given: { ...TRAX2, motion: "turn" }, observe: wire(76), usually: [0.1], then: [-0.1] },
  inverseQuaternion: { given: { ...TRAX2, pose: { heading: 60 } }, observe: wire(77), usually: [0, 0, 0.5, 0.9], then: [0, 0, -0.5, 0.9] },
  magneticQuaternion: { given: { ...TRAX2, saved: { trueNorth: true, declination: 60 } }, observe: wire(77), usually: [0, 0, 0.5, 0.9], then: [0, 0, 0, 1] },
  calibratesInAhrs: { given: TRAX2, observe: pipe(calibrating, CALIBRATE), usually: false, then: true },
  sleepsInAhrs: { given: TRAX2, observe: frames(POWER_DOWN), usually: [], then: ["kPowerDownDone"] },
  looseMergeRates: { given: TRAX2, observe: replies(raw(128, "0541f00000"), raw(129, "05")), usually: ["0541200000"], then: ["0541f00000"] },
  bareMergeQuery: { given: TRAX2, observe: replies(raw(129, "06"), raw(129)), usually: ["0641200000"], then: ["0541200000", "0641200000"] },
  mostPoints: { value: 12, given: TRAX2, observe: frames(set("userCalNumPoints", 18)), usually: ["kSetConfigDone"], then: [] },
  sixteenMountings: { given: { model: "tcm5" }, observe: frames(raw(6, "0a10")), usually: [], then: ["kSetConfigDone"] },
  filters: { value: 6, given: { model: "tcm5", saved: { firTaps: 0 } }, observe: replies(raw(13, "0304"), raw(13, "0305")), usually: ["030400"], then: ["030400", "030500"] },
  needsCalOption: { given: { model: "tcm5" }, observe: async (p) => [await pipe(calibrating, raw(10))(p), await pipe(calibrating, STOP_CAL, raw(10, "00000000"))(p)], usually: [true, false], then: [false, true] },
  quietCalibration: { given: { model: "prime" }, observe: count(DATA, raw(10, "00000000"), 250), usually: 2, then: 0 },
  answersMils: { given: { model: "tcm5" }, observe: frames(get("milOutput")), usually: [], then: ["kGetConfigResp"] },
  defersStreamChanges: { observe: async (p) => [(await p.frames(acquire(0), START)).includes(DATA), (await p.frames(POWER_DOWN, 100, "ff", 1500)).includes(DATA)], usually: [true, true], then: [false, true] },
  junkAfterFirstWrite: { observe: async (p) => [(await p.play(INFO)).hex.length / 2, (await p.play(INFO)).hex.length / 2], usually: [13, 13], then: [16, 13] },
  deafAfterFrame: { value: 5, observe: count(MOD_INFO, INFO, INFO, 20, INFO), usually: 3, then: 2 },
  deafAfterUnknown: { value: 5, observe: count(MOD_INFO, INFO, INFO, raw(200), INFO, 20, INFO), usually: 4, then: 3 },
  unsignedAbort: { given: { model: "prime" }, observe: async (p) => (await payload(raw(10, "00000000"), STOP_CAL)(p)).slice(0, 8), usually: "bf800000", then: "3f800000" },
};

it.each(Object.keys(QUIRKS) as (keyof Quirks)[])("the quirk %s", async (name) => {
  const { value = true, given = {}, observe, usually, then } = CASES[name];
  expect(await observe(await probe(given))).toEqual(usually);
  const quirks = { ...given.quirks, [name]: value };
  expect(await observe(await probe({ ...given, quirks }))).toEqual(then);
});

it.each([0, 1])(
  "a module that ignores the flag %i both streams and answers polls",
  async (flag) => {
    const p = await probe({ quirks: { pollFlag: "ignored" } });
    expect(await count(DATA, acquire(flag), GET_DATA)(p)).toBe(1);
    expect(await count(DATA, START, 120)(p)).toBe(3);
  },
);

it("reads plain little-endian taps", async () => {
  const { play, simulator } = await probe({ ...LITTLE, quirks: { plainFloat64: true } });
  await play(raw(12, "030104" + "000000000000d03f".repeat(4)));
  expect(simulator.settings.firTaps).toEqual([0.25, 0.25, 0.25, 0.25]);
});

it.each([
  [3, "aborted", 0],
  [5, "number", 1],
])("with afterStopCal: score, a stop after %i points gives %s", async (points, kind, sets) => {
  const saved = { hprDuringCal: false, userCalNumPoints: 6 };
  const p = await probe({ saved, quirks: { afterStopCal: "score" } });
  let { messages } = await p.play(CALIBRATE);
  while (messages[0]?.count !== points) ({ messages } = await p.play(100));
  const [score] = await fields("magCalScore", STOP_CAL, 2000, SAVE)(p);
  expect(score === "aborted" ? score : typeof score).toBe(kind);
  expect(Object.keys(p.simulator.memory.magSets)).toHaveLength(sets);
});
